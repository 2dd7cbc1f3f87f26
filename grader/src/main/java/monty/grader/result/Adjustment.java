package monty.grader.result;

/**
 * A teacher's change to a score, in percentage points.
 *
 * @param student as the teacher wrote it
 * @param replaces whether the amount is the new score, and not added to it
 * @param alone whether it is for that one member of a team, and so only in their gradebook row
 */
public record Adjustment(
    String student, double amount, boolean replaces, String reason, boolean alone) {
  public double applyTo(double score) {
    return Points.round(Math.max(0, Math.min(100, replaces ? amount : score + amount)));
  }

  public String describe() {
    String change =
        replaces
            ? "Set to " + Points.format(amount) + "%"
            : (amount < 0 ? "" : "+") + Points.format(amount) + " percentage points";
    return change
        + (alone ? ", for " + student + " alone" : "")
        + (reason.isEmpty() ? "" : ": " + reason);
  }
}
