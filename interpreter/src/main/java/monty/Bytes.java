package monty;

/**
 * Looks at eight bytes at once, held in a long with the first one lowest. A test answers with
 * marks: the high bit of each byte that passes. So no jump depends on how long a word is.
 *
 * <pre>
 * bytes               p  o  p     1  2     x
 * equal(bytes, ' ')   00 00 00 80 00 00 80 00     before: 3
 * spread              00 00 00 FF 00 00 FF 00
 * </pre>
 */
final class Bytes {
  static final long ONES = 0x0101010101010101L;
  static final long MARKS = ONES << 7;

  private Bytes() {}

  /** Adding 0x80 - bound carries into a byte's high bit unless the byte is below the bound. */
  static long below(long bytes, int bound) {
    return ~(((bytes & ~MARKS) + (0x80 - bound) * ONES) | bytes) & MARKS;
  }

  static long equal(long bytes, int value) {
    return below(bytes ^ (value * ONES), 1);
  }

  /** Counts the bytes before the first that is not zero, or all eight. */
  static int before(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }

  /** Sets all eight bits of each marked byte. */
  static long spread(long marks) {
    return (marks << 1) - (marks >>> 7);
  }

  /** Returns 1 or 0, for two numbers that are not negative. */
  static int oneIfEqual(int one, int other) {
    return ((one ^ other) - 1) >>> 31;
  }
}
