package monty.grader.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import monty.grader.build.BuildLog;
import monty.grader.build.BuildTools;
import monty.grader.build.Elf;
import monty.grader.build.SampleProgram;
import monty.grader.check.Check;
import monty.grader.check.ExternalProgram;
import monty.grader.check.cases.Verdicts;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Sandbox;
import monty.grader.execution.SupervisorPool;
import monty.grader.result.Build;
import monty.grader.result.Toolchain;
import monty.grader.suite.BuildRules;
import monty.grader.text.MachineFault;
import org.jspecify.annotations.Nullable;

/**
 * Tries the machine before anyone is graded, so that its faults are not taken for the students'.
 */
public final class Preflight {
  private static final String RANDOM_ADDRESSES =
      "addresses stay random here, so a program that reads unset memory may get another grade than elsewhere; in Docker, start the container with --security-opt seccomp=unconfined";

  private final RunEnvironment environment;
  private final SupervisorPool pool;
  private final BuildTools tools;

  /**
   * What the machine is.
   *
   * @param tools the sandbox and the compiler's release, as coarsely as it gives that ("12" for gcc
   *     12.2), so that shards may be merged though their machines are patched differently
   */
  public record Result(Toolchain toolchain, String tools) {
    /** Tells the user of the machine, and returns what the report records. */
    public Subject.Setup setup(String inputs, RunListener listener) {
      listener.note(toolchain.describe());
      listener.warnings(toolchain.warnings());
      return new Subject.Setup(toolchain, tools, inputs);
    }
  }

  private Preflight(RunEnvironment environment, SupervisorPool pool) {
    this.environment = environment;
    this.pool = pool;
    tools = environment.tools(pool);
  }

  static Result forBinary(RunEnvironment environment, byte[] binary) {
    try (SupervisorPool pool = new SupervisorPool(environment.sandbox())) {
      return new Result(
          new Preflight(environment, pool).toolchain(null, binary, List.of()),
          environment.sandbox().toString());
    }
  }

  /**
   * Builds the {@link SampleProgram} by each compiler command of the ladder, and runs it.
   *
   * @throws MachineFault if a tool is missing, or the sample does not build or pass
   */
  public static Result forLadder(RunEnvironment environment, BuildRules rules, List<Check> checks) {
    return forFirstCommands(Integer.MAX_VALUE, environment, rules, checks);
  }

  static Result forFirstCommands(
      int most, RunEnvironment environment, BuildRules rules, List<Check> checks) {
    try (SupervisorPool pool = new SupervisorPool(environment.sandbox())) {
      Preflight preflight = new Preflight(environment, pool);
      preflight.requireTools(rules);
      return preflight.trySample(
          SampleProgram.commands(rules).stream().limit(most).toList(), rules, checks);
    }
  }

  private void requireTools(BuildRules rules) {
    // A later rung's make is needed only once a submission has a makefile.
    rules.ladder().stream()
        .filter(rung -> !rung.callsMake() || rung.name().equals(Build.OFFICIAL))
        .forEach(rung -> tools.tool(rung.tool()));
    // Every build waits for the compiler's answers, so they are asked for while all threads are
    // free.
    tools.compiler(rules.compiler());
  }

  private Result trySample(List<List<String>> commands, BuildRules rules, List<Check> checks) {
    List<Outcome> builds =
        environment
            .workersOfOneProgram()
            .map(commands, command -> SampleProgram.build(command, tools));
    Set<String> warnings = new TreeSet<>();
    for (int i = 0; i < builds.size(); i++) {
      InstrumentedProgram sample = passing(commands.get(i), builds.get(i));
      sample.auditGap().map(Pipeline::notAudited).ifPresent(warnings::add);
      sample
          .auditObstacle()
          .map(why -> Pipeline.notAudited("the ladder builds a program that cannot be, as " + why))
          .ifPresent(warnings::add);
      if (i == 0 && sample.blocks().isEmpty()) {
        warnings.add(
            "most problems get no place in the C, which changes no mark: programs cannot be traced here");
      }
    }
    checks.forEach(check -> warnings.addAll(check.checkTools(tools)));
    String version = firstLine(rules.compiler(), "--version").orElse(rules.compiler());
    String release =
        BuildTools.log(
            tools.run(tools.request(List.of(rules.compiler(), "-dumpversion"), Map.of())));
    return new Result(
        toolchain(version, builds.get(0).product(), List.copyOf(warnings)),
        environment.sandbox() + " " + release);
  }

  private InstrumentedProgram passing(List<String> command, Outcome build) {
    if (!build.succeeded() || build.product().length == 0) {
      throw machineFault(command, "does not build: " + BuildLog.firstError(build));
    }
    try {
      InstrumentedProgram sample = environment.install(build.product(), List.of(), pool);
      Outcome run = sample.plain().run(List.of(SampleProgram.CASE), Limits.TRIAL).get(0).outcome();
      if (!Verdicts.passes(SampleProgram.CASE, run, Limits.TRIAL)) {
        String said = run.stderr().length == 0 ? "" : ": " + BuildLog.firstError(run);
        throw machineFault(command, "builds, but does not run correctly" + said);
      }
      return sample;
    } catch (ExternalProgram.CannotStart e) {
      throw machineFault(command, "builds, but " + e.getMessage());
    }
  }

  private static MachineFault machineFault(List<String> command, String failure) {
    String message =
        "nothing was graded, because with '%s' even a small correct program %s. Fix the compiler or the suite's ladder, or grade with Linux's gcc: --sandbox docker brings one, and --image chooses another";
    return new MachineFault(message.formatted(String.join(" ", command), failure));
  }

  private Toolchain toolchain(@Nullable String compiler, byte[] program, List<String> warnings) {
    boolean musl = new Elf(program).loader().orElse("").contains("musl");
    String libc =
        musl ? "musl" : firstLine("getconf", "GNU_LIBC_VERSION").orElse("the system's C library");
    boolean random = !pool.fixesAddresses();
    Sandbox sandbox = environment.sandbox();
    List<String> all = new ArrayList<>(warnings);
    if (random) {
      all.add(RANDOM_ADDRESSES);
    }
    return new Toolchain(compiler, libc, sandbox.machine(), sandbox.toString(), all, random);
  }

  /** Asks in the sandbox, which may be another system than the grader's. */
  private Optional<String> firstLine(String tool, String argument) {
    if (environment.sandbox().command(tool).isEmpty()) {
      return Optional.empty();
    }
    Outcome outcome = tools.run(tools.request(List.of(tool, argument), Map.of()));
    return outcome.succeeded() ? BuildTools.log(outcome).lines().findFirst() : Optional.empty();
  }
}
