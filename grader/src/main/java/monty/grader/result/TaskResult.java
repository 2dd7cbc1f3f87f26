package monty.grader.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One submission's result in one task.
 *
 * @param passed how many of the {@code total} things that the task counts were right
 * @param beforeAppeal the points that it earned, if the teacher has given others
 */
@RecordBuilder
public record TaskResult(
    String id,
    String title,
    boolean mandatory,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean bonus,
    Points points,
    int passed,
    int total,
    boolean attempted,
    @Nullable String note,
    @Nullable Double beforeAppeal)
    implements TaskResultBuilder.With {
  /** Returns it as the strongest of these appeals for it has it, in place of any earlier one. */
  TaskResult appealed(List<Adjustment> rows) {
    double earned = beforeAppeal == null ? points.earned() : beforeAppeal;
    Optional<Adjustment> appeal =
        rows.stream().filter(row -> id.equals(row.task())).max(Adjustment.BY_PRECEDENCE);
    double given = Math.min(points.possible(), appeal.map(Adjustment::setting).orElse(earned));
    return withPoints(new Points(given, points.possible()))
        .withBeforeAppeal(appeal.isEmpty() ? null : earned);
  }

  /** Whether it has all its points. Its cases may still fail through a bug charged elsewhere. */
  public boolean full() {
    return points.possible() > 0 ? points.earned() >= points.possible() : passed == total;
  }
}
