package monty.grader.result;

import java.util.List;

/**
 * Where a case leaks, misuses memory or crashes.
 *
 * @param frames where, innermost first, as {@code function (file:line)}
 */
public record Backtrace(String caseId, String what, List<String> frames) {
  public String describe() {
    return what + ", in " + String.join(", from ", frames);
  }
}
