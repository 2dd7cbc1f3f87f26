package monty.grader.check.allocation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import monty.grader.check.Check;
import monty.grader.check.ExternalProgram;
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
          new TaskKind("allocation", TaskKind.Material.FOLDER),
          scope -> scope.watchesHeap() || scope.subject() == Header.Subject.REFERENCE,
          assignment -> new AllocationCheck());

  private static final int MAX_ALLOCATIONS = 64;
  private static final byte[] MESSAGE = "Error: malloc failed\n".getBytes(UTF_8);

  @Override
  public void examine(Work work, Notes notes) {
    if (work.program() instanceof WatchedProgram program && program.canFailAllocations()) {
      List<String> tasks = work.assignment().tasksOf(KIND).stream().map(Task::id).toList();
      for (Case each : work.assignment().cases()) {
        if (tasks.contains(each.task())) {
          notes.put(apply(program.plain(), each, notes.resultOf(each), work.assignment().limits()));
        }
      }
    }
  }

  /** Returns the case's plain result, unless a failed allocation is mishandled. */
  private static CaseResult apply(
      ExternalProgram program, Case testCase, CaseResult plain, Limits limits) {
    if (!plain.passed()) {
      return plain;
    }
    Expected coping = Verdicts.expected(testCase, limits);
    for (int nth = 1; nth <= MAX_ALLOCATIONS; nth++) {
      Request request = HeapAudit.failing(program.request(testCase, limits), nth);
      Outcome outcome = program.runAll(List.of(request)).get(0);
      if (!HeapAudit.failedAnAllocation(outcome)) {
        break;
      }
      // What was printed before the failure stays, however far the program had got.
      int agreed = Arrays.mismatch(coping.stdout(), outcome.stdout());
      Expected givingUp =
          new Expected(
              agreed < 0 ? coping.stdout() : Arrays.copyOf(coping.stdout(), agreed), MESSAGE, 1);
      Verdict verdict = Verdicts.verdict(outcome, givingUp);
      if (verdict != Verdict.PASS && Verdicts.verdict(outcome, coping) != Verdict.PASS) {
        Failure failure = Verdicts.failure(testCase, givingUp, outcome, limits);
        String summary =
            "When its malloc number " + nth + " returns NULL: " + failure.cause().summary();
        return plain.failing(
            verdict, failure.withCause(new Cause(Cause.Kind.ALLOCATION, "", summary)));
      }
    }
    return plain;
  }
}
