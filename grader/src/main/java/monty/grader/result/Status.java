package monty.grader.result;

import monty.grader.text.Keyword;

/** What became of one submission. */
public enum Status implements Keyword {
  GRADED,
  /** It did not build, or was refused before that. */
  BUILD_FAILED,
  /** A fault of the grader or the machine. The score is no grade. */
  ERROR
}
