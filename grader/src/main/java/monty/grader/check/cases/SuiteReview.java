package monty.grader.check.cases;

import java.util.List;
import java.util.Optional;
import monty.grader.check.Assignment;
import monty.grader.check.Reference;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;
import monty.grader.text.Difference;
import monty.grader.text.Warnings;

/** Checks a suite against the reference, before anyone is graded by it. */
public final class SuiteReview {

  private SuiteReview() {}

  /** Names the cases that even a correct program would fail. */
  public static List<String> about(Assignment assignment) {
    Limits limits = assignment.limits();
    Warnings doubts = new Warnings();
    for (Case each : assignment.cases()) {
      Outcome answer = Reference.answer(each, limits);
      String doubt = "";
      if (answer.ending() != Ending.EXITED) {
        doubt = "even the reference " + answer.ending().describe(limits) + "; raise --output-limit";
      } else if (each.expected() != null
          && Verdicts.verdict(answer, each.expected()) != Verdict.PASS) {
        doubt =
            "the expected files disagree with the reference: "
                + disagreement(each.expected(), answer);
      }
      if (!doubt.isEmpty()) {
        doubts.add(doubt, each.id() + ": " + doubt);
      }
    }
    return doubts.messages();
  }

  private static String disagreement(Expected expected, Outcome answer) {
    return disagreement("stdout", expected.stdout(), answer.stdout())
        .or(() -> disagreement("stderr", expected.stderr(), answer.stderr()))
        .orElse("the exit code is " + expected.exitCode() + ", not " + answer.code());
  }

  private static Optional<String> disagreement(String stream, byte[] expected, byte[] answer) {
    return Difference.between(expected, answer)
        .map(
            at ->
                "line " + at.line() + " of " + stream + " is " + at.one() + ", not " + at.other());
  }
}
