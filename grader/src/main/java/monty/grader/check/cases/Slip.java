package monty.grader.check.cases;

import monty.grader.result.Behaviour.Shared;
import monty.grader.result.Cause;
import monty.grader.text.Keyword;

/**
 * A way in which a run's results are wrong that leaves plain what was meant, such as an error on
 * the wrong stream.
 *
 * @param words a sentence; without its subject if it is about the error message
 * @param message the error that was expected, without its particulars
 * @param edit for a misspelling, the letters that differ
 */
public record Slip(Kind kind, String words, String message, String edit) {
  /** Each has its cause in a report, and the behaviour that pays if all opcodes share it. */
  public enum Kind implements Keyword {
    ERROR_CRASH(Cause.Kind.CRASH_AFTER_OUTPUT, Shared.EXIT_CODE, true),
    ERROR_ON_STDOUT(Cause.Kind.ERROR_ON_STDOUT, Shared.STREAMS, true),
    OUTPUT_LOST(Cause.Kind.UNKNOWN, Shared.STREAMS, true),
    ERROR_EXIT(Cause.Kind.EXIT_CODE, Shared.EXIT_CODE, true),
    ERROR_TWICE(Cause.Kind.UNKNOWN, Shared.STREAMS, true),
    ERROR_NEWLINE(Cause.Kind.MISSING_NEWLINE, Shared.STREAMS, true),
    LINE_NUMBER(Cause.Kind.LINE_NUMBER, Shared.LINE_NUMBER, true),
    MISSPELT(Cause.Kind.MISSPELT_MESSAGE, Shared.STREAMS, true),
    OUTPUT_ON_STDERR(Cause.Kind.OUTPUT_ON_STDERR, Shared.STREAMS, false),
    EXTRA_STDOUT(Cause.Kind.UNKNOWN, Shared.STREAMS, false),
    EXTRA_STDERR(Cause.Kind.UNKNOWN, Shared.STREAMS, false),
    SUCCESS_EXIT(Cause.Kind.EXIT_CODE, Shared.EXIT_CODE, false);

    public final Shared shared;
    public final boolean ofError;
    private final Cause.Kind cause;

    Kind(Cause.Kind cause, Shared shared, boolean ofError) {
      this.cause = cause;
      this.shared = shared;
      this.ofError = ofError;
    }
  }

  /** One misspelling may spoil many messages in the same way, or one message in many ways. */
  public boolean isLike(Slip other) {
    return kind == other.kind && (edit.equals(other.edit) || message.equals(other.message));
  }

  public String subject() {
    return kind == Kind.MISSPELT ? message : kind.keyword();
  }

  /** Says it of this message, if it is about one. */
  public String saidOf(String noun) {
    return kind.ofError ? noun + " " + words : words;
  }

  Cause cause() {
    return new Cause(kind.cause, subject(), saidOf("The error message") + ".");
  }
}
