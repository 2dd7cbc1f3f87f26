package monty.grader.cli;

import java.nio.file.Path;
import java.util.List;
import monty.grader.output.OutputLock;
import monty.grader.result.Header;
import monty.grader.run.Summary;

/** {@code grader merge}. */
final class MergeCommand {
  static final Command COMMAND =
      new Command(
          "merge",
          "DIR... --out DIR [OPTION...]",
          "Joins the reports of shards, or renders one report again.",
          List.of(
              Flag.OUT,
              Flag.FAIL_UNDER,
              Flag.ROSTER,
              Flag.ADJUST,
              Flag.GRADEBOOK,
              Flag.GRADEBOOK_COLUMN,
              Flag.GRADESCOPE),
          MergeCommand::run);

  private MergeCommand() {}

  private static ExitCode run(Arguments arguments, Console console) {
    List<Path> folders = arguments.paths(1, Integer.MAX_VALUE);
    ReportStep reports = new ReportStep(arguments, List.of(), console);
    OutputLock lock = new OutputLock(arguments.out());
    try (lock) {
      Summary summary =
          reports.teacher.merge(
              folders, usual -> OptionValues.passRule(arguments, usual), reports.ofOneProgram());
      return summary.header.subject() == Header.Subject.CLASS
          ? reports.printClass(summary)
          : reports.printProgram(summary);
    }
  }
}
