package monty.grader.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A submission's score. It is a percentage, so that it means the same whichever tasks were graded.
 *
 * @param earnedScore the score before the adjustments, if there are any
 * @param ceiling the most that they can raise it to; null without them, and in an older report
 */
public record Marks(
    double score,
    double maxScore,
    @Nullable Double earnedScore,
    @Nullable List<Adjustment> adjustments,
    @Nullable Double ceiling) {
  public static Marks of(double score) {
    return new Marks(score, 100, null, null, null);
  }

  double beforeAdjustments() {
    return earnedScore == null ? score : earnedScore;
  }
}
