package monty;

/** A run of scanned lines, one entry for each, so that scanning and running are tight loops. */
final class Batch {
  static final int CAPACITY = 4096;

  private final byte[] opcodes = new byte[CAPACITY];
  private final int[] arguments = new int[CAPACITY];
  private int size;

  int size() {
    return size;
  }

  int room() {
    return CAPACITY - size;
  }

  /** Drops entries, or takes in those that have been set beyond the old size. */
  void resize(int newSize) {
    size = newSize;
  }

  void add(byte opcode, int argument) {
    setOpcode(size, opcode);
    setArgument(size++, argument);
  }

  byte opcode(int index) {
    return opcodes[index];
  }

  void setOpcode(int index, byte opcode) {
    opcodes[index] = opcode;
  }

  /** Means something only for {@code push}. */
  int argument(int index) {
    return arguments[index];
  }

  void setArgument(int index, int argument) {
    arguments[index] = argument;
  }
}
