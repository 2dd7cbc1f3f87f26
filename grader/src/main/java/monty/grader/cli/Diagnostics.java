package monty.grader.cli;

import monty.grader.text.Visible;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/** Passes diagnostics to Log4j, which is slow to start and so is not loaded without --verbose. */
final class Diagnostics {
  /** Read by {@code log4j2.properties}, which also governs the libraries' own logging. */
  private static final String LEVEL = "monty.log.level";

  private Diagnostics() {}

  static void enable() {
    System.setProperty(LEVEL, "info");
  }

  static void note(String message) {
    note(message, null);
  }

  static void note(String message, @Nullable Throwable cause) {
    if (System.getProperty(LEVEL) != null) {
      LogManager.getLogger("grader").info(Visible.line(message), cause);
    }
  }
}
