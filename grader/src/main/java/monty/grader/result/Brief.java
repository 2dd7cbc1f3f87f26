package monty.grader.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The little of a {@link SubmissionResult} that a later run needs. It is read from the same JSON.
 */
public record Brief(
    String name,
    @Nullable String id,
    String source,
    boolean late,
    @Nullable Origin origin,
    @Nullable String work,
    Status status,
    boolean unread,
    double score,
    @Nullable List<Adjustment> adjustments) {
  public Student student() {
    return new Student(name, id, source, late, origin, work);
  }

  public boolean hasGrade() {
    return status != Status.ERROR
        && (!unread
            || (adjustments != null
                && adjustments.stream().anyMatch(each -> each.replaces() && !each.alone())));
  }
}
