package monty.grader.cli;

import java.util.List;

/** One of the grader's commands. */
interface Command {
  String name();

  /** Returns what follows the name on the command line. */
  String syntax();

  String summary();

  List<Flag> flags();

  ExitCode run(Arguments arguments, Console console);

  /** Hears that it could not do its work, even if that is because its words made no sense. */
  default void failed(List<String> words, String reason, Console console) {}
}
