package monty.grader.check.cases;

import java.util.List;
import monty.grader.result.Behaviour;
import monty.grader.result.Cause;

/**
 * A way in which a run's results are wrong that leaves plain what was meant, such as an error on
 * the wrong stream.
 *
 * @param keys two slips are the same if they share one
 * @param ofError whether the words are about the error message, and lack their subject
 * @param shared where it is charged if it is not one opcode's alone
 */
public record Slip(
    Cause.Kind kind, List<String> keys, boolean ofError, String words, Behaviour.Shared shared) {
  /** Says it of this message, if it is about one. */
  public String saidOf(String message) {
    return ofError ? message + " " + words : words;
  }

  Cause cause() {
    return new Cause(kind, keys.get(keys.size() - 1), saidOf("The error message") + ".");
  }
}
