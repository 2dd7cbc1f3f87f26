package monty.grader.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import monty.grader.check.ExternalProgram;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.execution.Sandbox;
import monty.grader.execution.SupervisorPool;
import monty.grader.output.StudentFiles;
import monty.grader.result.CaseResult;
import monty.grader.result.Facts;
import monty.grader.result.Student;
import monty.grader.text.BadInput;
import monty.grader.text.Digest;
import monty.grader.text.MachineFault;

/** A program that is built already. */
public record ProgramSubject(Path file, Supplier<Sandbox> sandboxes) implements Subject {
  @Override
  public Ready prepare(Pipeline pipeline) {
    byte[] binary = RunEnvironment.readBinary(file);
    RunEnvironment environment = pipeline.environment(sandboxes.get());
    Setup setup =
        new Setup(
            Preflight.forBinary(environment, binary),
            environment.sandbox().toString(),
            new Digest().add(binary).finish());
    new StudentFiles(pipeline.plan.options.out()).keepOutOfCommits();
    Student student = Student.named(String.valueOf(file.getFileName()));
    return new Ready(student, setup, () -> run(student, binary, pipeline, environment));
  }

  private Facts run(Student student, byte[] binary, Pipeline pipeline, RunEnvironment environment) {
    long start = System.nanoTime();
    try (SupervisorPool pool = new SupervisorPool(environment.sandbox())) {
      InstrumentedProgram program = environment.install(binary, Optional.of(file), pool);
      Facts facts = pipeline.run(pipeline.ready(Map.of(), null, program));
      pipeline.listener.measured(student, pool.runs(), Duration.ofNanos(System.nanoTime() - start));
      boolean script = binary.length > 1 && binary[0] == '#' && binary[1] == '!';
      if (script
          && !environment.sandbox().seesHostFiles()
          && facts.cases().stream().anyMatch(CaseResult::costs)) {
        pipeline.listener.warning(
            file
                + " is a script, and the sandbox hides the files that it may need; if it wraps a program that you trust, add --sandbox none");
      }
      return facts;
    } catch (ExternalProgram.CannotStart e) {
      throw new BadInput(file, String.valueOf(e.getMessage()));
    } catch (MachineFault e) {
      return pipeline.fault(e);
    }
  }
}
