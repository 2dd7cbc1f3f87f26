package monty.grader.run;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import monty.grader.build.BuildTools;
import monty.grader.build.Builder;
import monty.grader.check.ExternalProgram;
import monty.grader.check.PreparedSubmission;
import monty.grader.check.PreparedSubmission.Sources;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.execution.SupervisorPool;
import monty.grader.execution.Workers;
import monty.grader.result.Completion;
import monty.grader.result.Facts;
import monty.grader.result.Student;
import monty.grader.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Builds sources, and puts what they make through the pipeline.
 *
 * @param programs is given what each build makes, which is no bytes if it fails
 */
public record SourceRunner(
    Pipeline pipeline, RunEnvironment environment, Consumer<byte[]> programs) {
  /** A student's files, by their paths. */
  public interface Work {
    Map<String, byte[]> read() throws Refusal;
  }

  /** Whatever goes wrong is among the facts, so that it stops no other submission. */
  public Facts run(Student student, Work work) {
    long start = System.nanoTime();
    try (SupervisorPool pool = new SupervisorPool(environment.sandbox())) {
      PreparedSubmission prepared = build(work.read(), pool);
      programs.accept(
          prepared.sources() == null ? new byte[0] : prepared.sources().built().program());
      Facts facts = pipeline.run(prepared);
      pipeline.listener.measured(student, pool.runs(), Duration.ofNanos(System.nanoTime() - start));
      return facts;
    } catch (Refusal e) {
      return pipeline.refused(e);
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      return pipeline.fault(e);
    }
  }

  private PreparedSubmission build(Map<String, byte[]> files, SupervisorPool pool) {
    BuildTools tools = environment.tools(pool);
    Builder.Result built;
    try {
      built = Builder.build(files, pipeline.plan.buildRules(), tools);
    } catch (Refusal e) {
      return unbuilt(files, null, "Nothing was built: " + e.reason() + ".");
    }
    if (built.program().length == 0) {
      return unbuilt(files, new Sources(built, tools), "No build command succeeded.");
    }
    try {
      InstrumentedProgram program = environment.install(built.program(), List.of(), pool);
      return pipeline.ready(files, new Sources(built, tools), program);
    } catch (ExternalProgram.CannotStart e) {
      return unbuilt(
          files,
          new Sources(built.unusable(), tools),
          "What the build made " + e.getMessage() + ".");
    }
  }

  private PreparedSubmission unbuilt(
      Map<String, byte[]> files, @Nullable Sources sources, String reason) {
    return new PreparedSubmission(
        pipeline.plan.assignment, files, sources, null, Completion.unbuilt(reason), new Workers(1));
  }
}
