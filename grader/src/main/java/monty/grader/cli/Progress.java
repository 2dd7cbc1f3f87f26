package monty.grader.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on a terminal; in a log, a plain line now and then. */
final class Progress implements AutoCloseable {
  static final int WIDTH = 78;

  private static final long QUIET_NANOS = 10_000_000_000L;

  /** Submissions differ tenfold in time, so fewer than this say little about the rest. */
  private static final int SAMPLE = 10;

  private final Console console;
  private final String unit;
  private final @Nullable ProgressBar bar;
  private final long start = System.nanoTime();
  private final int total;
  private long lastLine = start;
  private int done;
  private int free;

  Progress(Console console, String unit, int total) {
    this.console = console;
    this.unit = unit;
    this.total = total;
    console.flush();
    bar =
        console.isTerminal()
            ? new ProgressBarBuilder()
                .setTaskName(unit)
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .hideEta()
                .setUpdateIntervalMillis(100)
                .setMaxRenderedLength(WIDTH)
                .setConsumer(new DelegatingProgressBarConsumer(console::status, WIDTH))
                .build()
            : null;
  }

  synchronized void advance(int count) {
    done += count;
    if (bar != null) {
      bar.stepBy(count);
    } else if (System.nanoTime() - lastLine > QUIET_NANOS && done < total) {
      print(unit);
    }
  }

  /** Counts one item and names it. A reused one took no time, and is left out of the estimate. */
  synchronized void advance(String item, boolean reused) {
    done++;
    free += reused ? 1 : 0;
    if (bar != null) {
      bar.step();
    }
    print(item);
  }

  private void print(String what) {
    lastLine = System.nanoTime();
    boolean estimated =
        done - free >= SAMPLE && total - done >= SAMPLE && lastLine - start > QUIET_NANOS;
    long seconds =
        estimated ? (lastLine - start) / (done - free) * (total - done) / 1_000_000_000 + 1 : 0;
    String left = seconds < 100 ? seconds + " s" : (seconds + 30) / 60 + " min";
    console.line(
        "[" + done + "/" + total + "] " + what + (estimated ? "  (about " + left + " left)" : ""));
    console.flush();
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      console.clearStatus();
    }
  }
}
