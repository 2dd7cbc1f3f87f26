package monty.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import monty.grader.build.BuildCache;
import monty.grader.check.memory.HeapMode;
import monty.grader.classroom.ClassRun;
import monty.grader.classroom.InputOptions;
import monty.grader.classroom.ResumeFiles;
import monty.grader.execution.Sandbox;
import monty.grader.intake.Submission;
import monty.grader.output.OutputFilter;
import monty.grader.output.OutputFolder;
import monty.grader.result.Header;
import monty.grader.result.PassRule;
import monty.grader.result.Shard;
import monty.grader.run.Executable;
import monty.grader.run.PlainRun;
import monty.grader.run.ProgramReports;
import monty.grader.run.ProgramSubject;
import monty.grader.run.RunListener;
import monty.grader.run.RunOptions;
import monty.grader.run.RunPlan;
import monty.grader.run.SourceSubject;
import monty.grader.run.Subject;
import monty.grader.suite.Range;
import monty.grader.text.BadInput;
import monty.grader.text.Words;

/** {@code grader run}. */
final class RunCommand {
  private static final int MAX_REPEAT = 100_000;

  static final Command COMMAND =
      new Command(
          "run",
          "[FOLDER | SCRIPT.m]... [--binary FILE | --source DIR | --submissions DIR_OR_ZIP] [OPTION...] [-- COMMAND...]",
          "Runs a suite (the shipped one by default) through the reference, a program or a class.",
          List.copyOf(EnumSet.range(Flag.BINARY, Flag.GRADESCOPE)),
          RunCommand::run);

  private RunCommand() {}

  private static ExitCode run(Arguments arguments, Console console) {
    RunOptions options = options(arguments);
    Sandboxes.mode(arguments);
    if (arguments.has(Flag.WATCH)) {
      for (Flag other : List.of(Flag.SUBMISSIONS, Flag.LIST, Flag.RESUME)) {
        if (arguments.has(other)) {
          throw new BadInput(Flag.WATCH + " and " + other + " cannot be used together");
        }
      }
    }
    RunListener listener = new RunPrinter(console);
    if (arguments.has(Flag.LIST)) {
      Shard part = arguments.has(Flag.SUBMISSIONS) ? Shard.WHOLE : options.schedule().shard();
      RunPlan.select(options.discover(listener), options, part)
          .assignment
          .caseIds()
          .forEach(console::line);
      return ExitCode.SUCCESS;
    }
    if (options.subject() == Header.Subject.REFERENCE) {
      console.warnings(
          arguments.unused(
              "unless a program is named",
              Flag.ENV,
              Flag.MEMORY_LIMIT,
              Flag.SANDBOX,
              Flag.IMAGE,
              Flag.HEAP,
              Flag.FUZZ));
    }
    if (!options.subject().hasSources()) {
      console.warnings(arguments.unused("without --source or --submissions", Flag.RESUME));
    }
    ReportStep reports = new ReportStep(arguments, options.selection().paths(), console);
    List<Path> unseen =
        Stream.concat(options.selection().paths().stream(), Stream.of(options.out())).toList();
    Supplier<Sandbox> sandboxes = () -> Sandboxes.open(arguments, unseen, console);
    if (arguments.has(Flag.SUBMISSIONS)) {
      Optional<Double> credit =
          arguments.has(Flag.LATE_CREDIT)
              ? Optional.of(arguments.number(Flag.LATE_CREDIT, new Range(0, 1, false), 1))
              : Optional.empty();
      InputOptions inputs =
          new InputOptions(
              arguments.paths(Flag.SUBMISSIONS), OptionValues.deadline(arguments, console), credit);
      return reports.printClass(
          ClassRun.start(options, inputs, sandboxes, reports.teacher, listener));
    }
    console.warnings(
        arguments.unused("without " + Flag.SUBMISSIONS, Flag.DEADLINE, Flag.LATE_CREDIT));
    if (arguments.has(Flag.WATCH)) {
      return watch(arguments, options, sandboxes.get(), console);
    }
    Subject subject = subject(arguments, sandboxes, new BuildCache(false), console);
    if (arguments.has(Flag.RESUME) && subject instanceof SourceSubject sources) {
      subject = new ResumeFiles(arguments.out(), listener).resuming(sources);
    }
    return reports.printProgram(PlainRun.start(options, subject, reports::publisher, listener));
  }

  /** The shipped suite does not change, so only a suite that the user names is watched. */
  private static ExitCode watch(
      Arguments arguments, RunOptions options, Sandbox sandbox, Console console) {
    List<Path> watched = new ArrayList<>(arguments.paths(0, Integer.MAX_VALUE));
    arguments.path(Flag.SOURCE).ifPresent(watched::add);
    arguments.path(Flag.BINARY).ifPresent(watched::add);
    arguments.program.stream().map(Path::of).filter(Files::isRegularFile).forEach(watched::add);
    BuildCache cache = new BuildCache(true);
    // A wrong call is an error at once. Later, what cannot be read may be put right by a save.
    subject(arguments, () -> sandbox, cache, console);
    options.discover(new RunListener() {});
    return new Watch(
            options,
            sandbox,
            own -> subject(arguments, () -> own, cache, console),
            () -> new ReportStep(arguments, options.selection().paths(), console),
            console)
        .run(watched);
  }

  /** Takes the words as they came, since it may be they that made no sense. */
  static void couldNotStart(List<String> words, String reason, Console console) {
    List<String> warnings = new ArrayList<>();
    Path out = Arguments.outAmong(words);
    try {
      if (!words.contains(Flag.LIST.toString())) {
        ProgramReports.withdraw(out, reason, warnings);
      }
    } catch (IOException e) {
      warnings.add(
          out.resolve(OutputFolder.JUNIT)
              + " is an earlier run's, and cannot be replaced: "
              + Words.reason(e));
    } catch (BadInput e) {
      Diagnostics.note("the earlier junit.xml is left alone", e);
    }
    console.warnings(warnings);
  }

  private static Subject subject(
      Arguments arguments, Supplier<Sandbox> sandboxes, BuildCache cache, Console console) {
    Optional<Executable> executable = OptionValues.executable(arguments, console);
    if (executable.isPresent()) {
      return new ProgramSubject(executable.get(), sandboxes);
    }
    if (!arguments.has(Flag.SOURCE)) {
      return Subject.REFERENCE;
    }
    Submission work =
        Submission.at(arguments.path(Flag.SOURCE).orElseThrow(), new OutputFilter(arguments.out()));
    return new SourceSubject(work.student(), work::read, sandboxes, cache);
  }

  private static RunOptions options(Arguments arguments) {
    // The launcher knows where the shipped suite is, and a bare jar has none.
    String shipped = System.getProperty("monty.suite");
    List<Path> paths = arguments.paths(shipped == null ? 1 : 0, Integer.MAX_VALUE);
    Optional<Flag> given = arguments.oneOf(Flag.BINARY, Flag.SOURCE, Flag.SUBMISSIONS);
    Header.Subject subject =
        switch (given.orElse(Flag.HELP)) {
          case BINARY -> Header.Subject.BINARY;
          case SOURCE -> Header.Subject.SOURCE;
          case SUBMISSIONS -> Header.Subject.CLASS;
          default -> arguments.program.isEmpty() ? Header.Subject.REFERENCE : Header.Subject.BINARY;
        };
    HeapMode heap = arguments.keyword(Flag.HEAP, HeapMode.values(), HeapMode.AUDIT);
    if (heap != HeapMode.OFF && OptionValues.variables(arguments).containsKey("LD_PRELOAD")) {
      throw new BadInput("the memory audit needs LD_PRELOAD for itself; add " + Flag.HEAP + " off");
    }
    return new RunOptions(
        OptionValues.selection(
            arguments, paths.isEmpty() ? List.of(Path.of(shipped).normalize()) : paths),
        subject,
        arguments.out(),
        new RunOptions.Running(
            subject == Header.Subject.REFERENCE ? HeapMode.OFF : heap,
            usual -> OptionValues.limits(arguments, usual),
            OptionValues.variables(arguments),
            (int) arguments.number(Flag.REPEAT, new Range(1, MAX_REPEAT, true), 1),
            (int) arguments.number(Flag.FUZZ, new Range(0, FuzzCommand.MAX_RUNS, true), 0)),
        OptionValues.passRule(arguments, new PassRule(100, false, arguments.has(Flag.STRICT))),
        new RunOptions.Schedule(
            OptionValues.shard(arguments),
            OptionValues.jobs(arguments),
            arguments.has(Flag.RESUME)));
  }
}
