package monty;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Scans a long script on a second thread while the first runs it. That thread may still be reading
 * when a run ends, so this is for the command, whose process then ends too.
 *
 * <p>It is also only for regular files. It hands lines over in large batches, so on a slow pipe an
 * error would wait for the lines after it.
 */
final class ReadAhead implements Lines.Feed, Runnable {
  /** A shorter script is over before a thread would have paid for itself. */
  static final int LINES_ALONE = 1 << 17;

  /** Waking a thread takes as long as a few thousand lines do. */
  private static final int LINES_AT_ONCE = 1 << 18;

  private static final int BUFFERS = 4;

  private final Lines.Feed scanner;
  private final BlockingQueue<Lines> scanned = new ArrayBlockingQueue<>(BUFFERS + 1);
  private final BlockingQueue<Lines> free = new ArrayBlockingQueue<>(BUFFERS);
  private int seen;
  private @Nullable Lines current;
  private @Nullable IOException failure;

  ReadAhead(Lines.Feed scanner) {
    this.scanner = scanner;
  }

  @Override
  public Lines next() throws IOException {
    if (seen < LINES_ALONE) {
      Lines lines = scanner.next();
      seen += lines.count;
      return lines;
    }
    if (current == null) {
      start();
    } else {
      free.add(current);
    }
    try {
      current = scanned.take();
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
    if (current.count == 0 && failure != null) {
      throw failure;
    }
    return current;
  }

  @Override
  public InputStream unknownWord(int place) {
    return scanner.unknownWord(place);
  }

  private void start() {
    for (int i = 0; i < BUFFERS; i++) {
      free.add(new Lines(LINES_AT_ONCE + Source.STRETCH));
    }
    Thread thread = new Thread(this, "scanner");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    Lines end = new Lines(0);
    try {
      for (Lines more = scanner.next(); more.count > 0; ) {
        Lines lines = free.take();
        lines.count = 0;
        try {
          for (; more.count > 0 && lines.count < LINES_AT_ONCE; more = scanner.next()) {
            lines.append(more);
          }
        } finally {
          scanned.add(lines);
        }
      }
    } catch (IOException e) {
      failure = e;
    } catch (InterruptedException | RuntimeException | Error e) {
      // Whatever stopped it, the script must not seem to have ended.
      failure = new IOException(e);
    } finally {
      scanned.add(end);
    }
  }
}
