package monty.grader.check.cases;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.check.Assignment;
import monty.grader.check.FactCollector;
import monty.grader.check.PreparedSubmission;
import monty.grader.check.Program;
import monty.grader.check.Reference;
import monty.grader.execution.Limits;
import monty.grader.execution.Workers;
import monty.grader.result.CaseResult;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;

/** Runs the suite's cases through one program, leaving out those that have a result already. */
final class SuiteRun {
  private static final int SHORT_LIMIT_DIVISOR = 40;
  private static final String RAN_PLAIN = "its verdict is from a plain run";
  private static final String CUT_SHORT = "it timed out under the short limit";
  private static final String OVERTURNED = "it passed only under the audit";

  private final Program program;
  private final Assignment assignment;
  private final Workers workers;
  private final FactCollector facts;
  private final List<Case> all;
  private final Limits limits;

  SuiteRun(Program program, PreparedSubmission submission, FactCollector facts) {
    this.program = program;
    this.facts = facts;
    assignment = submission.assignment();
    workers = submission.workers();
    all = assignment.allCases();
    limits = assignment.limits();
  }

  void run() {
    if (program instanceof Reference) {
      runMissing(program, assignment.cases(), limits);
      return;
    }
    // A program that hangs on every canary gets a short limit for the rest.
    List<Case> canaries = CaseSamples.hangCanaries(all);
    runMissing(program, canaries, limits);
    boolean hangs =
        !canaries.isEmpty()
            && canaries.stream()
                .allMatch(each -> facts.resultOf(each).verdict() == Verdict.TIMEOUT);
    int millis = Math.max(1, limits.cpuMillis() / SHORT_LIMIT_DIVISOR);
    runByTask(hangs ? limits.withTime(millis, millis) : limits);

    // If it then gets any output right, it does work after all, and gets the full time.
    if (hangs
        && facts.cases().stream()
            .anyMatch(
                each -> each.passed() && each.label().expects() == CaseResult.Expects.OUTPUT)) {
      run(
          program,
          all.stream().filter(each -> facts.marked(CUT_SHORT).remove(each.id())).toList(),
          limits);
    }
    // A shard that has met a bug comes back for the whole suite, and chooses its sample then.
    if (assignment.isWhole() || !facts.showsBugs()) {
      program.uninstrumented().ifPresent(this::confirmPasses);
    }
  }

  /**
   * A case that fails under the audit is run again plainly, and one that cannot finish plainly
   * needs no audit. So where a task's canary cannot finish, the plain run goes first and is the
   * only one.
   */
  private void runByTask(Limits allowed) {
    List<Case> canaries = CaseSamples.taskCanaries(all);
    runMissing(program, canaries, allowed);
    Set<String> broken =
        canaries.stream()
            .filter(each -> !facts.resultOf(each).ranToItsEnd())
            .map(Case::task)
            .collect(Collectors.toSet());
    List<Case> rest = Stream.concat(assignment.cases().stream(), sampleOfOtherShards()).toList();
    runMissing(
        program.plainFirst(),
        rest.stream().filter(each -> broken.contains(each.task())).toList(),
        allowed);
    runMissing(program, rest, allowed);
  }

  /**
   * Every shard confirms the whole sample, so that all of them learn whether to trust the audit.
   */
  private Stream<Case> sampleOfOtherShards() {
    Set<String> own = assignment.cases().stream().map(Case::id).collect(Collectors.toSet());
    return program.uninstrumented().isEmpty()
        ? Stream.empty()
        : CaseSamples.toConfirm(all).stream().filter(each -> !own.contains(each.id()));
  }

  /**
   * The audit may change what an unset variable holds, so a sample of the passes is run again
   * plainly. If one of those fails, every pass is.
   */
  private void confirmPasses(Program plain) {
    List<Case> passes =
        all.stream()
            .filter(
                each ->
                    !facts.has(each)
                        || facts.resultOf(each).passed()
                        || facts.marked(OVERTURNED).contains(each.id()))
            .toList();
    confirm(plain, CaseSamples.toConfirm(passes));
    if (assignment.isWhole() && !facts.marked(OVERTURNED).isEmpty()) {
      confirm(plain, passes);
    }
  }

  private void confirm(Program plain, List<Case> passes) {
    new CaseRunner(plain, workers)
        .run(
            passes.stream().filter(each -> facts.marked(RAN_PLAIN).add(each.id())).toList(),
            limits,
            (testCase, run) -> {
              CaseResult result = Verdicts.judge(testCase, run, limits, false);
              if (!result.passed()) {
                facts.marked(OVERTURNED).add(testCase.id());
                facts.keepRun(testCase, run.outcome());
                facts.put(result);
              }
            });
  }

  private void runMissing(Program runner, List<Case> cases, Limits allowed) {
    run(runner, cases.stream().filter(each -> !facts.has(each)).toList(), allowed);
  }

  private void run(Program runner, List<Case> cases, Limits allowed) {
    new CaseRunner(runner, workers)
        .run(
            cases,
            allowed,
            (testCase, run) -> {
              CaseResult result =
                  Verdicts.judge(testCase, run, allowed, runner instanceof Reference);
              if (run.plain()) {
                facts.marked(RAN_PLAIN).add(testCase.id());
              }
              if (run.outcome().timedOut() && !allowed.equals(limits)) {
                facts.marked(CUT_SHORT).add(testCase.id());
              } else if (result.failure() != null) {
                facts.keepRun(testCase, run.outcome());
              }
              facts.put(result);
            });
  }
}
