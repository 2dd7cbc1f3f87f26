package monty;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Buffers output, and writes numbers without allocating. */
final class Printer {
  private static final int FIRST_CAPACITY = 1 << 10;
  private static final int CAPACITY = 1 << 16;

  /** A sign, two high digits, eight low digits and a newline. */
  private static final int LONGEST_LINE = 12;

  private static final int EIGHT_DIGITS = 100_000_000;
  private static final long ASCII_ZEROS = 0x3030303030303030L;

  private final OutputStream out;
  private byte[] bytes = new byte[FIRST_CAPACITY];
  private ByteBuffer words = littleEndian(bytes);
  private int size;

  Printer(OutputStream out) {
    this.out = out;
  }

  void printByte(int value) throws IOException {
    makeRoom();
    bytes[size++] = (byte) value;
  }

  void printLine(int value) throws IOException {
    makeRoom();
    // The sign is always stored and then kept or overwritten, which needs no branch.
    bytes[size] = '-';
    int end = size + (value >>> 31);
    long magnitude = Math.abs((long) value);
    if (magnitude < EIGHT_DIGITS) {
      end = putWithoutLeadingZeros(end, magnitude);
    } else {
      end = putWithoutLeadingZeros(end, magnitude / EIGHT_DIGITS);
      words.putLong(end, digits(magnitude % EIGHT_DIGITS) | ASCII_ZEROS);
      end += Long.BYTES;
    }
    bytes[end] = '\n';
    size = end + 1;
  }

  void flush() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException();
    }
    out.write(bytes, 0, size);
    out.flush();
    size = 0;
  }

  private int putWithoutLeadingZeros(int offset, long number) {
    long digits = digits(number);
    int zeros = Long.numberOfTrailingZeros(digits | 1L << 56) >>> 3;
    words.putLong(offset, (digits | ASCII_ZEROS) >>> (8 * zeros));
    return offset + Long.BYTES - zeros;
  }

  /**
   * Spreads a number below 10^8 over eight bytes, first digit lowest, by splitting every lane in
   * two at once. Multiplying and shifting divides a lane by 100, then by 10.
   */
  private static long digits(long number) {
    long highFour = (number * 109_951_163) >>> 40;
    long fours = highFour | (number - highFour * 10_000) << 32;
    long highTwos = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
    long twos = highTwos | (fours - highTwos * 100) << 16;
    long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
    return tens | (twos - tens * 10) << 8;
  }

  private void makeRoom() throws IOException {
    if (size > bytes.length - LONGEST_LINE) {
      drain();
    }
  }

  /** Most scripts print little, so only one that fills the first buffer pays for the large one. */
  private void drain() throws IOException {
    flush();
    if (bytes.length < CAPACITY) {
      bytes = new byte[CAPACITY];
      words = littleEndian(bytes);
    }
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
