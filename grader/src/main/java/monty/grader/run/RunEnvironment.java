package monty.grader.run;

import java.util.List;
import java.util.Map;
import monty.grader.build.BuildCache;
import monty.grader.build.BuildTools;
import monty.grader.check.ExternalProgram;
import monty.grader.check.memory.HeapMode;
import monty.grader.check.memory.HeapTools;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.check.trace.Tracer;
import monty.grader.execution.Sandbox;
import monty.grader.execution.SupervisorPool;
import monty.grader.execution.Workers;

/**
 * The sandbox, tools and threads with which the programs of a run are built and run.
 *
 * @param variables what the user adds to the environment of a program
 * @param builders the threads among which one build is divided
 */
public record RunEnvironment(
    Sandbox sandbox,
    HeapTools heapTools,
    Map<String, String> variables,
    Workers workers,
    Workers builders,
    BuildCache cache) {
  public static RunEnvironment of(
      Sandbox sandbox, HeapMode heap, Map<String, String> variables, int jobs) {
    Workers workers = new Workers(jobs);
    HeapTools tools = HeapTools.find(heap, sandbox);
    Workers builders = sandbox.startsQuickly() ? workers : new Workers(1);
    return new RunEnvironment(sandbox, tools, variables, workers, builders, new BuildCache(false));
  }

  Workers workersOfOneProgram() {
    return sandbox.startsQuickly() ? workers : new Workers(1);
  }

  /** A class keeps every processor busy, and dividing a build would only add to its work. */
  public RunEnvironment withSerialBuilds() {
    return new RunEnvironment(sandbox, heapTools, variables, workers, new Workers(1), cache);
  }

  RunEnvironment using(BuildCache other) {
    return new RunEnvironment(sandbox, heapTools, variables, workers, builders, other);
  }

  public BuildTools tools(SupervisorPool pool) {
    return new BuildTools(sandbox, pool, builders, cache);
  }

  /**
   * Makes a program ready to run.
   *
   * @param inPlace the command that runs it where it lies; empty to run a copy
   * @throws ExternalProgram.CannotStart if the system refuses to run it
   */
  public InstrumentedProgram install(byte[] binary, List<String> inPlace, SupervisorPool pool) {
    ExternalProgram program = ExternalProgram.install(binary, inPlace, pool, workersOfOneProgram());
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      program = program.always(request -> request.with(variable.getKey(), variable.getValue()));
    }
    return new InstrumentedProgram(program, binary, heapTools, new Tracer(program, sandbox));
  }
}
