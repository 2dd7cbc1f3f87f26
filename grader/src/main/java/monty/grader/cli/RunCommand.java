package monty.grader.cli;

import java.util.EnumSet;
import java.util.List;
import monty.grader.run.Reports;

/** {@code grader run}. */
final class RunCommand implements Command {
  @Override
  public String name() {
    return "run";
  }

  @Override
  public String syntax() {
    return "SUITE [--binary FILE | --source DIR | --submissions DIR_OR_ZIP] [OPTION...]";
  }

  @Override
  public String summary() {
    return "Runs a suite through the reference, one program or a whole class.";
  }

  @Override
  public List<Flag> flags() {
    return List.copyOf(EnumSet.range(Flag.BINARY, Flag.GRADESCOPE));
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) {
    Thread preparation = new Thread(Reports::prepare, "prepare-reports");
    preparation.setDaemon(true);
    preparation.start();
    return new GradingRun(new RunPlan(arguments), arguments, console).start();
  }
}
