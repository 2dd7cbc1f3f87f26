package monty.grader.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import monty.grader.build.BuildTools;
import monty.grader.build.Compiler;
import monty.grader.check.ExternalProgram;
import monty.grader.check.memory.HeapTools;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.check.trace.Tracer;
import monty.grader.execution.Sandbox;
import monty.grader.execution.SupervisorPool;
import monty.grader.execution.Workers;
import monty.grader.text.BadInput;

/**
 * The sandbox, tools and threads with which the programs of a run are built and run.
 *
 * @param builders the threads among which one build is divided
 * @param compilers what each has answered, so that it is asked once
 */
public record RunEnvironment(
    Sandbox sandbox,
    HeapTools heapTools,
    Workers workers,
    Workers builders,
    ConcurrentMap<String, Compiler> compilers) {
  private static final int MAX_BINARY_MB = 256;

  public RunEnvironment(Sandbox sandbox, HeapTools heapTools, int jobs) {
    this(sandbox, heapTools, new Workers(jobs));
  }

  private RunEnvironment(Sandbox sandbox, HeapTools heapTools, Workers workers) {
    this(
        sandbox,
        heapTools,
        workers,
        sandbox.startsQuickly() ? workers : new Workers(1),
        new ConcurrentHashMap<>());
  }

  Workers workersOfOneProgram() {
    return sandbox.startsQuickly() ? workers : new Workers(1);
  }

  /** A class keeps every processor busy, and dividing a build would only add to its work. */
  public RunEnvironment withSerialBuilds() {
    return new RunEnvironment(sandbox, heapTools, workers, new Workers(1), compilers);
  }

  public BuildTools tools(SupervisorPool pool) {
    return new BuildTools(sandbox, pool, builders, compilers);
  }

  /**
   * Makes a program ready to run.
   *
   * @param origin where its file lies, if it is on this machine
   * @throws ExternalProgram.CannotStart if the system refuses to run it
   */
  public InstrumentedProgram install(byte[] binary, Optional<Path> origin, SupervisorPool pool) {
    Optional<Path> inPlace = origin.filter(file -> sandbox.seesHostFiles());
    ExternalProgram program = ExternalProgram.install(binary, inPlace, pool, workersOfOneProgram());
    return new InstrumentedProgram(program, binary, heapTools, new Tracer(program, sandbox));
  }

  public static byte[] readBinary(Path file) {
    try {
      if (Files.size(file) > MAX_BINARY_MB << 20 || !Files.isRegularFile(file)) {
        throw new BadInput(
            file, "cannot be started: not a file of at most " + MAX_BINARY_MB + " MB");
      }
      if (!Files.isExecutable(file)) {
        throw new BadInput(file, "cannot be started: it is not executable (chmod +x makes it so)");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new BadInput(file, e);
    }
  }
}
