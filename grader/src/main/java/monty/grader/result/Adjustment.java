package monty.grader.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A teacher's change to a score.
 *
 * @param student as the teacher wrote it
 * @param amount in percentage points
 * @param replaces whether the amount stands in for the earned score, and is not added to it
 * @param alone whether it is for one member of a team, and so not for the others to see
 * @param member that member; an older report has only {@code student}
 * @param stale true if the work has changed since this score was set
 */
public record Adjustment(
    String student,
    double amount,
    boolean replaces,
    @Nullable Double factor,
    String reason,
    boolean alone,
    @Nullable Person member,
    @Nullable Boolean stale) {
  /** The score first, then the factors, then the changes. */
  public static final Comparator<Adjustment> AS_APPLIED =
      Comparator.comparing((Adjustment each) -> !each.replaces)
          .thenComparing(each -> each.factor == null)
          .thenComparing(Adjustment::describe);

  /** Returns a row of the teacher's file, before it is known whom that means. */
  public static Adjustment of(
      String student, double amount, boolean replaces, @Nullable Double factor, String reason) {
    return new Adjustment(student, amount, replaces, factor, reason, false, null, null);
  }

  /**
   * Works out one student's score, whatever the order of the rows: a score that was set, or else
   * the earned one; times every factor; plus every change.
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
    double change =
        all.stream().filter(each -> !each.replaces).mapToDouble(Adjustment::amount).sorted().sum();
    return all.stream()
        .filter(Adjustment::replaces)
        .max(Comparator.comparing(Adjustment::alone)) // A member's own goes before the team's.
        .map(Adjustment::amount)
        .or(() -> earned)
        .map(
            score ->
                Points.round(
                    Math.max(0, Math.min(Math.max(ceiling, score), score * factor + change))));
  }

  /** Returns those for the whole submission, and those for this member of its team. */
  public static List<Adjustment> concerning(@Nullable Person reader, List<Adjustment> all) {
    return all.stream()
        .filter(each -> !each.alone || (reader != null && reader.equals(each.member)))
        .toList();
  }

  /** Returns it for this member alone, or with null for the whole submission. */
  public Adjustment forMember(@Nullable Person person) {
    return new Adjustment(student, amount, replaces, factor, reason, person != null, person, stale);
  }

  public Adjustment markedStale() {
    return new Adjustment(student, amount, replaces, factor, reason, alone, member, true);
  }

  /** Gives whom it names, and what it does. */
  public String describeRow() {
    return student + ": " + describe();
  }

  public String describe() {
    List<String> parts = new ArrayList<>();
    if (replaces) {
      parts.add("Set to " + Points.format(amount) + "%");
    }
    if (factor != null) {
      parts.add(
          (replaces ? "multiplied by " : "Multiplied by ")
              + BigDecimal.valueOf(factor).stripTrailingZeros().toPlainString());
    }
    if (!replaces && (factor == null || amount != 0)) {
      parts.add((amount < 0 ? "" : "+") + Points.format(amount) + " percentage points");
    }
    return String.join(", ", parts)
        + (alone ? ", for " + (member == null ? student : member.name()) + " alone" : "")
        + (reason.isEmpty() ? "" : ": " + reason);
  }
}
