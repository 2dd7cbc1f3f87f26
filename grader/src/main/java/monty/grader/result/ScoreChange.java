package monty.grader.result;

import java.util.Optional;

/** How a regrade changed one submission's score. No score means no grade. */
public record ScoreChange(String name, Optional<Double> before, Optional<Double> after) {
  public static Optional<ScoreChange> between(ResultSummary before, ResultSummary after) {
    return Optional.of(new ScoreChange(after.name(), gradeOf(before), gradeOf(after)))
        .filter(change -> !change.before.equals(change.after));
  }

  public String describe() {
    return "from " + format(before) + " to " + format(after);
  }

  /** Takes the score as it was written, which an earlier release may have worked out otherwise. */
  private static Optional<Double> gradeOf(ResultSummary result) {
    return result.hasGrade() ? Optional.of(result.score()) : Optional.empty();
  }

  public static String format(Optional<Double> score) {
    return score.map(number -> Points.format(number) + "%").orElse("no grade");
  }
}
