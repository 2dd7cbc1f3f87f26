package monty;

import java.io.IOException;
import java.io.InputStream;

/**
 * The rules of a line. With {@link Source}, {@link Bytes} and {@link OpcodeHash}, this is the one
 * part of the interpreter that is written for speed before plainness.
 *
 * <p>A plain scanner spends its time on mispredicted jumps: how long is this word, which opcode is
 * it? This one makes a few passes over a thousand lines, and each pass does the same to every line.
 * It reads eight bytes at a time. Here a dot is a space, and {@code $} the zero that ends a line:
 *
 * <pre>
 *                 ..push.-12$   pall$       #.note$
 * findWords       push.-12      pall$#.n    #.note$     eight bytes from the first that is no blank
 * cutWords        push          pall        #           only the first word
 * findOpcodes     PUSH          PALL        NOP         by a hash; the pushes are listed too
 * scanArguments   -12                                   only for those on that list
 * </pre>
 *
 * <p>{@code bin/monty} names these passes in its options for the JIT compiler.
 */
final class Scanner implements Lines.Feed {
  private static final long[] POWERS_OF_TEN = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };

  /** A number below this takes eight more digits without overflow. */
  private static final long SAFE = Long.MAX_VALUE / 100_000_000;

  private final Source source;
  private final Lines scanned = new Lines(Source.STRETCH + Long.BYTES);
  private final byte[] opcodes = scanned.opcodes;
  private final long[] words = new long[Source.STRETCH];
  private final int[] pushes = new int[Source.STRETCH];

  /** For each line, where it starts, then where its first word does, and then a push's value. */
  private final int[] places = scanned.arguments;

  /** No run goes past an unknown word, and the window must stay where it is to show it. */
  private boolean metUnknown;

  Scanner(Source source) {
    this.source = source;
  }

  @Override
  public Lines next() throws IOException {
    int lines = metUnknown ? 0 : source.nextLines(places);
    findWords(lines);
    cutWords(words, lines);
    scanArguments(findOpcodes(lines));
    scanned.count = lines;
    return scanned;
  }

  @Override
  @SuppressWarnings("InputStreamSlowMultibyteRead") // Its one reader takes a byte at a time.
  public InputStream unknownWord(int place) {
    return new InputStream() {
      private int at = place;

      @Override
      public int read() throws IOException {
        at = source.reach(at);
        int next = (int) source.word(at) & 0xFF;
        if (endsWord(next)) {
          return -1;
        }
        at++;
        return next;
      }
    };
  }

  private void findWords(int lines) throws IOException {
    for (int line = 0; line < lines; line++) {
      int at = skipBlanks(places[line]);
      places[line] = at;
      words[line] = source.word(at);
    }
  }

  /** Lists the pushes too, and counts them. */
  private int findOpcodes(int lines) {
    int count = 0;
    int unknowns = 0;
    for (int line = 0; line < lines; line++) {
      long text = words[line];
      // A comment becomes a line without a word: the mask is 0 after a #, and else all ones.
      text &= Bytes.oneIfEqual((int) text & 0xFF, '#') - 1L;
      byte opcode = OpcodeHash.opcodeOf(text);
      opcodes[line] = opcode;
      // Every line is noted, but only a push moves the count past it.
      pushes[count] = line;
      count += Bytes.oneIfEqual(opcode, Opcode.PUSH);
      unknowns += Bytes.oneIfEqual(opcode, Lines.UNKNOWN_WORD);
    }
    metUnknown |= unknowns > 0;
    return count;
  }

  /** Keeps of each the bytes before the first that {@link #endsWord}. */
  private static void cutWords(long[] words, int count) {
    for (int i = 0; i < count; i++) {
      long ends = Bytes.equal(words[i] & ~(' ' * Bytes.ONES), 0);
      // The lowest mark, moved to the bottom of its byte, less one: a mask of the bytes before it.
      words[i] &= ((ends & -ends) >>> 7) - 1;
    }
  }

  private void scanArguments(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      scanArgument(pushes[i]);
    }
  }

  /** Reads an integer as atoi does on 64-bit Linux: clamp to 64 bits, keep the low 32. */
  private void scanArgument(int line) throws IOException {
    int at = skipBlanks(places[line] + "push".length());
    int first = (int) source.word(at) & 0xFF;
    int minus = Bytes.oneIfEqual(first, '-');
    at += minus + Bytes.oneIfEqual(first, '+');
    long magnitude = 0;
    boolean clamped = false;
    int anyDigits = 0;
    int count;
    do {
      at = source.reach(at);
      // This turns the digits into 0 to 9, and every other byte into more.
      long digits = source.word(at) ^ ('0' * Bytes.ONES);
      count = Bytes.before(Bytes.below(digits, 10) ^ Bytes.MARKS);
      long value = number(digits, count);
      clamped |= magnitude >= SAFE && magnitude > (Long.MAX_VALUE - value) / POWERS_OF_TEN[count];
      magnitude = magnitude * POWERS_OF_TEN[count] + value;
      anyDigits |= count;
      at += count;
    } while (count == Long.BYTES);
    if (anyDigits == 0 || !endsWord((int) source.word(at))) {
      opcodes[line] = Lines.PUSH_WITHOUT_INTEGER;
    } else if (clamped) {
      places[line] = (int) (minus == 1 ? Long.MIN_VALUE : Long.MAX_VALUE);
    } else {
      // Negates it if minus is 1.
      places[line] = ((int) magnitude ^ -minus) + minus;
    }
  }

  /** Pads the digits to eight, and folds them: 1 2 3 4 5, 00 01 23 45, 0001 2345, 12345. */
  private static long number(long digits, int count) {
    // In two steps, since Java takes a shift by 64 for one by 0.
    int half = (Long.BYTES - count) * Byte.SIZE / 2;
    long ones = digits << half << half;
    long twos = (ones * 10 + (ones >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (twos * 100 + (twos >>> 16)) & 0x0000FFFF0000FFFFL;
    return (int) (fours * 10_000 + (fours >>> 32));
  }

  private int skipBlanks(int from) throws IOException {
    int at = from;
    long others;
    do {
      at = source.reach(at);
      others = source.word(at) ^ (' ' * Bytes.ONES);
      at += Bytes.before(others);
    } while (others == 0);
    return at;
  }

  /** Only a space and a zero do, since the source has turned all blanks and ends into those. */
  private static boolean endsWord(int next) {
    return (next & 0xFF & ~' ') == 0;
  }
}
