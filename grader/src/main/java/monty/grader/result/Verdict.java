package monty.grader.result;

import monty.grader.text.Keyword;

/** What became of one case. */
public enum Verdict implements Keyword {
  PASS,
  WRONG,
  CRASH,
  TIMEOUT,
  OUTPUT_LIMIT,
  MEMORY_LIMIT,
  /** The reference ran a script that has no expected file, so nothing was checked. */
  UNCHECKED,
  /** There was nothing to run. */
  SKIPPED,
  /** A fault of the grader or the machine, never of the program. */
  ERROR
}
