package monty;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A window of fixed size that slides over a script's bytes. */
final class Source {
  static final int END = -1;

  private static final int CAPACITY = 1 << 16;

  private final byte[] bytes = new byte[CAPACITY];
  private final ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  private final InputStream in;
  private int position;
  private int limit;
  private boolean ended;

  Source(InputStream script) throws IOException {
    in = Utf8Stream.of(script);
  }

  /** Returns the byte this far ahead, reading more if need be, or {@link #END}. */
  int peek(int ahead) throws IOException {
    return position + ahead < limit || fill(ahead + 1) ? bytes[position + ahead] & 0xFF : END;
  }

  void skip(int count) {
    position += count;
  }

  /** Returns how many bytes lie ahead in the window. */
  int buffered() {
    return limit - position;
  }

  /** Returns eight buffered bytes from this far ahead, the first one lowest. */
  long word(int ahead) {
    return words.getLong(position + ahead);
  }

  private boolean fill(int wanted) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException();
    }
    System.arraycopy(bytes, position, bytes, 0, buffered());
    limit = buffered();
    position = 0;
    while (limit < wanted && !ended) {
      int count = in.read(bytes, limit, CAPACITY - limit);
      ended = count < 0;
      limit += Math.max(count, 0);
    }
    return limit >= wanted;
  }
}
