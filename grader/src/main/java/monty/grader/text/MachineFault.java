package monty.grader.text;

/** A fault of the grader or the machine. It must never be charged to a student. */
public final class MachineFault extends RuntimeException {
  public MachineFault(String message) {
    super(advised(message));
  }

  public MachineFault(String message, Throwable cause) {
    super(advised(message), cause);
  }

  /** Puts any failure that is not the user's into words. */
  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return String.valueOf(failure.getMessage()).contains("native thread")
          ? advised("cannot start a thread: Resource temporarily unavailable")
          : "out of memory; give Java more, as with JAVA_OPTS=-Xmx2g";
    }
    return failure instanceof MachineFault
        ? String.valueOf(failure.getMessage())
        : "internal error: " + failure + " (--verbose shows where)";
  }

  /** The system's words for the shell's limits do not name them. */
  private static String advised(String message) {
    if (message.contains("Resource temporarily unavailable")) {
      return message + "; the limit on processes is too low: raise ulimit -u, or lower --jobs";
    }
    return message.contains("File too large") || message.contains("File size limit")
        ? message + "; the limit on a file's size is too low: raise ulimit -f"
        : message;
  }
}
