package monty.grader.result;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The little of a {@link SubmissionResult} that a later run needs. It is read from the same JSON.
 */
public record ResultSummary(
    String name,
    @Nullable String id,
    String source,
    boolean late,
    @Nullable Origin origin,
    @Nullable String work,
    Status status,
    boolean unread,
    double score,
    @Nullable Double earnedScore,
    @Nullable List<Adjustment> adjustments) {
  public Student student() {
    return new Student(name, id, source, late, origin, work);
  }

  public List<Adjustment> adjustmentsOrNone() {
    return adjustments == null ? List.of() : adjustments;
  }

  /** Returns the score before any adjustment, unless the work could not be graded. */
  public Optional<Double> earned() {
    return Optional.of(earnedScore == null ? score : earnedScore)
        .filter(any -> status != Status.ERROR && !unread);
  }

  /** Returns a member's grade, or with null the whole submission's. */
  public Optional<Double> gradeOf(@Nullable Person member) {
    return Adjustment.apply(Adjustment.concerning(member, adjustmentsOrNone()), earned());
  }

  /** Returns the members of its team who have adjustments of their own. */
  public List<Person> adjustedMembers() {
    return adjustmentsOrNone().stream()
        .map(Adjustment::member)
        .filter(Objects::nonNull)
        .distinct()
        .sorted(Comparator.comparing(Person::name))
        .toList();
  }

  public boolean hasGrade() {
    return gradeOf(null).isPresent();
  }
}
