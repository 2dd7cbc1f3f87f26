package monty.grader.result;

import monty.grader.text.Keyword;

/**
 * What the evidence says about a failure.
 *
 * @param subject the opcode, message or stream that it concerns; may be empty
 * @param summary one sentence for the student
 */
public record Cause(Kind kind, String subject, String summary) {

  public static final Cause FLAKY =
      new Cause(Kind.FLAKY, "", "The program is flaky: its results differ from run to run.");

  /** The usual causes. */
  public enum Kind implements Keyword {
    MISSING_OPCODE,
    ERROR_ON_STDOUT,
    OUTPUT_ON_STDERR,
    LINE_NUMBER,
    MISSPELT_MESSAGE,
    MISSING_NEWLINE,
    EXIT_CODE,
    CRASH_AFTER_OUTPUT,
    ALLOCATION,
    BRAINFUCK,
    MISSED_ERROR,
    UNEXPECTED_ERROR,
    CRASH,
    LIMIT,
    /** The results vary, so no cause is claimed. */
    FLAKY,
    UNKNOWN
  }
}
