package monty.grader.check.allocation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import monty.grader.check.Check;
import monty.grader.check.Kind;
import monty.grader.check.Notes;
import monty.grader.check.Work;
import monty.grader.check.cases.Verdicts;
import monty.grader.check.memory.HeapAudit;
import monty.grader.check.memory.WatchedProgram;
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
  public static final Kind KIND =
      new Kind(
          new TaskKind("allocation", TaskKind.Material.FOLDER, true),
          scope -> scope.watchesHeap() || scope.subject() == Header.Subject.REFERENCE,
          assignment -> new AllocationCheck());

  private static final int MAX_ALLOCATIONS = 64;
  private static final byte[] MESSAGE = "Error: malloc failed\n".getBytes(UTF_8);

  @Override
  public void examine(Work work, Notes notes) {
    if (work.program() instanceof WatchedProgram program) {
      List<String> tasks = work.assignment().tasksOf(KIND).stream().map(Task::id).toList();
      for (Case each : work.assignment().cases()) {
        if (tasks.contains(each.task())) {
          examine(program, each, work.assignment().limits(), notes);
        }
      }
    }
  }

  private static void examine(WatchedProgram program, Case testCase, Limits limits, Notes notes) {
    CaseResult plain = notes.resultOf(testCase);
    if (plain.passed()) {
      firstMishandled(
              program,
              testCase,
              limits,
              (expected, outcome) -> Verdicts.verdict(outcome, expected) == Verdict.PASS)
          .ifPresent(
              run -> {
                Failure failure = Verdicts.failure(testCase, run.expected(), run.outcome(), limits);
                Cause cause =
                    new Cause(
                        Cause.Kind.ALLOCATION,
                        "",
                        "When its malloc number "
                            + run.nth()
                            + " returns NULL: "
                            + failure.cause().summary());
                notes.put(
                    plain.failing(
                        Verdicts.verdict(run.outcome(), run.expected()),
                        failure.withCause(cause),
                        testCase.behaviours()));
              });
    }
  }

  /**
   * A run in which the nth allocation failed, and the program neither coped nor gave up properly.
   */
  public record Mishandled(int nth, Expected expected, Outcome outcome) {}

  /** {@code right} says whether an outcome will do for the expected one. */
  public static Optional<Mishandled> firstMishandled(
      WatchedProgram program, Case testCase, Limits limits, BiPredicate<Expected, Outcome> right) {
    Expected coping = Verdicts.expected(testCase, limits);
    for (int nth = 1; nth <= MAX_ALLOCATIONS && program.canFailAllocations(); nth++) {
      Outcome outcome =
          program
              .plain()
              .runAll(List.of(HeapAudit.failing(program.plain().request(testCase, limits), nth)))
              .get(0);
      if (!HeapAudit.failedAnAllocation(outcome)) {
        break;
      }
      // What was printed before the failure stays, however far the program had got.
      int agreed = Arrays.mismatch(coping.stdout(), outcome.stdout());
      Expected givingUp =
          new Expected(
              agreed < 0 ? coping.stdout() : Arrays.copyOf(coping.stdout(), agreed), MESSAGE, 1);
      if (!right.test(givingUp, outcome) && !right.test(coping, outcome)) {
        return Optional.of(new Mishandled(nth, givingUp, outcome));
      }
    }
    return Optional.empty();
  }
}
