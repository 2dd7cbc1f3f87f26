package monty;

/**
 * A run of scanned lines, one entry for each. Scanning many lines before running any keeps the
 * machine's unpredictable branches from stalling the scanner.
 */
final class Batch {
  private static final int CAPACITY = 1024;

  private final long[] lines = new long[CAPACITY];
  private int size;

  void clear() {
    size = 0;
  }

  boolean isFull() {
    return size == CAPACITY;
  }

  void add(byte opcode, int argument) {
    lines[size++] = (long) argument << Integer.SIZE | opcode;
  }

  int size() {
    return size;
  }

  byte opcode(int index) {
    return (byte) lines[index];
  }

  int argument(int index) {
    return (int) (lines[index] >> Integer.SIZE);
  }
}
