package monty.grader.cli;

import java.util.ArrayList;
import java.util.List;

/** The text of {@code --help}. */
final class Help {
  private Help() {}

  static List<String> overview(List<Command> commands) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Usage: grader COMMAND [OPTION...]",
                "",
                "Tests and grades interpreters of Monty 0.98.",
                ""));
    commands.forEach(
        command -> lines.add(String.format("  %-9s%s", command.name(), command.summary())));
    lines.addAll(
        List.of(
            "",
            "grader COMMAND --help lists a command's options; grader --version gives the version.",
            "",
            "Exit codes: 0 success; 1 a case failed, or fuzz or bless --check found a difference;",
            "2 a wrong call or unusable input; 3 a fault of the grader or the machine."));
    return lines;
  }

  static List<String> of(Command command) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Usage: grader " + command.name() + " " + command.syntax(),
                "",
                command.summary(),
                "",
                "Options (defaults in brackets):"));
    for (Flag flag : Arguments.flagsOf(command)) {
      lines.add(String.format("  %-26s%s", flag + " " + flag.argument, flag.description));
    }
    return lines;
  }
}
