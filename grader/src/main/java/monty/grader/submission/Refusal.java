package monty.grader.submission;

/** Why one submission cannot be graded. The rest of the class is not affected. */
public final class Refusal extends Exception {
  Refusal(String reason) {
    super(reason);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
