package monty;

import java.io.IOException;
import java.io.InputStream;

/** The rules of a line. {@link TidyLines} is a shortcut for the lines that need few of them. */
final class Scanner {
  private static final int NO_BREAK_SPACE = 0xA0;
  private static final int NO_BREAK_SPACE_LEAD = 0xC2;
  private static final int VERTICAL_TAB = 0x0B;

  private final Source source;
  private final TidyLines tidyLines;

  Scanner(Source source) {
    this.source = source;
    tidyLines = new TidyLines(source);
  }

  /** Scans the next lines, and stops at a bad one. Returns false at the end of the script. */
  boolean refill(Batch batch) throws IOException {
    batch.resize(0);
    while (batch.room() > 0 && source.peek(0) != Source.END) {
      boolean scanned = tidyLines.scan(batch) || scanLine(batch);
      if (!scanned || source.buffered() == 0) {
        break;
      }
    }
    return batch.size() > 0;
  }

  /** Returns the word at which scanning stopped. */
  @SuppressWarnings("InputStreamSlowMultibyteRead") // Its one reader takes a byte at a time.
  InputStream unknownWord() {
    return new InputStream() {
      private int previous;

      @Override
      public int read() throws IOException {
        if (endsWord(0, previous)) {
          return -1;
        }
        previous = source.peek(0);
        source.skip(1);
        return previous;
      }
    };
  }

  private boolean scanLine(Batch batch) throws IOException {
    skipBlanks();
    byte opcode = endsText(source.peek(0)) || source.peek(0) == '#' ? Opcode.NOP : scanOpcode();
    if (opcode == Opcode.UNKNOWN) {
      batch.add(opcode, 0);
      return false;
    }
    if (opcode == Opcode.PUSH) {
      scanArgument(batch);
    } else {
      batch.add(opcode, 0);
    }
    skipRestOfLine();
    return true;
  }

  /** Takes the word if it is an opcode, and leaves it for {@link #unknownWord} if not. */
  private byte scanOpcode() throws IOException {
    long packed = 0;
    int length = 0;
    int previous = 0;
    while (length <= Opcode.LONGEST_WORD && !endsWord(length, previous)) {
      previous = source.peek(length);
      packed |= (long) previous << (8 * length++);
    }
    byte opcode = Opcode.of(packed, length);
    if (opcode != Opcode.UNKNOWN) {
      source.skip(length);
    }
    return opcode;
  }

  /** Reads an integer as atoi does on 64-bit Linux: clamp to 64 bits, keep the low 32. */
  private void scanArgument(Batch batch) throws IOException {
    skipBlanks();
    boolean negative = source.peek(0) == '-';
    if (negative || source.peek(0) == '+') {
      source.skip(1);
    }
    boolean hasDigits = isDigit(source.peek(0));
    boolean clamped = false;
    long magnitude = 0;
    for (int next = source.peek(0); isDigit(next); next = source.peek(0)) {
      clamped |= magnitude > Long.MAX_VALUE / 10;
      magnitude = magnitude * 10 + (next - '0');
      clamped |= magnitude < 0;
      source.skip(1);
    }
    if (!hasDigits || !endsWord(0, 0)) {
      batch.add(Opcode.PUSH_WITHOUT_INTEGER, 0);
    } else if (clamped) {
      batch.add(Opcode.PUSH, (int) (negative ? Long.MIN_VALUE : Long.MAX_VALUE));
    } else {
      batch.add(Opcode.PUSH, (int) (negative ? -magnitude : magnitude));
    }
  }

  private void skipBlanks() throws IOException {
    for (int length = blankLength(0, 0); length > 0; length = blankLength(0, 0)) {
      source.skip(length);
    }
  }

  private void skipRestOfLine() throws IOException {
    for (int next = source.peek(0); next != Source.END; next = source.peek(0)) {
      source.skip(next == '\r' && source.peek(1) == '\n' ? 2 : 1);
      if (next == '\n' || next == '\r') {
        return;
      }
    }
  }

  private boolean endsWord(int ahead, int previous) throws IOException {
    return endsText(source.peek(ahead)) || blankLength(ahead, previous) > 0;
  }

  private int blankLength(int ahead, int previous) throws IOException {
    return switch (source.peek(ahead)) {
      case ' ', '\t', '\f', VERTICAL_TAB -> 1;
      case NO_BREAK_SPACE_LEAD -> source.peek(ahead + 1) == NO_BREAK_SPACE ? 2 : 0;
      // Alone, it is a Windows code page's no-break space. After a high byte it is part of a
      // UTF-8 letter.
      case NO_BREAK_SPACE -> previous < 0x80 ? 1 : 0;
      default -> 0;
    };
  }

  private static boolean endsText(int next) {
    return next == '\n' || next == '\r' || next == 0 || next == Source.END;
  }

  private static boolean isDigit(int next) {
    return next >= '0' && next <= '9';
  }
}
