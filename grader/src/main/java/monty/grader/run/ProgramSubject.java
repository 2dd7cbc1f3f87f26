package monty.grader.run;

import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import monty.grader.check.ExternalProgram;
import monty.grader.execution.Sandbox;
import monty.grader.execution.SupervisorPool;
import monty.grader.output.StudentFiles;
import monty.grader.result.CaseResult;
import monty.grader.result.Facts;
import monty.grader.text.BadInput;
import monty.grader.text.Digest;
import monty.grader.text.MachineFault;

/** A program that is built already, or a command. */
public record ProgramSubject(Executable executable, Supplier<Sandbox> sandboxes)
    implements Subject {
  @Override
  public Ready prepare(Pipeline pipeline) {
    RunEnvironment environment = pipeline.environment(sandboxes.get());
    Digest inputs = new Digest().add(executable.binary());
    if (executable.command().size() > 1) {
      inputs.add(executable.name());
    }
    Setup setup =
        Preflight.forBinary(environment, executable.binary())
            .setup(inputs.finish(), pipeline.listener);
    new StudentFiles(pipeline.plan.options.out()).keepOutOfCommits();
    return new Ready(executable.student(), setup, () -> run(pipeline, environment));
  }

  private Facts run(Pipeline pipeline, RunEnvironment environment) {
    Sandbox sandbox = environment.sandbox();
    long start = System.nanoTime();
    try (SupervisorPool pool = new SupervisorPool(sandbox)) {
      Facts facts =
          pipeline.run(pipeline.ready(Map.of(), null, executable.install(environment, pool)));
      pipeline.listener.measured(
          executable.student(), pool.runs(), Duration.ofNanos(System.nanoTime() - start));
      if (executable.isScript()
          && !sandbox.seesHostFiles()
          && facts.cases().stream().anyMatch(CaseResult::costs)) {
        pipeline.listener.warning(
            executable.name()
                + " is a script, and the sandbox hides the files that it may need; if it wraps a program that you trust, add --sandbox none");
      }
      return facts;
    } catch (ExternalProgram.CannotStart e) {
      throw new BadInput(executable.name() + ": " + e.getMessage(), e);
    } catch (MachineFault e) {
      return pipeline.fault(e);
    }
  }
}
