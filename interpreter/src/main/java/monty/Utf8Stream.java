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
    if (startsWith(in, 0xFF, 0xFE, 0, 0) || startsWith(in, 0, 0, 0xFE, 0xFF)) {
      return converting(in, "UTF-32");
    }
    if (startsWith(in, 0xFF, 0xFE) || startsWith(in, 0xFE, 0xFF)) {
      return converting(in, "UTF-16");
    }
    if (startsWith(in, 0xEF, 0xBB, 0xBF)) {
      in.readNBytes(3);
    }
    return in;
  }

  /** Looks no further than the first byte that differs: a pipe may have no more yet. */
  private static boolean startsWith(PushbackInputStream in, int... mark) throws IOException {
    byte[] seen = new byte[mark.length];
    int count = 0;
    boolean same = true;
    while (same && count < mark.length) {
      int next = in.read();
      same = next == mark[count];
      if (next >= 0) {
        seen[count++] = (byte) next;
      }
    }
    in.unread(seen, 0, count);
    return same;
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
