package monty.grader.text;

/** Why one submission cannot be graded. The rest of the class is not affected. */
public final class Refusal extends Exception {
  public Refusal(String reason) {
    super(reason);
  }

  public Refusal(String reason, Throwable cause) {
    super(reason, cause);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
