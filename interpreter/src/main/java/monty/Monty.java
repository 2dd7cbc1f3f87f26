package monty;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * Runs Monty 0.98 scripts.
 *
 * <p>Every call has state of its own, so any number of threads may call at once. The streams passed
 * in are flushed and left open.
 *
 * <p>To stop a run, interrupt its thread or throw from one of its streams: a run reads or writes at
 * least once for every 64 KB that it handles, and the exception reaches the caller. An interrupt
 * arrives as {@link java.io.InterruptedIOException}.
 */
public final class Monty {
  private Monty() {}

  /** Finds the script that a command line names. */
  @FunctionalInterface
  public interface ScriptOpener {
    /**
     * Opens a script, which the run closes.
     *
     * @throws IOException if there is no such script, or it cannot be read
     */
    InputStream open(String name) throws IOException;
  }

  /**
   * Runs one script.
   *
   * @return the exit code: 0, or 1 after an error message on {@code stderr}
   * @throws IOException if a stream fails or the thread is interrupted
   */
  public static int run(InputStream script, OutputStream stdout, OutputStream stderr)
      throws IOException {
    return run(script, stdout, stderr, false);
  }

  static int run(InputStream script, OutputStream stdout, OutputStream stderr, boolean readAhead)
      throws IOException {
    Printer printer = new Printer(stdout);
    ScriptError error;
    try {
      Scanner scanner = new Scanner(new Source(script));
      new Machine(readAhead ? new ReadAhead(scanner) : scanner, printer).run();
      printer.flush();
      return 0;
    } catch (ScriptError e) {
      error = e;
    } catch (OutOfMemoryError e) {
      // The machine is out of reach by now, so its stack's memory is free again.
      error = ScriptError.outOfMemory();
    }
    printer.flush();
    return error.report(stderr);
  }

  /**
   * Does what the {@code monty} command does with these arguments.
   *
   * @return the exit code: 0, or 1 after an error message on {@code stderr}
   * @throws IOException if a stream fails or the thread is interrupted
   */
  public static int run(
      List<String> arguments, ScriptOpener opener, OutputStream stdout, OutputStream stderr)
      throws IOException {
    if (arguments.size() != 1) {
      return ScriptError.usage().report(stderr);
    }
    String name = arguments.get(0);
    InputStream script;
    try {
      script = opener.open(name);
    } catch (IOException e) {
      return ScriptError.cannotOpen(name.getBytes(UTF_8)).report(stderr);
    }
    try (script) {
      return run(script, stdout, stderr);
    }
  }
}
