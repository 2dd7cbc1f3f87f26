package monty.grader.cli;

import java.util.List;
import java.util.function.BiFunction;

/**
 * One of the grader's commands.
 *
 * @param syntax what follows the name on the command line
 */
record Command(
    String name,
    String syntax,
    String summary,
    List<Flag> flags,
    BiFunction<Arguments, Console, ExitCode> action) {}
