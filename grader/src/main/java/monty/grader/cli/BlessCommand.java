package monty.grader.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import monty.grader.check.AuditedRun;
import monty.grader.check.ExternalProgram;
import monty.grader.check.Reference;
import monty.grader.check.cases.CaseRunner;
import monty.grader.check.memory.HeapMode;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Sandbox;
import monty.grader.execution.SupervisorPool;
import monty.grader.run.CheckKinds;
import monty.grader.run.Executable;
import monty.grader.run.RunEnvironment;
import monty.grader.suite.Case;
import monty.grader.suite.CaseFiles;
import monty.grader.suite.Expected;
import monty.grader.suite.SuiteFolder;
import monty.grader.text.AtomicFile;
import monty.grader.text.BadInput;
import monty.grader.text.Difference;
import monty.grader.text.MachineFault;
import monty.grader.text.Visible;
import monty.grader.text.Words;

/** {@code grader bless}. */
final class BlessCommand {
  private static final int QUOTED_BYTES = 80;

  static final Command COMMAND =
      new Command(
          "bless",
          "(FOLDER | SCRIPT.m)... [OPTION...] [-- COMMAND...]",
          "Writes the results of the reference, or of a program, as a suite's expected files.",
          Flag.andThoseOfAProgram(Flag.CHECK, Flag.FILTER, Flag.EXCLUDE, Flag.BINARY, Flag.ENV),
          BlessCommand::run);

  private BlessCommand() {}

  private static ExitCode run(Arguments arguments, Console console) {
    SuiteFolder folder =
        new SuiteFolder(
            OptionValues.selection(arguments, arguments.paths(1, Integer.MAX_VALUE)),
            CheckKinds.OF_TASKS);
    Limits limits = OptionValues.limits(arguments, folder.settings().limits());
    Map<CaseFiles, Case> scripts = folder.readScripts();
    console.warnings(folder.warnings());
    Map<String, Expected> results =
        results(List.copyOf(scripts.values()), limits, arguments, console);
    boolean check = arguments.has(Flag.CHECK);
    int changed = 0;
    for (Map.Entry<CaseFiles, Case> script : scripts.entrySet()) {
      Expected result = Objects.requireNonNull(results.get(script.getValue().id()));
      int own = record(script.getKey().recording(result), check, console);
      String complaint = Visible.decode(result.stderr()).strip();
      if (own > 0 && complaint.contains(": unknown instruction ")) {
        console.warning(script.getValue().id() + ": is this a typo? " + complaint);
      }
      changed += own;
    }
    console.line(
        Words.count(scripts.size(), "case")
            + (check ? " checked; " : " blessed; ")
            + Words.count(changed, "file")
            + (check ? " would change" : " written"));
    return check && changed > 0 ? ExitCode.FAILED : ExitCode.SUCCESS;
  }

  /**
   * Runs every case before any file is written, so that one which fails leaves all as they were.
   */
  private static Map<String, Expected> results(
      List<Case> cases, Limits limits, Arguments arguments, Console console) {
    arguments.oneOf(Flag.BINARY); // Refuses it together with a command.
    Optional<Executable> executable = OptionValues.executable(arguments, console);
    Map<String, Expected> results = new ConcurrentHashMap<>();
    if (executable.isEmpty()) {
      console.warnings(
          arguments.unused(
              "unless a program is named",
              Flag.JOBS,
              Flag.TIMEOUT,
              Flag.MEMORY_LIMIT,
              Flag.ENV,
              Flag.SANDBOX,
              Flag.IMAGE));
      for (Case each : cases) {
        Outcome answer = Reference.answer(each, limits);
        results.put(each.id(), result(each, "the reference", answer, limits));
      }
      return results;
    }
    Sandbox sandbox = Sandboxes.open(arguments, arguments.paths(1, Integer.MAX_VALUE), console);
    RunEnvironment environment =
        RunEnvironment.of(
            sandbox, HeapMode.OFF, OptionValues.variables(arguments), OptionValues.jobs(arguments));
    String name = executable.get().name();
    try (SupervisorPool pool = new SupervisorPool(sandbox)) {
      ExternalProgram program = executable.get().install(environment, pool).plain();
      BiConsumer<Case, AuditedRun> keep =
          (each, run) -> results.put(each.id(), result(each, name, run.outcome(), limits));
      new CaseRunner(program, program.workers()).run(cases, limits, keep);
    } catch (ExternalProgram.CannotStart e) {
      throw new BadInput(name + ": " + e.getMessage(), e);
    }
    return results;
  }

  private static Expected result(Case testCase, String program, Outcome outcome, Limits limits) {
    String who = testCase.id() + ": nothing is blessed, as " + program;
    if (outcome.ending() != Ending.EXITED) {
      String advice = outcome.ending() == Ending.OUTPUT_LIMIT ? "; raise " + Flag.OUTPUT_LIMIT : "";
      throw new BadInput(who + " " + outcome.ending().describe(limits) + advice);
    }
    // A wrapper that cannot reach its files would have its complaint recorded in every case.
    if (outcome.code() != 0 && !outcome.denied().isEmpty()) {
      throw new BadInput(
          who + " was denied " + outcome.denied() + "; if you trust it, add --sandbox none");
    }
    return new Expected(outcome.stdout(), outcome.stderr(), outcome.code());
  }

  /** Says how each file changes, and returns how many do. */
  private static int record(Map<Path, byte[]> files, boolean check, Console console) {
    int changed = 0;
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      Optional<String> change =
          check ? change(file.getKey(), file.getValue()) : write(file.getKey(), file.getValue());
      if (change.isPresent()) {
        console.line(
            (check ? "would write " : "wrote ") + file.getKey().normalize() + ": " + change.get());
        changed++;
      }
    }
    return changed;
  }

  /** Returns how the file has changed, if it has. */
  static Optional<String> write(Path file, byte[] bytes) {
    Optional<String> change = change(file, bytes);
    try {
      if (change.isPresent()) {
        AtomicFile.write(file, bytes);
      }
      return change;
    } catch (IOException e) {
      throw new MachineFault("cannot write " + file + ": " + Words.reason(e), e);
    }
  }

  private static Optional<String> change(Path file, byte[] bytes) {
    if (!Files.isRegularFile(file)) {
      return Optional.of("new");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Difference.between(in.readNBytes(bytes.length + QUOTED_BYTES), bytes)
          .map(at -> "line " + at.line() + " was " + at.one() + ", now " + at.other());
    } catch (IOException e) {
      throw new BadInput(file, e);
    }
  }
}
