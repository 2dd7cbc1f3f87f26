package monty.grader.cli;

import java.util.List;
import java.util.stream.Stream;

/** The text of {@code --help}. */
final class Help {
  private static final String OVERVIEW =
      """
      Usage: grader COMMAND [OPTION...]

      Tests and grades interpreters of Monty 0.98.

      %s
      grader COMMAND --help lists a command's options; grader --version gives the version.

      Exit codes: 0 success; 1 a case failed, or fuzz or bless --check found a difference;
      2 a wrong call or unusable input; 3 a fault of the grader or the machine.
      """;
  private static final String OF_A_COMMAND =
      "Usage: grader %s %s\n\n%s\n\nOptions (defaults in brackets):\n%s";

  private Help() {}

  static Stream<String> overview(List<Command> commands) {
    StringBuilder rows = new StringBuilder();
    commands.forEach(each -> rows.append("  %-9s%s\n".formatted(each.name(), each.summary())));
    return OVERVIEW.formatted(rows).lines();
  }

  static Stream<String> of(Command command) {
    StringBuilder rows = new StringBuilder();
    for (Flag flag : Arguments.flagsOf(command)) {
      rows.append("  %-26s%s\n".formatted(flag + " " + flag.argument, flag.description));
    }
    return OF_A_COMMAND
        .formatted(command.name(), command.syntax(), command.summary(), rows)
        .lines();
  }
}
