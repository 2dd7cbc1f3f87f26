package monty.grader.result;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins the work that was on time and the later work. The result that holds this is the better of
 * the two.
 *
 * @param credit the share of any gain that counts
 * @param onTime the score of that work, after appeals
 * @param later likewise; null if it could not be opened, and so gains nothing
 */
public record SecondChance(
    double credit,
    double onTime,
    @Nullable Double later,
    boolean otherIsLater,
    SubmissionResult other) {
  /** Returns the result that gives the grade, with the other within it. */
  public static SubmissionResult join(
      SubmissionResult onTime, SubmissionResult later, double credit) {
    // A fault of ours leaves the grade unknown, as does unread work where there is no other.
    boolean unknown = later.status() == Status.ERROR || (!later.hasGrade() && onTime.score() == 0);
    boolean showsLater =
        onTime.hasGrade() && (unknown || (credit > 0 && later.score() > onTime.score()));
    SubmissionResult shown = (showsLater ? later : onTime).withStudent(onTime.student());
    SecondChance chance = of(credit, shown.score(), !showsLater, showsLater ? onTime : later);
    return shown
        .withSecondChance(chance)
        .withMarks(Marks.of(shown.hasGrade() ? chance.score() : 0));
  }

  private static SecondChance of(
      double credit, double own, boolean otherIsLater, SubmissionResult other) {
    return otherIsLater
        ? new SecondChance(credit, own, other.hasGrade() ? other.score() : null, true, other)
        : new SecondChance(credit, other.score(), own, false, other);
  }

  /** An appeal sets a task's points in both. {@code own} is the holder's score after these. */
  SecondChance appealed(List<Adjustment> rows, double own) {
    SubmissionResult appealed = other.appealed(rows);
    double score = other.hasGrade() ? appealed.points().percent() : other.score();
    return of(credit, own, otherIsLater, appealed.withMarks(Marks.of(score)));
  }

  public double gain() {
    return later == null ? 0 : Math.max(0, later - onTime);
  }

  public double score() {
    return Points.round(onTime + credit * gain());
  }

  /** Says, for example, "50 + 0.5 × (100 − 50) = 75%". */
  public String describe() {
    String first = Points.format(onTime);
    if (gain() == 0) {
      return "the later work gains nothing, so " + first + "% stands";
    }
    String share = BigDecimal.valueOf(credit).stripTrailingZeros().toPlainString();
    return "%s + %s × (%s − %1$s) = %s%%"
        .formatted(first, share, Points.format(onTime + gain()), Points.format(score()));
  }
}
