package monty.grader.text;

/** A fault of the grader or the machine. It must never be charged to a student. */
public final class MachineFault extends RuntimeException {
  public MachineFault(String message) {
    super(message);
  }

  public MachineFault(String message, Throwable cause) {
    super(message, cause);
  }
}
