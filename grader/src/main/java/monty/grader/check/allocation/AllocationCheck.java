package monty.grader.check.allocation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import monty.grader.check.Check;
import monty.grader.check.CheckKind;
import monty.grader.check.FactCollector;
import monty.grader.check.Instrument;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.PreparedSubmission;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.cases.Verdicts;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.result.CaseResult;
import monty.grader.result.Cause;
import monty.grader.result.Failure;
import monty.grader.result.Header;
import monty.grader.result.Task;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;
import monty.grader.suite.TaskKind;

/** Runs a case again and again, failing the program's first allocation, then its second, and on. */
public final class AllocationCheck implements Check {
  public static final CheckKind KIND =
      new CheckKind(
          new TaskKind("allocation", TaskKind.Material.FOLDER, TaskKind.Needs.PROGRAM, List.of()),
          scope -> scope.watchesHeap() || scope.subject() == Header.Subject.REFERENCE,
          assignment -> new AllocationCheck());

  public static final int MAX_ALLOCATIONS = 64;
  public static final String MESSAGE = "Error: malloc failed\n";

  @Override
  public void examine(PreparedSubmission submission, FactCollector facts) {
    if (submission.program() instanceof ProgramUnderTest program) {
      List<String> tasks = submission.assignment().tasksOf(KIND).stream().map(Task::id).toList();
      for (Case each : submission.assignment().cases()) {
        if (tasks.contains(each.task())) {
          examine(program, each, submission.assignment().limits(), facts);
        }
      }
    }
  }

  private static void examine(
      ProgramUnderTest program, Case testCase, Limits limits, FactCollector facts) {
    CaseResult plain = facts.resultOf(testCase);
    Optional<Mishandled> found =
        plain.passed() ? firstMishandled(program, testCase, limits) : Optional.empty();
    if (found.isEmpty()) {
      return;
    }
    Mishandled run = found.get();
    Failure failure = Verdicts.failure(testCase, run.expected(), run.outcome(), limits);
    String summary =
        "When its malloc number " + run.nth() + " returns NULL: " + failure.cause().summary();
    CaseResult failed =
        plain.failing(
            Verdicts.verdict(run.outcome(), run.expected()),
            failure.withCause(new Cause(Cause.Kind.ALLOCATION, "", summary)),
            testCase.behaviours());
    // Malloc is blamed only if the failure comes again in the same place.
    Optional<Mishandled> again = firstMishandled(program, testCase, limits);
    facts.put(again.isPresent() && again.get().nth() == run.nth() ? failed : failed.asFlaky());
  }

  /** A run in which the nth allocation failed, with what it should have done on giving up. */
  public record Mishandled(int nth, Expected expected, Outcome outcome) {}

  /** Returns what is expected from a program that gives up after it has printed this much. */
  public static Expected givingUp(Expected expectedWithoutFailure, int printed) {
    return new Expected(
        Arrays.copyOf(expectedWithoutFailure.stdout(), printed), MESSAGE.getBytes(UTF_8), 1);
  }

  /** What was printed before the failure stays, however far the program had got. */
  public static Expected givingUp(Expected expectedWithoutFailure, Outcome seen) {
    int agreed = Arrays.mismatch(expectedWithoutFailure.stdout(), seen.stdout());
    return givingUp(
        expectedWithoutFailure, agreed < 0 ? expectedWithoutFailure.stdout().length : agreed);
  }

  /** Returns the first run in which the program neither coped nor gave up properly. */
  public static Optional<Mishandled> firstMishandled(
      ProgramUnderTest program, Case testCase, Limits limits) {
    Expected expectedWithoutFailure = Verdicts.expected(testCase, limits);
    for (int nth = 1; nth <= MAX_ALLOCATIONS; nth++) {
      Optional<InstrumentedRun> run = program.runOne(testCase, limits, Instrument.failing(nth));
      if (run.isEmpty()) {
        break;
      }
      Outcome outcome = run.get().outcome();
      Expected givingUp = givingUp(expectedWithoutFailure, outcome);
      if (Verdicts.verdict(outcome, expectedWithoutFailure) != Verdict.PASS
          && Verdicts.verdict(outcome, givingUp) != Verdict.PASS) {
        return Optional.of(new Mishandled(nth, givingUp, outcome));
      }
    }
    return Optional.empty();
  }
}
