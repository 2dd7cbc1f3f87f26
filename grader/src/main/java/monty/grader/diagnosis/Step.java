package monty.grader.diagnosis;

import monty.grader.text.Keyword;

/**
 * A line, with the state in which it is reached.
 *
 * @param afterOtherOutput whether a different opcode has printed before it
 */
record Step(ScriptLine line, Stop stop, int depth, boolean queue, boolean afterOtherOutput) {
  /** Why a line ends the run, if it does. */
  enum Stop implements Keyword {
    NONE,
    TOO_SHORT,
    ZERO,
    RANGE,
    NO_ARGUMENT,
    BAD_ARGUMENT,
    UNKNOWN_WORD,
    /** The rules are open here, so nothing may be concluded. */
    OPEN
  }

  boolean goesOn() {
    return stop == Stop.NONE;
  }
}
