package monty.grader.result;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The little of a {@link SubmissionResult} that a later run needs. It is read from the same JSON.
 */
@JsonIgnoreProperties({"build", "tasks", "problems", "cases", "traces", "findings", "secondChance"})
public record ResultSummary(
    @JsonUnwrapped Student student,
    @JsonUnwrapped Revision revision,
    @JsonUnwrapped Completion completion,
    @JsonUnwrapped Marks marks) {
  public String name() {
    return student.name();
  }

  public double score() {
    return marks.score();
  }

  public List<Adjustment> adjustmentsOrNone() {
    return Objects.requireNonNullElse(marks.adjustments(), List.of());
  }

  /** Returns the score before any adjustment, unless the work could not be graded. */
  public Optional<Double> earned() {
    boolean graded = completion.status() != Status.ERROR && !completion.unread();
    return graded ? Optional.of(marks.beforeAdjustments()) : Optional.empty();
  }

  /** Returns a member's grade, or with null the whole submission's. */
  public Optional<Double> gradeOf(@Nullable Person member) {
    double ceiling = Objects.requireNonNullElse(marks.ceiling(), 100.0);
    return Adjustment.apply(Adjustment.concerning(member, adjustmentsOrNone()), earned(), ceiling);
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
