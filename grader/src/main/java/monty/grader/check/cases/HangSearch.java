package monty.grader.check.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import monty.grader.check.Assignment;
import monty.grader.check.AuditedRun;
import monty.grader.check.FactCollector;
import monty.grader.check.KnownHangs;
import monty.grader.check.PreparedSubmission;
import monty.grader.check.Program;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Workers;
import monty.grader.result.CaseResult;
import monty.grader.result.Cause;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;

/**
 * Runs cases so that each kind of hang is waited out once.
 *
 * <p>Every small case is first tried briefly. Of those that need longer, the least of each kind
 * gets the full time. What is then {@link KnownHangs like} a hang is tried briefly once more, and
 * counts as one. Any case that is left without a result needs the full time.
 */
final class HangSearch {
  static final int FIRST_TRY_DIVISOR = 40;
  private static final int SLOW_DIVISOR = 4;
  private static final Case BASICS = Case.of("push 1\npush 2\npall\n".getBytes(UTF_8));
  private static final Cause PRESUMED =
      new Cause(
          Cause.Kind.LIMIT,
          "",
          "The program was stopped early, as it has hung on a like script for the full time.");

  private final Program program;
  private final Assignment assignment;
  private final Workers workers;
  private final Limits limits;
  private final FactCollector facts;
  private final KnownHangs hangs;
  private final BiConsumer<Case, AuditedRun> keep;

  /** The first runs that were cut short, by their cases' ids. */
  private final Map<String, Outcome> suspects = new ConcurrentHashMap<>();

  /** {@code keep} judges a run that had all the time that it needed. */
  HangSearch(
      Program program,
      PreparedSubmission submission,
      FactCollector facts,
      BiConsumer<Case, AuditedRun> keep) {
    this.program = program;
    this.facts = facts;
    this.keep = keep;
    assignment = submission.assignment();
    workers = submission.workers();
    limits = assignment.limits();
    hangs = facts.hangs;
  }

  /** Runs a typical case of each task. Each gets the full time, and those that hang share it. */
  void runCanaries(List<Case> canaries) {
    List<Case> fresh = canaries.stream().filter(each -> !facts.has(each)).toList();
    if (program.uninstrumented().isPresent() && !isSlow()) {
      tryBriefly(fresh, false);
      List<Case> slow = fresh.stream().filter(each -> !facts.has(each)).toList();
      workers.forEach(slow.size(), i -> waitOut(slow.get(i)));
    } else {
      workers.forEach(fresh.size(), i -> keep.accept(fresh.get(i), runOne(program, fresh.get(i))));
    }
    // If only one task was asked for, no case may have shown that push is quick.
    if (!canaries.isEmpty()
        && canaries.stream().allMatch(each -> facts.resultOf(each).verdict() == Verdict.TIMEOUT)) {
      hangs.note(BASICS, Verdicts.judge(BASICS, runOne(program.plain(), BASICS), limits, false));
    }
    canaries.forEach(each -> noteIfItHangs(each, assignment.taskOf(each).opcodes()));
  }

  /** The cases of the tasks in {@code broken} are likely to need no audit. */
  void runTheRest(Set<String> broken) {
    // Without the audit a first run gives the verdict, so none is cut short before a hang is seen.
    if (isSlow() || (hangs.isEmpty() && program.uninstrumented().isEmpty())) {
      return;
    }
    List<Case> small = missing(each -> each.isSmall() && !hangs.isLikeOne(each));
    tryBriefly(small.stream().filter(each -> broken.contains(each.task())).toList(), true);
    tryBriefly(small.stream().filter(each -> !broken.contains(each.task())).toList(), false);
    for (List<Case> next = nextKinds(); !next.isEmpty(); next = nextKinds()) {
      List<Case> cases = next;
      workers.forEach(cases.size(), i -> waitOut(cases.get(i)));
      cases.forEach(each -> noteIfItHangs(each, List.of()));
    }
    List<Case> alike = shortestFirst(missing(hangs::isLikeOne));
    // The longest first, so that no thread is left with it at the end.
    workers.forEach(alike.size(), i -> presume(alike.get(alike.size() - 1 - i)));
  }

  /** Whether a brief try would take so much of the time that it only adds to the wait. */
  private boolean isSlow() {
    return hangs.part(limits, FIRST_TRY_DIVISOR).cpuMillis() > limits.cpuMillis() / SLOW_DIVISOR;
  }

  private void tryBriefly(List<Case> cases, boolean plainFirst) {
    Limits part = hangs.part(limits, FIRST_TRY_DIVISOR);
    // With less, a program that always sleeps a little would be suspected of being flaky.
    int waiting = Math.max(part.waitMillis(), limits.waitMillis() / FIRST_TRY_DIVISOR);
    Program hurried = program.hurried(part.withWaitMillis(waiting), plainFirst);
    new CaseRunner(hurried, workers).run(cases, limits, this::keepOrSuspect);
  }

  private void keepOrSuspect(Case testCase, AuditedRun run) {
    if (run.outcome().timedOut()) {
      suspects.put(testCase.id(), run.outcome());
    } else {
      keep.accept(testCase, run);
    }
  }

  private List<Case> nextKinds() {
    return hangs.unlikeAny(shortestFirst(missing(each -> suspects.containsKey(each.id()))));
  }

  private void waitOut(Case testCase) {
    AuditedRun run = runOne(program.plainFirst(), testCase);
    keepSecond(testCase, run);
    // How long a run has slept is not measured, so a program that is slow in that way needs it all.
    Outcome first = Objects.requireNonNull(suspects.get(testCase.id()));
    if (first.ending() == Ending.WAIT_LIMIT && !run.outcome().hitALimit()) {
      hangs.allowFor(limits.cpuMillis());
    }
  }

  private void presume(Case testCase) {
    Limits brief = hangs.brief(limits, testCase);
    AuditedRun run = runOne(program.hurried(brief, true), testCase);
    Outcome outcome = run.outcome();
    if (!outcome.timedOut() || brief.equals(limits)) {
      keepSecond(testCase, run);
    } else if (hangs.explain(testCase, outcome)) {
      CaseResult result = Verdicts.judge(testCase, run, limits, false);
      facts.put(result.withFailure(Objects.requireNonNull(result.failure()).withCause(PRESUMED)));
      facts.keepRun(testCase, outcome);
      if (result.required()) {
        facts.presumed.add(testCase.id());
      }
    }
  }

  /** A case that passes after its first run was cut short may hang only now and then. */
  private void keepSecond(Case testCase, AuditedRun run) {
    Outcome failed =
        run.failedUnderAudit() == null ? suspects.get(testCase.id()) : run.failedUnderAudit();
    keep.accept(testCase, new AuditedRun(run.outcome(), run.audit(), run.plain(), failed));
  }

  private AuditedRun runOne(Program runner, Case testCase) {
    return runner.run(List.of(testCase), limits).get(0);
  }

  private void noteIfItHangs(Case testCase, List<String> typicalOf) {
    Optional<Outcome> run = facts.keptRun(testCase);
    if (run.isPresent() && run.get().timedOut() && !facts.resultOf(testCase).flaky()) {
      hangs.add(testCase, run.get().ending(), typicalOf);
    }
  }

  private static List<Case> shortestFirst(List<Case> cases) {
    return cases.stream().sorted(Comparator.comparing(each -> each.script().length)).toList();
  }

  private List<Case> missing(Predicate<Case> wanted) {
    return assignment.cases().stream().filter(each -> !facts.has(each)).filter(wanted).toList();
  }
}
