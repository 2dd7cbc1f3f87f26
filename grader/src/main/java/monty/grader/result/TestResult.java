package monty.grader.result;

import monty.grader.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * One test, as CI counts them: a case, or something else that a run can fail on, such as the build.
 *
 * @param message why it did not pass
 */
public record TestResult(String name, Kind kind, String message, @Nullable CaseResult testCase) {
  /** JUnit's four results. */
  public enum Kind implements Keyword {
    PASSED,
    FAILURE,
    ERROR,
    SKIPPED
  }

  public boolean fails() {
    return kind == Kind.FAILURE || kind == Kind.ERROR;
  }
}
