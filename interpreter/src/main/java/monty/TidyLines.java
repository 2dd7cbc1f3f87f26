package monty;

/**
 * Scans the lines that nearly every large script is made of: {@code opcode\n}, and {@code push
 * number\n} with up to 16 digits. Any other line is left to {@link Scanner}.
 *
 * <p>It makes three passes over a stretch of the script, eight bytes at a time: for line ends, for
 * opcodes, and for the arguments of the pushes. None branches on which opcode a line has.
 */
final class TidyLines {
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = ONES << 7;
  private static final int ARGUMENT_OFFSET = "push ".length();
  private static final int SHORTEST_LINE = "pop\n".length();
  private static final int NOT_A_NUMBER = -1;

  // What lies past an untidy line is scanned in vain, so stretches start short and then double.
  private static final int FIRST_STRETCH = 32;
  private static final int LONGEST_STRETCH = 2048;

  private final Source source;
  private final int[] starts = new int[LONGEST_STRETCH + Long.BYTES];
  private final int[] pushLines = new int[LONGEST_STRETCH / SHORTEST_LINE + 1];
  private int pushCount;
  private int stretch = FIRST_STRETCH;

  TidyLines(Source source) {
    this.source = source;
  }

  /** Takes lines from the next stretch of the window. Returns false if it took none. */
  boolean scan(Batch batch) {
    int bytes =
        Math.min(
            Math.min(stretch, batch.room() * SHORTEST_LINE), source.buffered() - 2 * Long.BYTES);
    if (bytes <= 0 || Opcode.ofTidyLine(source.word(0)) == Opcode.UNKNOWN) {
      return false;
    }
    int found = Math.min(findLines(bytes), batch.room());
    int tidy = readArguments(batch, readOpcodes(batch, found));
    stretch = tidy < found ? FIRST_STRETCH : Math.min(2 * stretch, LONGEST_STRETCH);
    batch.resize(batch.size() + tidy);
    source.skip(starts[tidy]);
    return tidy > 0;
  }

  /**
   * Notes where lines start, and counts the whole ones. Only two line ends are noted in eight
   * bytes: a third means a line too short to be tidy, and nothing past that one is used.
   */
  private int findLines(int bytes) {
    int lines = 0;
    for (int at = 0; at < bytes; at += Long.BYTES) {
      long others = source.word(at) ^ ('\n' * ONES);
      long ends = ~(((others & ~HIGH_BITS) + ~HIGH_BITS) | others) & HIGH_BITS;
      starts[lines + 1] = at + (Long.numberOfTrailingZeros(ends) >>> 3) + 1;
      starts[lines + 2] = at + (Long.numberOfTrailingZeros(ends & (ends - 1)) >>> 3) + 1;
      lines += Long.bitCount(ends);
    }
    return lines;
  }

  /** Lists the pushes too. Returns how many of these lines come before an untidy one. */
  private int readOpcodes(Batch batch, int lines) {
    int pushes = 0;
    int line = 0;
    for (; line < lines; line++) {
      byte opcode = Opcode.ofTidyLine(source.word(starts[line]));
      if (opcode == Opcode.UNKNOWN) {
        break;
      }
      batch.setOpcode(batch.size() + line, opcode);
      pushLines[pushes] = line;
      pushes += oneIfEqual(opcode, Opcode.PUSH);
    }
    pushCount = pushes;
    return line;
  }

  /** Returns how many of these lines come before an untidy one. */
  private int readArguments(Batch batch, int lines) {
    for (int i = 0; i < pushCount; i++) {
      int line = pushLines[i];
      int start = starts[line] + ARGUMENT_OFFSET;
      int minus = oneIfEqual((int) source.word(start) & 0xFF, '-');
      long magnitude = number(start + minus, starts[line + 1] - 1);
      if (magnitude == NOT_A_NUMBER) {
        return line;
      }
      batch.setArgument(batch.size() + line, ((int) magnitude ^ -minus) + minus);
    }
    return lines;
  }

  private long number(int start, int end) {
    if (end - start <= Long.BYTES) {
      return shortNumber(start, end);
    }
    long high = shortNumber(start, end - Long.BYTES);
    long low = shortNumber(end - Long.BYTES, end);
    return (high | low) == NOT_A_NUMBER ? NOT_A_NUMBER : high * 100_000_000 + low;
  }

  /** Folds one to eight digits into pairs, then fours, then one number. */
  private long shortNumber(int start, int end) {
    int count = end - start;
    long digits = (source.word(start) ^ ('0' * ONES)) << (Long.SIZE - Byte.SIZE * count);
    long overNine = ((digits + (0x80 - 10) * ONES) | digits) & HIGH_BITS;
    if (count < 1 || count > Long.BYTES || overNine != 0) {
      return NOT_A_NUMBER;
    }
    long twos = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (twos * 100 + (twos >>> 16)) & 0x0000FFFF0000FFFFL;
    return (int) (fours * 10_000 + (fours >>> 32));
  }

  /** Compares two numbers that are not negative, without a branch. */
  private static int oneIfEqual(int one, int other) {
    return ((one ^ other) - 1) >>> 31;
  }
}
