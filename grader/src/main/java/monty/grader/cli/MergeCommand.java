package monty.grader.cli;

import java.nio.file.Path;
import java.util.List;
import monty.grader.run.Publisher;

/** {@code grader merge}. */
final class MergeCommand implements Command {
  @Override
  public String name() {
    return "merge";
  }

  @Override
  public String syntax() {
    return "DIR... --out DIR [OPTION...]";
  }

  @Override
  public String summary() {
    return "Joins the reports of shards, or renders one report again.";
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        Flag.OUT,
        Flag.FAIL_UNDER,
        Flag.ROSTER,
        Flag.ADJUST,
        Flag.GRADEBOOK,
        Flag.GRADEBOOK_COLUMN,
        Flag.GRADESCOPE);
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) {
    List<Path> folders = arguments.paths(1, Integer.MAX_VALUE);
    ReportStep reportStep = new ReportStep(arguments, console);
    return reportStep.runAndReport(
        () -> new Publisher(reportStep.outputs()).merge(folders, arguments::failUnder));
  }
}
