package monty.grader.check.memory;

import monty.grader.text.Keyword;

/** The values of {@code --heap}. */
public enum HeapMode implements Keyword {
  AUDIT,
  VALGRIND,
  OFF
}
