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
    List<Tally> tallies,
    List<Problem> problems,
    List<Trace> traces,
    List<Finding> findings) {
  public Facts with(List<CaseResult> otherCases, List<Problem> otherProblems) {
    return new Facts(status, reason, build, otherCases, tallies, otherProblems, traces, findings);
  }
}
