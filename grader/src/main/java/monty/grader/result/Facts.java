package monty.grader.result;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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
  private static final int BRIEF_BYTES = 160;

  /** Keeps little of each failed case whose problem has an example of its own. */
  public Facts shortened() {
    Set<String> shown =
        problems.stream()
            .filter(problem -> problem.example() != null)
            .map(Problem::id)
            .collect(Collectors.toSet());
    return with(
        cases.stream()
            .map(each -> shown.contains(each.explainedBy()) ? each.narrowed(BRIEF_BYTES) : each)
            .toList(),
        problems);
  }

  public Facts with(List<CaseResult> otherCases, List<Problem> otherProblems) {
    return new Facts(status, reason, build, otherCases, tallies, otherProblems, traces, findings);
  }
}
