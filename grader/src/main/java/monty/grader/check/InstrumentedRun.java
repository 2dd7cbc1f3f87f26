package monty.grader.check;

import java.util.List;
import monty.grader.execution.Outcome;
import monty.grader.suite.Case;

/**
 * A run, with what its instruments have reported.
 *
 * @param misuses those that the guard saw
 * @param hits the blocks that it went through, in order, if it was traced
 */
public record InstrumentedRun(
    Case testCase, Outcome outcome, List<Misuse> misuses, List<Hit> hits) {
  /** Describes a run without instruments. */
  public static InstrumentedRun of(Case testCase, Outcome outcome) {
    return new InstrumentedRun(testCase, outcome, List.of(), List.of());
  }
}
