package monty.grader.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import monty.grader.execution.Outcome;
import monty.grader.result.Backtrace;
import monty.grader.result.Build;
import monty.grader.result.CaseResult;
import monty.grader.result.Completion;
import monty.grader.result.Facts;
import monty.grader.result.Finding;
import monty.grader.result.Problem;
import monty.grader.result.Tally;
import monty.grader.suite.Case;
import org.jspecify.annotations.Nullable;

/** The facts about one submission, while the checks gather them from several threads. */
public final class FactCollector {
  private static final int KEPT_OUTPUT_BYTES = 1 << 16;

  public final KnownHangs hangs = new KnownHangs();

  /** The ids of the cases that were skipped or cut short, because others had shown their bug. */
  public final Set<String> presumed = ConcurrentHashMap.newKeySet();

  /** Whether any case may be. */
  public final boolean mayPresume;

  private final Map<String, CaseResult> cases = new ConcurrentHashMap<>();
  private final Map<String, Outcome> failedRuns = new ConcurrentHashMap<>();

  private final List<Tally> tallies = new CopyOnWriteArrayList<>();
  private final List<Problem> problems = new CopyOnWriteArrayList<>();
  private final List<Backtrace> traces = new ArrayList<>();
  private final Set<String> counted;
  private final Runnable progress;
  private List<InstrumentedRun> guardedRuns = List.of();

  /** {@code progress} is run as each case with one of these ids gets its first result. */
  public FactCollector(Set<String> counted, Runnable progress, boolean mayPresume) {
    this.mayPresume = mayPresume;
    this.counted = counted;
    this.progress = progress;
  }

  /** Records a case, in place of any earlier result of it. */
  public void put(CaseResult result) {
    if (cases.put(result.id(), result) == null && counted.contains(result.id())) {
      progress.run();
    }
  }

  public boolean has(Case testCase) {
    return cases.containsKey(testCase.id());
  }

  public CaseResult resultOf(Case testCase) {
    return Objects.requireNonNull(cases.get(testCase.id()));
  }

  /** Returns them in the order of their ids. */
  public List<CaseResult> cases() {
    return cases.values().stream().sorted(Comparator.comparing(CaseResult::id)).toList();
  }

  /** Keeps a failed run that had the full limits, so that diagnosis need not make it again. */
  public void keepRun(Case testCase, Outcome outcome) {
    if (outcome.stdout().length + outcome.stderr().length <= KEPT_OUTPUT_BYTES) {
      failedRuns.put(testCase.id(), outcome);
    }
  }

  public Optional<Outcome> keptRun(Case testCase) {
    return Optional.ofNullable(failedRuns.get(testCase.id()));
  }

  public void setGuardedRuns(List<InstrumentedRun> runs) {
    guardedRuns = runs;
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

  public void add(Backtrace backtrace) {
    traces.add(backtrace);
  }

  /** Whether any run so far gives diagnosis something to explain. */
  public boolean showsBugs() {
    return guardedRuns.stream().anyMatch(run -> !run.misuses().isEmpty())
        || cases.values().stream()
            .anyMatch(each -> each.required() && (each.leaks() || each.failedWithAScript()));
  }

  public Facts toFacts(@Nullable Build build, Completion completion, List<Finding> findings) {
    return new Facts(
        completion,
        build,
        cases(),
        List.copyOf(tallies),
        List.copyOf(problems),
        List.copyOf(traces),
        findings);
  }
}
