package monty.grader.text;

/** A fault of the grader or the machine. It must never be charged to a student. */
public final class MachineFault extends RuntimeException {
  public MachineFault(String message) {
    super(message + SystemError.adviceFor(message));
  }

  public MachineFault(String message, Throwable cause) {
    super(message + SystemError.adviceFor(message), cause);
  }

  /** Puts any failure that is not the user's into words. */
  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      String advice = SystemError.adviceFor(String.valueOf(failure.getMessage()));
      return advice.isEmpty()
          ? "out of memory; give Java more, as with JAVA_OPTS=-Xmx2g"
          : "cannot start a thread" + advice;
    }
    return failure instanceof MachineFault
        ? String.valueOf(failure.getMessage())
        : "internal error: " + failure + " (--verbose shows where)";
  }
}
