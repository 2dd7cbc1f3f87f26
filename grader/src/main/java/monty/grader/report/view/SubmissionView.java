package monty.grader.report.view;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import monty.grader.result.CaseResult;
import monty.grader.result.Problem;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Verdict;

/** What a student may be shown of a submission. Hidden cases appear only as counts. */
public final class SubmissionView {
  private final SubmissionResult result;
  private final List<CaseResult> visible;
  private final Map<String, CaseResult> byId;

  public SubmissionView(SubmissionResult result) {
    this.result = result;
    visible = result.visibleCases();
    byId = PlainText.byId(visible);
  }

  public SubmissionResult result() {
    return result;
  }

  public Map<String, CaseResult> cases() {
    return byId;
  }

  public CaseResult lead(Problem problem) {
    return Objects.requireNonNull(byId.get(problem.cases().get(0)));
  }

  /** Returns the problems in tasks that were attempted. */
  public List<Problem> faults() {
    return result.problems().stream().filter(this::isAttempted).toList();
  }

  /** Returns the rest, which take a line each and leave the room to what is wrong. */
  public List<Problem> omissions() {
    return result.problems().stream().filter(problem -> !isAttempted(problem)).toList();
  }

  private boolean isAttempted(Problem problem) {
    String task = lead(problem).task();
    return result.tasks().stream().noneMatch(each -> each.id().equals(task) && !each.attempted());
  }

  public List<CaseResult> passes() {
    return select(each -> each.required() && each.passed());
  }

  public List<CaseResult> unchecked() {
    return select(each -> each.verdict() == Verdict.UNCHECKED);
  }

  public List<CaseResult> advisory() {
    return select(CaseResult::advisory);
  }

  public List<CaseResult> leaks() {
    return select(each -> each.required() && each.leaks());
  }

  /** Returns why cases that passed were not audited. */
  public List<String> notAudited() {
    return visible.stream()
        .filter(CaseResult::passed)
        .map(CaseResult::notAudited)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Says, for example, "310 of 320 cases passed (8 of 10 hidden)". */
  public String counts() {
    List<CaseResult> required = result.cases().stream().filter(CaseResult::required).toList();
    List<CaseResult> hidden = required.stream().filter(CaseResult::hidden).toList();
    return passedOf(required)
        + " cases passed"
        + (hidden.isEmpty() ? "" : " (" + passedOf(hidden) + " hidden)");
  }

  public static String passedOf(List<CaseResult> cases) {
    return cases.stream().filter(CaseResult::passed).count() + " of " + cases.size();
  }

  private List<CaseResult> select(Predicate<CaseResult> test) {
    return visible.stream().filter(test).toList();
  }
}
