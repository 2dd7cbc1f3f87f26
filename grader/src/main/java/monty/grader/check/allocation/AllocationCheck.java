package monty.grader.check.allocation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import monty.grader.check.Check;
import monty.grader.check.Kind;
import monty.grader.check.Notes;
import monty.grader.check.Work;
import monty.grader.check.cases.Verdicts;
import monty.grader.check.memory.HeapAudit;
import monty.grader.check.memory.WatchedProgram;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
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
          new TaskKind("allocation", TaskKind.Material.FOLDER, TaskKind.Needs.PROGRAM, List.of()),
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
      firstMishandled(program, testCase, limits, Starved::isRight)
          .ifPresent(
              run -> {
                Failure failure =
                    Verdicts.failure(testCase, run.givingUp(run.outcome()), run.outcome(), limits);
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
                        Verdicts.verdict(run.outcome(), run.givingUp(run.outcome())),
                        failure.withCause(cause),
                        testCase.behaviours()));
              });
    }
  }

  /**
   * A run in which the nth allocation failed.
   *
   * @param coping what the program does if it manages without
   */
  public record Starved(int nth, Request request, Expected coping, Outcome outcome) {
    /** What was printed before the failure stays, however far the program had got. */
    public Expected givingUp(Outcome seen) {
      int agreed = Arrays.mismatch(coping.stdout(), seen.stdout());
      return new Expected(
          agreed < 0 ? coping.stdout() : Arrays.copyOf(coping.stdout(), agreed), MESSAGE, 1);
    }

    /** Whether the program coped, or gave up properly. */
    public boolean isRight() {
      return choices(outcome).stream()
          .anyMatch(expected -> Verdicts.verdict(outcome, expected) == Verdict.PASS);
    }

    /** Returns the results that would do for such an outcome. */
    public List<Expected> choices(Outcome seen) {
      return List.of(givingUp(seen), coping);
    }
  }

  /** Returns the first run in which the program neither coped nor gave up properly. */
  public static Optional<Starved> firstMishandled(
      WatchedProgram program, Case testCase, Limits limits, Predicate<Starved> right) {
    Expected coping = Verdicts.expected(testCase, limits);
    for (int nth = 1; nth <= MAX_ALLOCATIONS && program.canFailAllocations(); nth++) {
      Request request = HeapAudit.failing(program.plain().request(testCase, limits), nth);
      Outcome outcome = program.plain().runAll(List.of(request)).get(0);
      if (!HeapAudit.failedAnAllocation(outcome)) {
        break;
      }
      Starved run = new Starved(nth, request, coping, outcome);
      if (!right.test(run)) {
        return Optional.of(run);
      }
    }
    return Optional.empty();
  }
}
