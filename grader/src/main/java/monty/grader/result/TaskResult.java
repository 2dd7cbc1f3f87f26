package monty.grader.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * One submission's result in one task.
 *
 * @param passed how many of the {@code total} things that the task counts were right
 */
public record TaskResult(
    String id,
    String title,
    boolean mandatory,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean bonus,
    Points points,
    int passed,
    int total,
    boolean attempted,
    @Nullable String note) {
  /** Whether it has all its points. Its cases may still fail through a bug charged elsewhere. */
  public boolean full() {
    return points.possible() > 0 ? points.earned() >= points.possible() : passed == total;
  }
}
