package monty;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;

/** Reads a script that begins with a byte-order mark as the plain UTF-8 file. */
final class Utf8Stream extends InputStream {
  private static final int LONGEST_MARK = 4;
  private static final int CHUNK = 4096;

  private final Reader reader;
  private final CharsetEncoder encoder =
      UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);
  private final CharBuffer characters = CharBuffer.allocate(CHUNK);
  private final ByteBuffer encoded = ByteBuffer.allocate(3 * CHUNK).limit(0);

  private Utf8Stream(Reader reader) {
    this.reader = reader;
  }

  /** Drops the mark, and converts UTF-16 and UTF-32. Without a mark, no byte changes. */
  static InputStream of(InputStream script) throws IOException {
    PushbackInputStream in = new PushbackInputStream(script, LONGEST_MARK);
    byte[] head = in.readNBytes(LONGEST_MARK);
    int mark = ByteBuffer.wrap(Arrays.copyOf(head, LONGEST_MARK)).getInt();
    int skipped = mark >>> 8 == 0xEFBBBF ? 3 : 0;
    in.unread(head, skipped, head.length - skipped);
    if (head.length == LONGEST_MARK && (mark == 0xFFFE0000 || mark == 0x0000FEFF)) {
      return converting(in, "UTF-32");
    }
    return mark >>> 16 == 0xFFFE || mark >>> 16 == 0xFEFF ? converting(in, "UTF-16") : in;
  }

  private static InputStream converting(InputStream in, String charset) {
    return new Utf8Stream(new InputStreamReader(in, Charset.forName(charset)));
  }

  @Override
  public int read() throws IOException {
    return fill() ? encoded.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, encoded.remaining());
    encoded.get(target, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    while (!encoded.hasRemaining()) {
      if (reader.read(characters) < 0) {
        return false;
      }
      encoder.encode(characters.flip(), encoded.clear(), false);
      // Half of a surrogate pair stays behind, to wait for the other.
      characters.compact();
      encoded.flip();
    }
    return true;
  }
}
