package monty.grader.result;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A teacher's change to a score.
 *
 * @param student as the teacher wrote it
 * @param amount in percentage points; of an appeal, what it comes to for the work that it is with
 * @param replaces whether the amount stands in for the earned score, and is not added to it
 * @param task of an appeal, the task that gets these {@code points} in place of those earned
 * @param alone whether it is for one member of a team, and so not for the others to see
 * @param member that member; an older report has only {@code student}
 * @param stale true if the work has changed since this score or appeal was set
 */
@RecordBuilder
public record Adjustment(
    String student,
    double amount,
    boolean replaces,
    @Nullable Double factor,
    @Nullable String task,
    @Nullable Double points,
    String reason,
    boolean alone,
    @Nullable Person member,
    @Nullable Boolean stale)
    implements AdjustmentBuilder.With {
  /** The appeals and the score first, then the factors, then the changes. */
  public static final Comparator<Adjustment> AS_APPLIED =
      Comparator.comparing((Adjustment each) -> !each.overrides())
          .thenComparing(each -> each.factor == null)
          .thenComparing(Adjustment::describe);

  /** Of two that set the same thing the later counts: everyone's, a team's, a member's own. */
  static final Comparator<Adjustment> BY_PRECEDENCE =
      Comparator.comparing(Adjustment::alone).thenComparing(each -> !each.forEveryone());

  /** Returns a row of the teacher's file, before it is known whom that means. */
  public static Adjustment of(
      String student, double amount, boolean replaces, @Nullable Double factor, String reason) {
    return new Adjustment(student, amount, replaces, factor, null, null, reason, false, null, null);
  }

  /**
   * Works out one student's score, whatever the order of the rows: a score that was set, or else
   * the earned one after appeals; times every factor; plus every change.
   */
  public static Optional<Double> apply(
      List<Adjustment> all, Optional<Double> earned, double ceiling) {
    // Sorted, because rounding depends on the order.
    double factor =
        all.stream()
            .map(Adjustment::factor)
            .filter(Objects::nonNull)
            .sorted()
            .reduce(1.0, (one, other) -> one * other);
    double appeals = sum(all.stream().filter(each -> each.task != null));
    double change = sum(all.stream().filter(each -> !each.overrides()));
    return all.stream()
        .filter(Adjustment::replaces)
        .max(BY_PRECEDENCE)
        .map(Adjustment::amount)
        .or(() -> earned.map(score -> score + appeals))
        .map(
            score ->
                Points.round(
                    Math.max(0, Math.min(Math.max(ceiling, score), score * factor + change))));
  }

  private static double sum(Stream<Adjustment> rows) {
    return rows.mapToDouble(Adjustment::amount).sorted().sum();
  }

  /** Returns those for the whole submission, and those for this member of its team. */
  public static List<Adjustment> concerning(@Nullable Person reader, List<Adjustment> all) {
    return all.stream()
        .filter(each -> !each.alone || (reader != null && reader.equals(each.member)))
        .toList();
  }

  /** Returns it for this member alone, or with null for the whole submission. */
  public Adjustment forMember(@Nullable Person person) {
    return withAlone(person != null).withMember(person);
  }

  public boolean forEveryone() {
    return student.equals("*");
  }

  /** Whether it stands in for what was earned, as a score and an appeal do. */
  public boolean overrides() {
    return replaces || task != null;
  }

  /** Whether it changes no grade, and only has something to say. */
  public boolean onlyComments() {
    return !overrides() && factor == null && amount == 0 && !reason.isEmpty();
  }

  /** Returns the score that it sets, or the task's points. */
  public double setting() {
    return points == null ? amount : points;
  }

  /** Gives whom it names, and what it does. */
  public String describeRow() {
    return student + ": " + describe();
  }

  public String describe() {
    List<String> parts = new ArrayList<>();
    if (task != null) {
      parts.add("Points for " + task + " set to " + Points.format(setting()));
    } else if (onlyComments()) {
      parts.add("Comment");
    } else if (replaces) {
      parts.add("Set to " + Points.format(amount) + "%");
    }
    if (factor != null) {
      parts.add(
          (replaces ? "multiplied by " : "Multiplied by ")
              + BigDecimal.valueOf(factor).stripTrailingZeros().toPlainString());
    }
    if (parts.isEmpty() || (!overrides() && amount != 0)) {
      parts.add((amount < 0 ? "" : "+") + Points.format(amount) + " percentage points");
    }
    return String.join(", ", parts)
        + (alone ? ", for " + (member == null ? student : member.name()) + " alone" : "")
        + (reason.isEmpty() ? "" : ": " + reason);
  }
}
