package monty.grader.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import monty.grader.build.BuildTools;
import monty.grader.build.Builder;
import monty.grader.check.ExternalProgram;
import monty.grader.check.cases.Verdicts;
import monty.grader.check.memory.HeapMode;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.diagnosis.fuzz.Fuzzer;
import monty.grader.execution.Limits;
import monty.grader.execution.Sandbox;
import monty.grader.execution.SupervisorPool;
import monty.grader.intake.Submission;
import monty.grader.output.OutputFilter;
import monty.grader.output.OutputLock;
import monty.grader.result.Build;
import monty.grader.result.Finding;
import monty.grader.run.Preflight;
import monty.grader.run.RunEnvironment;
import monty.grader.suite.BuildRules;
import monty.grader.suite.Case;
import monty.grader.suite.CaseFiles;
import monty.grader.suite.Expected;
import monty.grader.suite.Range;
import monty.grader.suite.SuiteSettings;
import monty.grader.text.BadInput;
import monty.grader.text.Refusal;
import monty.grader.text.Words;

/** {@code grader fuzz}. */
final class FuzzCommand {
  static final int DEFAULT_RUNS = 6000;
  static final int MAX_RUNS = 100_000_000;

  static final Command COMMAND =
      new Command(
          "fuzz",
          "(--binary FILE | --source DIR) [OPTION...]",
          "Looks for short scripts that a program gets wrong.",
          Flag.andThoseOfAProgram(Flag.BINARY, Flag.SOURCE, Flag.SEED, Flag.RUNS, Flag.OUT),
          FuzzCommand::run);

  private FuzzCommand() {}

  private static ExitCode run(Arguments arguments, Console console) {
    arguments.paths(0, 0);
    String usage = "usage: grader fuzz " + COMMAND.syntax();
    Flag subject = arguments.oneOf(Flag.BINARY, Flag.SOURCE).orElseThrow(() -> new BadInput(usage));
    Path path = arguments.path(subject).orElseThrow();
    int anySeed = new Random().nextInt(1_000_000);
    long seed = (long) arguments.number(Flag.SEED, new Range(-1e15, 1e15, true), anySeed);
    int runs = (int) arguments.number(Flag.RUNS, new Range(1, MAX_RUNS, true), DEFAULT_RUNS);
    Limits limits = OptionValues.limits(arguments, SuiteSettings.CaseLimits.DEFAULT);
    Path out = arguments.path(Flag.OUT).orElse(Path.of("reports", "fuzz"));
    // Findings are named by their contents, so two searches may share a folder once it is writable.
    new OutputLock(out).close();
    Sandbox sandbox = Sandboxes.open(arguments, List.of(out), console);

    RunEnvironment environment =
        RunEnvironment.of(sandbox, HeapMode.OFF, Map.of(), OptionValues.jobs(arguments));
    if (subject == Flag.SOURCE) {
      Preflight.forLadder(environment, BuildRules.DEFAULT, List.of());
    }
    Fuzzer.Result result;
    try (SupervisorPool pool = new SupervisorPool(sandbox)) {
      InstrumentedProgram program =
          subject == Flag.BINARY
              ? OptionValues.executable(arguments, console).orElseThrow().install(environment, pool)
              : environment.install(
                  build(path, out, environment.tools(pool), console), List.of(), pool);
      try (Progress progress = new Progress(console, "scripts", runs)) {
        result = new Fuzzer(program, limits, seed).search(runs, progress::advance);
      }
    } catch (ExternalProgram.CannotStart e) {
      throw new BadInput(path, String.valueOf(e.getMessage()), e);
    }
    report(result, limits, out, console);
    String scripts = Words.count(result.runs(), "script");
    String differences = Words.count(result.findings().size(), "difference");
    console.line("Seed " + seed + ": " + scripts + " run, " + differences + " found");
    return result.findings().isEmpty() ? ExitCode.SUCCESS : ExitCode.FAILED;
  }

  private static byte[] build(Path source, Path out, BuildTools tools, Console console) {
    Submission submission = Submission.at(source, new OutputFilter(out));
    submission
        .student()
        .passedOverOrNone()
        .forEach(note -> console.warning("passed over: " + note));
    try {
      Builder.Result built = Builder.build(submission.read(), BuildRules.DEFAULT, tools);
      if (built.program().length == 0) {
        List<Build.Attempt> attempts = built.build().attempts();
        console.details(attempts.get(attempts.size() - 1).log().lines().toList());
        throw new BadInput(source, "it does not build");
      }
      return built.program();
    } catch (Refusal e) {
      throw new BadInput(source, e.reason(), e);
    }
  }

  private static void report(Fuzzer.Result result, Limits limits, Path out, Console console) {
    if (!result.missingOpcodes().isEmpty()) {
      console.line(
          "Left out, as the program lacks them: " + String.join(" ", result.missingOpcodes()));
    }
    for (Map.Entry<Finding, Case> each : result.findings().entrySet()) {
      Path script = out.resolve(each.getKey().name() + ".m");
      Expected expected = Verdicts.expected(each.getValue(), limits);
      BlessCommand.write(script, each.getValue().script());
      CaseFiles.forScript(script).recording(expected).forEach(BlessCommand::write);
      SubmissionPrinter.printFinding(console, each.getKey());
      console.details(List.of("Saved as " + script));
    }
  }
}
