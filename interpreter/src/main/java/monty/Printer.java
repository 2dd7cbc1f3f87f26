package monty;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;

/** Buffers output, and writes numbers without allocating. */
final class Printer {
  private static final int FIRST_CAPACITY = 1 << 10;
  private static final int CAPACITY = 1 << 16;
  private static final int LONGEST_LINE = "-2147483648\n".length();

  private final OutputStream out;
  private final byte[] line = new byte[LONGEST_LINE];
  private byte[] bytes = new byte[FIRST_CAPACITY];
  private int size;

  Printer(OutputStream out) {
    this.out = out;
  }

  void printByte(int value) throws IOException {
    makeRoom();
    bytes[size++] = (byte) value;
  }

  /** Division gives the last digit first, so the line is filled from its end. */
  void printLine(int value) throws IOException {
    makeRoom();
    int start = LONGEST_LINE;
    line[--start] = '\n';
    long rest = Math.abs((long) value);
    do {
      line[--start] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    // The sign is stored either way, since a jump on it would often be mispredicted.
    line[start - 1] = '-';
    start -= value < 0 ? 1 : 0;
    System.arraycopy(line, start, bytes, size, LONGEST_LINE - start);
    size += LONGEST_LINE - start;
  }

  void flush() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException();
    }
    out.write(bytes, 0, size);
    out.flush();
    size = 0;
  }

  /** Most scripts print little, so only one that fills the first buffer pays for the large one. */
  private void makeRoom() throws IOException {
    if (size > bytes.length - LONGEST_LINE) {
      flush();
      if (bytes.length < CAPACITY) {
        bytes = new byte[CAPACITY];
      }
    }
  }
}
