package monty.grader.check.cases;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import monty.grader.check.Assignment;
import monty.grader.check.FactCollector;
import monty.grader.check.Program;
import monty.grader.result.CaseResult;
import monty.grader.suite.Case;

/**
 * Confirms by plain runs the passes that were seen under the audit, which may change what an unset
 * variable holds. A sample goes first, with a case of every behaviour. If one of it fails, every
 * pass is confirmed. The sample depends on the suite and the verdicts alone, never on the threads.
 */
final class PassConfirmation {
  /** A behaviour gives the sample one case for this many. */
  private static final int SAMPLE_DIVISOR = 12;

  /** Up to this size, a longer script is likelier to meet the fault and takes no more time. */
  private static final int QUICK_BYTES = 4096;

  private static final Comparator<Case> RICHEST_FIRST =
      Comparator.comparingInt(each -> Math.abs(QUICK_BYTES - each.script().length));

  private PassConfirmation() {}

  static void run(Program plain, Assignment assignment, FactCollector facts) {
    CaseRunner runner = new CaseRunner(plain, count -> {}, facts::keepRun);
    List<Case> passed =
        assignment.cases().stream().filter(each -> facts.resultOf(each).passed()).toList();
    // A shard cannot know what the whole suite's sample shows, so it takes no pass on trust.
    boolean auditMasksFailure =
        assignment.part().count() > 1
            || !runner.examine(sample(passed), assignment.limits()).stream()
                .allMatch(CaseResult::passed);
    if (auditMasksFailure) {
      runner.examine(passed, assignment.limits()).stream()
          .filter(result -> !result.passed())
          .forEach(facts::put);
    }
  }

  private static List<Case> sample(List<Case> cases) {
    return cases.stream()
        .filter(each -> !each.advisory())
        .collect(
            Collectors.groupingBy(
                each -> each.task() + each.behaviours(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(
            group -> group.stream().sorted(RICHEST_FIRST).limit(1 + group.size() / SAMPLE_DIVISOR))
        .toList();
  }
}
