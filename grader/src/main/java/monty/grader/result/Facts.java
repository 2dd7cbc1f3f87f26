package monty.grader.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What happened to a submission, before any scoring. */
public record Facts(
    Completion completion,
    @Nullable Build build,
    List<CaseResult> cases,
    List<Tally> tallies,
    List<Problem> problems,
    List<Backtrace> traces,
    List<Finding> findings) {
  private static final int BRIEF_BYTES = 48;

  /** Returns facts that have nothing but verdicts. */
  public static Facts ofCases(
      Completion completion, @Nullable Build build, List<CaseResult> cases) {
    return new Facts(completion, build, cases, List.of(), List.of(), List.of(), List.of());
  }

  /** Keeps little of each visible case whose problem has an example of its own. */
  public Facts shortened() {
    Set<String> shown =
        problems.stream()
            .filter(problem -> problem.example() != null)
            .map(Problem::id)
            .collect(Collectors.toSet());
    List<CaseResult> brief = new ArrayList<>();
    for (CaseResult each : cases) {
      boolean spare = shown.contains(each.explainedBy()) && !each.hidden();
      brief.add(spare ? each.narrowed(BRIEF_BYTES) : each);
    }
    return with(brief, problems);
  }

  public Facts with(List<CaseResult> otherCases, List<Problem> otherProblems) {
    return new Facts(completion, build, otherCases, tallies, otherProblems, traces, findings);
  }
}
