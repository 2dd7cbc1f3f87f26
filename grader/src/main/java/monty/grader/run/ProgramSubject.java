package monty.grader.run;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import monty.grader.check.ExternalProgram;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.execution.Sandbox;
import monty.grader.execution.SupervisorPool;
import monty.grader.output.StudentFiles;
import monty.grader.result.Build;
import monty.grader.result.CaseResult;
import monty.grader.result.Facts;
import monty.grader.text.BadInput;
import monty.grader.text.Digest;
import monty.grader.text.MachineFault;
import org.jspecify.annotations.Nullable;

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

  @Override
  public <T> Optional<T> withProgram(
      RunPlan plan, @Nullable Build last, Function<InstrumentedProgram, T> use) {
    RunEnvironment environment = plan.environment(sandboxes.get());
    try (SupervisorPool pool = new SupervisorPool(environment.sandbox())) {
      return Optional.of(use.apply(executable.install(environment, pool)));
    }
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
