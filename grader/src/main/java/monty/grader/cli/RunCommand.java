package monty.grader.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import monty.grader.check.memory.HeapMode;
import monty.grader.result.Header;
import monty.grader.run.GradingRun;
import monty.grader.run.Publisher;
import monty.grader.run.Reports;
import monty.grader.run.RunOptions;
import monty.grader.suite.Range;

/** {@code grader run}. */
final class RunCommand implements Command {
  @Override
  public String name() {
    return "run";
  }

  @Override
  public String syntax() {
    return "[SUITE | SCRIPT.m] [--binary FILE | --source DIR | --submissions DIR_OR_ZIP] [OPTION...]";
  }

  @Override
  public String summary() {
    return "Runs a suite (the shipped one by default) through the reference, a program or a class.";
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
    RunOptions options = options(arguments);
    double failUnder = arguments.failUnder(100);
    Sandboxes.mode(arguments);
    ReportStep reportStep = new ReportStep(arguments, console);
    List<Path> unseen = List.of(options.suite(), reportStep.outputs().folder());
    GradingRun run =
        new GradingRun(
            options,
            new Publisher(reportStep.outputs()),
            () -> Sandboxes.open(arguments, unseen, console),
            new RunPrinter(console, options.subject() == Header.Subject.CLASS));
    return reportStep.runAndReport(() -> run.start(failUnder));
  }

  private static RunOptions options(Arguments arguments) {
    // The launcher knows where the shipped suite is, and a bare jar has none.
    Optional<Path> shipped =
        Optional.ofNullable(System.getProperty("monty.suite"))
            .map(path -> Path.of(path).normalize());
    Path suite =
        arguments.paths(shipped.isPresent() ? 0 : 1, 1).stream()
            .findFirst()
            .or(() -> shipped)
            .orElseThrow();
    Optional<Flag> given = arguments.oneOf(Flag.BINARY, Flag.SOURCE, Flag.SUBMISSIONS);
    Header.Subject subject =
        switch (given.orElse(Flag.HELP)) {
          case BINARY -> Header.Subject.BINARY;
          case SOURCE -> Header.Subject.SOURCE;
          case SUBMISSIONS -> Header.Subject.CLASS;
          default -> Header.Subject.REFERENCE;
        };
    HeapMode heap = arguments.keyword(Flag.HEAP, HeapMode.values(), HeapMode.AUDIT);
    return new RunOptions(
        suite,
        arguments.filter(),
        subject,
        subject == Header.Subject.CLASS
            ? arguments.paths(Flag.SUBMISSIONS)
            : List.of(given.flatMap(arguments::path).orElse(suite)),
        given.isPresent() ? heap : HeapMode.OFF,
        arguments::limits,
        (int) arguments.number(Flag.FUZZ, new Range(0, FuzzCommand.MAX_RUNS, true), 0),
        new RunOptions.Schedule(arguments.shard(), arguments.jobs(), arguments.has(Flag.RESUME)));
  }
}
