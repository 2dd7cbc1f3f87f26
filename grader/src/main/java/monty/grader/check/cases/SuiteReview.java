package monty.grader.check.cases;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import monty.grader.check.Assignment;
import monty.grader.check.Reference;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;
import monty.grader.text.Difference;

/** Checks a suite against the reference, before anyone is graded by it. */
public final class SuiteReview {

  private SuiteReview() {}

  /** Says, by their ids, why even a correct program would fail some cases. */
  public static Map<String, String> doubts(Assignment assignment) {
    Map<String, String> doubts = new ConcurrentHashMap<>();
    assignment.allCases().parallelStream()
        .forEach(
            each -> doubt(each, assignment.limits()).ifPresent(why -> doubts.put(each.id(), why)));
    return doubts;
  }

  private static Optional<String> doubt(Case each, Limits limits) {
    Outcome answer = Reference.answer(each, limits);
    if (answer.ending() != Ending.EXITED) {
      return Optional.of(
          "even the reference " + answer.ending().describe(limits) + "; raise --output-limit");
    }
    if (each.expected() == null || Verdicts.verdict(answer, each.expected()) == Verdict.PASS) {
      return Optional.empty();
    }
    return Optional.of(
        "the expected files disagree with the reference: " + disagreement(each.expected(), answer));
  }

  private static String disagreement(Expected expected, Outcome answer) {
    return disagreement("stdout", expected.stdout(), answer.stdout())
        .or(() -> disagreement("stderr", expected.stderr(), answer.stderr()))
        .orElse("the exit code is " + expected.exitCode() + ", not " + answer.code());
  }

  private static Optional<String> disagreement(String stream, byte[] expected, byte[] answer) {
    return Difference.between(expected, answer)
        .map(
            at -> "line %s of %s is %s, not %s".formatted(at.line(), stream, at.one(), at.other()));
  }
}
