package monty.grader.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import monty.grader.execution.Outcome;
import monty.grader.result.Build;
import monty.grader.result.CaseResult;
import monty.grader.result.Facts;
import monty.grader.result.Finding;
import monty.grader.result.Problem;
import monty.grader.result.Status;
import monty.grader.result.Tally;
import monty.grader.result.Trace;
import monty.grader.suite.Case;
import org.jspecify.annotations.Nullable;

/** The facts about one submission, while the checks gather them. */
public final class FactCollector {
  private static final int KEPT_OUTPUT_BYTES = 1 << 16;

  private final Map<String, CaseResult> cases = new TreeMap<>();
  private final Map<String, Outcome> failedRuns = new ConcurrentHashMap<>();
  private final List<InstrumentedRun> guardedRuns = new ArrayList<>();
  private final List<Tally> tallies = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<Trace> traces = new ArrayList<>();

  /** Records a case, in place of any earlier result of it. */
  public void put(CaseResult result) {
    cases.put(result.id(), result);
  }

  /**
   * Keeps a failed run, so that diagnosis need not make it again. Any thread may call this. A
   * timeout is not kept, since it may have had only a short limit.
   */
  public void keepRun(Case testCase, Outcome outcome) {
    if (!outcome.timedOut()
        && outcome.stdout().length + outcome.stderr().length <= KEPT_OUTPUT_BYTES) {
      failedRuns.put(testCase.id(), outcome);
    }
  }

  public Optional<Outcome> keptRun(Case testCase) {
    return Optional.ofNullable(failedRuns.get(testCase.id()));
  }

  public void add(InstrumentedRun inspection) {
    guardedRuns.add(inspection);
  }

  public List<InstrumentedRun> guardedRuns() {
    return guardedRuns;
  }

  public void add(Tally tally) {
    tallies.add(tally);
  }

  public void add(Problem problem) {
    problems.add(problem);
  }

  public void add(Trace trace) {
    traces.add(trace);
  }

  public CaseResult resultOf(Case testCase) {
    return Objects.requireNonNull(cases.get(testCase.id()));
  }

  /** Returns them in the order of their ids. */
  public List<CaseResult> cases() {
    return List.copyOf(cases.values());
  }

  /** {@code reason} says why there was no program, if there was none. */
  public Facts toFacts(@Nullable Build build, @Nullable String reason, List<Finding> findings) {
    return new Facts(
        reason == null ? Status.GRADED : Status.BUILD_FAILED,
        reason,
        build,
        cases(),
        tallies,
        problems,
        traces,
        findings);
  }
}
