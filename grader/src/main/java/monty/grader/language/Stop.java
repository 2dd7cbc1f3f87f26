package monty.grader.language;

import monty.grader.text.Keyword;

/** Why a line ends the run, if it does. */
public enum Stop implements Keyword {
  NONE,
  TOO_SHORT,
  /** The top is a divisor of 0. */
  ZERO,
  /** The top is no ASCII character. */
  RANGE,
  NO_ARGUMENT,
  BAD_ARGUMENT,
  UNKNOWN_WORD,
  /** The rules are open here, so nothing may be concluded. */
  OPEN
}
