package monty.grader.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What happened to a submission, before any scoring.
 *
 * @param reason why it was not graded, if it was not
 */
public record Facts(
    Status status,
    @Nullable String reason,
    @Nullable Build build,
    List<CaseResult> cases,
    List<Trace> traces,
    List<Finding> findings) {}
