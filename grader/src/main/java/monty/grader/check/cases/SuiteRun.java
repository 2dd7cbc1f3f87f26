package monty.grader.check.cases;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import monty.grader.check.Assignment;
import monty.grader.check.AuditedRun;
import monty.grader.check.FactCollector;
import monty.grader.check.PreparedSubmission;
import monty.grader.check.Program;
import monty.grader.check.Reference;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Workers;
import monty.grader.result.CaseResult;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;

/** Runs the suite's cases through one program. */
final class SuiteRun {
  private static final int SHORT_LIMIT_DIVISOR = 40;

  private final Program program;
  private final Assignment assignment;
  private final Workers workers;
  private final FactCollector facts;
  private final List<Case> all;
  private final Limits limits;
  private final Flakiness flakiness;
  private final HangSearch search;

  /** The ids of the cases whose verdict is from a plain run. */
  private final Set<String> ranPlain = ConcurrentHashMap.newKeySet();

  /** The ids of those that timed out under the short limit. */
  private final Set<String> cutShort = ConcurrentHashMap.newKeySet();

  SuiteRun(Program program, PreparedSubmission submission, FactCollector facts) {
    this.program = program;
    this.facts = facts;
    assignment = submission.assignment();
    workers = submission.workers();
    all = assignment.allCases();
    limits = assignment.limits();
    flakiness = new Flakiness(program, assignment.repeat(), facts.hangs);
    search = new HangSearch(program, submission, facts, (each, run) -> keep(each, run, limits));
  }

  void run() {
    if (program instanceof Reference) {
      runMissing(program, assignment.cases(), limits);
      return;
    }
    // A program that hangs on every canary gets a short limit for the rest.
    List<Case> canaries = CaseSamples.hangCanaries(all);
    boolean hangs =
        !canaries.isEmpty() && allTimeOut(canaries.subList(0, 1)) && allTimeOut(canaries);
    int millis = Math.max(1, limits.cpuMillis() / SHORT_LIMIT_DIVISOR);
    runByTask(hangs ? limits.withTime(millis, millis) : limits);

    // If it then gets any output right, it does work after all, and gets the full time.
    if (hangs
        && facts.cases().stream()
            .anyMatch(
                each -> each.passed() && each.label().expects() == CaseResult.Expects.OUTPUT)) {
      run(program, all.stream().filter(each -> cutShort.remove(each.id())).toList(), limits);
    }
    program.uninstrumented().ifPresent(this::confirmPasses);
  }

  private boolean allTimeOut(List<Case> cases) {
    runMissing(program, cases, limits);
    return cases.stream().allMatch(each -> facts.resultOf(each).verdict() == Verdict.TIMEOUT);
  }

  /**
   * A case that fails under the audit is run again plainly, and one that cannot finish plainly
   * needs no audit. So where a task's canary cannot finish, the plain run goes first and is the
   * only one.
   */
  private void runByTask(Limits allowed) {
    List<Case> canaries = CaseSamples.taskCanaries(all);
    boolean presumes = facts.mayPresume && allowed.equals(limits);
    if (presumes) {
      search.runCanaries(canaries);
    }
    runMissing(program, canaries, allowed);
    Set<String> broken =
        canaries.stream()
            .filter(each -> !facts.resultOf(each).ranToItsEnd())
            .map(Case::task)
            .collect(Collectors.toSet());
    List<Case> rest = assignment.cases();
    UnwrittenTasks unwritten = new UnwrittenTasks(program, assignment, facts);
    if (presumes) {
      unwritten.skip(canaries);
      search.runTheRest(broken);
    }
    List<Case> doomed = rest.stream().filter(each -> broken.contains(each.task())).toList();
    runMissing(program.plainFirst(), doomed, allowed);
    runMissing(program, rest, allowed);
    run(program.plainFirst(), unwritten.reconsider(), allowed);
  }

  /**
   * The audit may change what an unset variable holds, so a sample of the passes is run again
   * plainly. If one of those fails, every pass is. Every shard confirms the whole sample, so that
   * all of them learn whether to trust the audit.
   */
  private void confirmPasses(Program plain) {
    List<Case> passes =
        all.stream().filter(each -> !facts.has(each) || facts.resultOf(each).passed()).toList();
    List<Case> sample = CaseSamples.toConfirm(passes);
    confirm(plain, sample);
    if (sample.stream().anyMatch(each -> facts.has(each) && !facts.resultOf(each).passed())) {
      confirm(plain, passes.stream().filter(facts::has).toList());
    }
  }

  private void confirm(Program plain, List<Case> passes) {
    List<Case> unconfirmed = passes.stream().filter(each -> ranPlain.add(each.id())).toList();
    new CaseRunner(plain, workers).run(unconfirmed, limits, this::keepIfFailed);
  }

  private void keepIfFailed(Case testCase, AuditedRun run) {
    if (!Verdicts.passes(testCase, run.outcome(), limits)) {
      keep(testCase, run, limits);
    }
  }

  private void runMissing(Program runner, List<Case> cases, Limits allowed) {
    run(runner, cases.stream().filter(each -> !facts.has(each)).toList(), allowed);
  }

  private void run(Program runner, List<Case> cases, Limits allowed) {
    new CaseRunner(runner, workers)
        .run(cases, allowed, (testCase, run) -> keep(testCase, run, allowed));
  }

  private void keep(Case testCase, AuditedRun run, Limits allowed) {
    Optional<Outcome> flaky = flakiness.evidence(testCase, run, allowed);
    CaseResult result =
        flaky.isPresent()
            ? Verdicts.flaky(testCase, flaky.get(), allowed)
            : Verdicts.judge(testCase, run, allowed, program instanceof Reference);
    if (run.plain()) {
      ranPlain.add(testCase.id());
    }
    if (flaky.orElse(run.outcome()).timedOut() && !allowed.equals(limits)) {
      cutShort.add(testCase.id());
    } else if (result.failure() != null) {
      facts.keepRun(testCase, run.outcome());
    }
    facts.hangs.note(testCase, result);
    facts.put(result);
  }
}
