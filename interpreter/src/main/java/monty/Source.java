package monty;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * The rules of blanks and line ends: a window of fixed size that slides over a script. In it every
 * blank is a space, and a zero byte ends each line's text, as a NUL does in C.
 *
 * <p>What is read is normalised in place, a piece of 4 KB at a time. Here a dot is a space, and
 * {@code $} a zero:
 *
 * <pre>
 * as read          pop \r \n \t add \n
 * blankLfAfterCr   pop \r .  \t add \n
 * markEnds         pop $  .  \t add $     and a mark for each end, which findLines follows
 * blankTabs        pop $  .  .  add $
 * </pre>
 *
 * <p>A line that is longer than the window is handed out alone, and the window slides along it as
 * the scanner {@linkplain #reach reaches} further.
 */
final class Source {
  /** The most lines that are handed out at once. */
  static final int STRETCH = 1 << 10;

  private static final int CAPACITY = 1 << 15;
  private static final int LOOKAHEAD = 2 * Long.BYTES;
  private static final int PIECE = 1 << 9;
  private static final byte NO_BREAK_SPACE = (byte) 0xA0;
  private static final byte NO_BREAK_SPACE_LEAD = (byte) 0xC2;

  private final byte[] bytes = new byte[CAPACITY + 2 * LOOKAHEAD];
  private final ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  private final InputStream in;

  /** The window as longs, from each of its first eight bytes, for copying a piece at one go. */
  private final LongBuffer[] views = new LongBuffer[Long.BYTES];

  // The piece of the window in which lines are being found, the same a byte earlier, and its ends.
  private final long[] piece = new long[PIECE];
  private final long[] earlier = new long[PIECE];
  private final long[] ends = new long[PIECE];
  private int pieceStart;
  private int pieceWords;
  private int searchedWords;
  private int lastByte;

  // Places in the window: the next line, the end of what is normalised, and of what is read.
  private int position;
  private int normalised;
  private int limit;
  private boolean ended;

  /** Within a line that is longer than the window, the place past which it has to slide on. */
  private int horizon = Integer.MAX_VALUE;

  Source(InputStream script) throws IOException {
    in = Utf8Stream.of(script);
    for (int offset = 0; offset < views.length; offset++) {
      views[offset] = words.position(offset).asLongBuffer();
    }
  }

  /** Notes where the next lines start, and counts them. Returns 0 at the end of the script. */
  int nextLines(int[] starts) throws IOException {
    boolean inLongLine = horizon != Integer.MAX_VALUE;
    horizon = Integer.MAX_VALUE;
    while (true) {
      int lines = findLines(starts);
      if (lines > 0) {
        position = starts[lines];
        if (inLongLine) {
          System.arraycopy(starts, 1, starts, 0, --lines);
          inLongLine = false;
        }
        if (lines > 0) {
          return lines;
        }
      } else if (normalised < limit) {
        normalisePiece();
      } else if (ended) {
        return 0;
      } else if (position == 0 && limit >= CAPACITY && !inLongLine) {
        horizon = limit - LOOKAHEAD;
        return 1;
      } else {
        slideTo(inLongLine ? limit : position);
      }
    }
  }

  /** Returns eight bytes of the window, the first one lowest. */
  long word(int at) {
    return words.getLong(at);
  }

  /** Makes sure that a word can be read here, and returns where that place now is. */
  int reach(int at) throws IOException {
    return at <= horizon ? at : slideInLine(at);
  }

  private int slideInLine(int at) throws IOException {
    position = at;
    boolean whole = false;
    while (normalised - position < LOOKAHEAD && !whole) {
      if (normalised == limit) {
        slideTo(position);
      }
      normalisePiece();
      whole = Arrays.stream(ends, 0, pieceWords).anyMatch(marks -> marks != 0);
    }
    horizon = whole ? normalised : normalised - LOOKAHEAD;
    return position;
  }

  private int findLines(int[] starts) {
    starts[0] = position;
    int lines = 0;
    int i = searchedWords;
    for (; i < pieceWords && lines < STRETCH - Long.BYTES; i++) {
      int after = pieceStart + i * Long.BYTES + 1;
      long marks = ends[i];
      int next = lines + Long.bitCount(marks);
      // Noting two ends whether or not they are there spares a jump that cannot be foreseen.
      starts[lines + 1] = after + Bytes.before(marks);
      marks &= marks - 1;
      starts[lines + 2] = after + Bytes.before(marks);
      if (next > lines + 2) {
        noteMore(starts, lines + 3, after, marks & (marks - 1));
      }
      lines = next;
    }
    searchedWords = i;
    return lines;
  }

  private static void noteMore(int[] starts, int index, int after, long marks) {
    if (marks != 0) {
      starts[index] = after + Bytes.before(marks);
      noteMore(starts, index + 1, after, marks & (marks - 1));
    }
  }

  /** Drops what lies before this place, and reads more. */
  private void slideTo(int at) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException();
    }
    normalised = limit - at;
    System.arraycopy(bytes, at, bytes, 0, normalised);
    position = 0;
    int count = in.read(bytes, normalised, CAPACITY - normalised);
    ended = count < 0;
    limit = normalised + Math.max(count, 0);
    if (ended) {
      bytes[limit++] = '\n';
    }
    Arrays.fill(bytes, limit, limit + LOOKAHEAD, (byte) 0);
  }

  private void normalisePiece() {
    pieceStart = normalised;
    normalised = Math.min(limit, pieceStart + PIECE * Long.BYTES);
    pieceWords = (normalised - pieceStart + Long.BYTES - 1) / Long.BYTES;
    searchedWords = 0;
    if (pieceWords == 0) {
      return;
    }
    viewFrom(pieceStart).get(piece, 0, pieceWords);
    viewFrom(pieceStart + Long.BYTES - 1).get(earlier, 1, pieceWords - 1);
    earlier[0] = piece[0] << Byte.SIZE | lastByte;
    lastByte = bytes[normalised - 1] & 0xFF;
    blankLfAfterCr(piece, earlier, pieceWords);
    markEnds(piece, ends, pieceWords);
    blankTabs(piece, pieceWords);
    viewFrom(pieceStart).put(piece, 0, pieceWords);
    if (anyHigh(piece, pieceWords)) {
      blankNoBreakSpaces();
    }
  }

  private LongBuffer viewFrom(int at) {
    return views[at % Long.BYTES].position(at / Long.BYTES);
  }

  // Each of these loops is short enough for the compiler to make vector instructions of it.

  /** The LF of a CRLF becomes a blank at the start of the next line. */
  private static void blankLfAfterCr(long[] text, long[] earlier, int count) {
    for (int i = 0; i < count; i++) {
      long pairs = Bytes.equal((text[i] ^ '\n' * Bytes.ONES) | (earlier[i] ^ '\r' * Bytes.ONES), 0);
      text[i] ^= Bytes.spread(pairs) & ('\n' ^ ' ') * Bytes.ONES;
    }
  }

  private static void markEnds(long[] text, long[] ends, int count) {
    for (int i = 0; i < count; i++) {
      long marks = Bytes.equal(text[i], '\n') | Bytes.equal(text[i], '\r');
      ends[i] = marks;
      text[i] &= ~Bytes.spread(marks);
    }
  }

  /** With LF gone, that range holds tab, vertical tab and form feed. */
  private static void blankTabs(long[] text, int count) {
    for (int i = 0; i < count; i++) {
      long marks = Bytes.below(text[i], '\f' + 1) ^ Bytes.below(text[i], '\t');
      text[i] ^= Bytes.spread(marks) & (text[i] ^ ' ' * Bytes.ONES);
    }
  }

  private static boolean anyHigh(long[] text, int count) {
    long all = 0;
    for (int i = 0; i < count; i++) {
      all |= text[i];
    }
    return (all & Bytes.MARKS) != 0;
  }

  /** Alone, A0 is a Windows code page's. After any other high byte it is part of a UTF-8 letter. */
  private void blankNoBreakSpaces() {
    for (int at = pieceStart; at < normalised; at++) {
      if (bytes[at] == NO_BREAK_SPACE) {
        if (at > 0 && bytes[at - 1] == NO_BREAK_SPACE_LEAD) {
          bytes[at - 1] = ' ';
        }
        if (at == 0 || bytes[at - 1] >= 0) {
          bytes[at] = ' ';
        }
      }
    }
  }
}
