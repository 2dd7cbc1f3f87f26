package monty.grader.result;

import java.util.Optional;
import java.util.Set;

/**
 * What a problem spoils, which decides where it is charged.
 *
 * @param opcodes those that it spoils, and the empty word if it spoils what is no opcode's
 * @param shared what it spoils for all opcodes, if it does
 * @param mayHide whether it keeps runs from reaching code that may have other bugs
 */
public record Impact(
    Kind kind, Set<String> opcodes, Optional<Behaviour.Shared> shared, boolean mayHide) {
  /** The kinds of bug that are charged in different ways. */
  public enum Kind {
    /** Nothing else can be judged. */
    FATAL,
    MISSING_OPCODE,
    /** A line does or prints the wrong thing. */
    WRONG_RESULT,
    /** A line leaves the right values, in a list on which other opcodes then fail. */
    DAMAGE,
    /** The results are right, but are put or worded wrongly. */
    SLIP,
    /** The results are right, and then the program crashes in place of cleaning up. */
    CRASH_ON_EXIT,
    MEMORY
  }
}
