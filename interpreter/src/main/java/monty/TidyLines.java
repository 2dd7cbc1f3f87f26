package monty;

/**
 * Scans the lines that nearly every large script is made of: {@code opcode\n}, and {@code push
 * number\n} with up to seven digits.
 *
 * <p>It looks at eight bytes at a time and takes the same path for both kinds of line, so a mix of
 * them costs no mispredicted branch. Any other line is left to {@link Scanner}.
 */
final class TidyLines {
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = ONES << 7;
  private static final int ARGUMENT_OFFSET = "push ".length();

  /** No line makes this class look further ahead. */
  private static final int LOOKAHEAD = 16;

  private TidyLines() {}

  /** Takes lines until one is not tidy, the batch is full or the window is nearly used up. */
  static void scan(Source source, Batch batch) {
    int start = 0;
    int lastStart = source.buffered() - LOOKAHEAD;
    while (start < lastStart && !batch.isFull()) {
      long head = source.word(start);
      int wordBits = bitsBefore(below(head, '!'));
      byte opcode = Opcode.of(head & ~(-1L << wordBits));
      long wordEnd = (head >>> wordBits) & 0xFF;

      // The argument is worked out for every line, and masked off where there is none.
      long pushMask = ((long) opcode - Opcode.PALL) >> 63;
      long tail = source.word(start + ARGUMENT_OFFSET);
      int minus = (int) ((((tail & 0xFF) ^ '-') - 1) >>> 63);
      long digits = (tail >>> (8 * minus)) ^ ('0' * ONES);
      int digitBits = bitsBefore(((digits + (0x80 - 10) * ONES) | digits) & HIGH_BITS);
      long numberEnd = ((digits >>> digitBits) & 0xFF) ^ '0';

      long badPush = (wordEnd ^ ' ') | (numberEnd ^ '\n') | ((digitBits - 1) >>> 31);
      long bad = (badPush & pushMask) | ((wordEnd ^ '\n') & ~pushMask);
      if (bad != 0 || opcode == Opcode.UNKNOWN) {
        break;
      }
      batch.add(opcode, (parse(digits << (Long.SIZE - digitBits)) ^ -minus) + minus);
      start += (wordBits >>> 3) + 1 + (((digitBits >>> 3) + minus + 1) & (int) pushMask);
    }
    source.skip(start);
  }

  /** Flags bytes below the bound. The first flag is exact; later ones may not be. */
  private static long below(long bytes, int bound) {
    return (bytes - bound * ONES) & ~bytes & HIGH_BITS;
  }

  /** Counts the bits before the first flagged byte, or before the last byte if none is. */
  private static int bitsBefore(long flags) {
    return Long.numberOfTrailingZeros(flags | Long.MIN_VALUE) - 7;
  }

  /** Folds eight digits, the first one lowest, into pairs, then fours, then one number. */
  private static int parse(long digits) {
    long twos = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (twos * 100 + (twos >>> 16)) & 0x0000FFFF0000FFFFL;
    return (int) (fours * 10_000 + (fours >>> 32));
  }
}
