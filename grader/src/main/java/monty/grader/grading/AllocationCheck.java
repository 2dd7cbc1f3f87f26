package monty.grader.grading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.heap.HeapAudit;
import monty.grader.result.CaseResult;
import monty.grader.result.Cause;
import monty.grader.result.Failure;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;

/** Runs a case again and again, failing the program's first allocation, then its second, and on. */
final class AllocationCheck {
  private static final int MAX_ALLOCATIONS = 64;
  private static final byte[] MESSAGE = "Error: malloc failed\n".getBytes(UTF_8);

  private AllocationCheck() {}

  /** Returns the case's plain result, unless a failed allocation is mishandled. */
  static CaseResult apply(ExternalProgram program, Case testCase, CaseResult plain, Limits limits) {
    if (!plain.passed() || !program.heap().canFailAllocations()) {
      return plain;
    }
    Expected coping = Judge.expected(testCase, limits);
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
      Verdict verdict = Judge.verdict(outcome, givingUp);
      if (verdict != Verdict.PASS && Judge.verdict(outcome, coping) != Verdict.PASS) {
        Failure failure = Judge.failure(testCase, givingUp, outcome, limits);
        String summary =
            "When its malloc number " + nth + " returns NULL: " + failure.cause().summary();
        return plain.failing(
            verdict, failure.withCause(new Cause(Cause.Kind.ALLOCATION, "", summary)));
      }
    }
    return plain;
  }
}
