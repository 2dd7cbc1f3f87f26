package monty.grader.run;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import monty.grader.build.BuildCache;
import monty.grader.build.Builder;
import monty.grader.check.ExternalProgram;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.execution.Sandbox;
import monty.grader.execution.SupervisorPool;
import monty.grader.output.StudentFiles;
import monty.grader.result.Build;
import monty.grader.result.Facts;
import monty.grader.result.Student;
import monty.grader.suite.BuildRules;
import monty.grader.text.Digest;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;
import org.jspecify.annotations.Nullable;

/** One student's sources, which are built first. */
public record SourceSubject(
    Student student, SourceRunner.Work work, Supplier<Sandbox> sandboxes, BuildCache cache)
    implements Subject {
  @Override
  public Ready prepare(Pipeline pipeline) {
    RunPlan plan = pipeline.plan;
    Digest inputs = new Digest();
    try {
      inputs.add(work.read());
    } catch (Refusal | MachineFault e) {
      inputs.add(String.valueOf(e.getMessage()));
    }
    StudentFiles files = new StudentFiles(plan.options.out());
    files.keepOutOfCommits();
    RunEnvironment environment = pipeline.environment(sandboxes.get()).using(cache);
    SourceRunner runner = new SourceRunner(pipeline, environment, files::keepDebugBuild);
    Preflight.Result machine =
        Preflight.forFirstCommands(1, environment, plan.buildRules(), plan.checks);
    Setup setup = machine.setup(inputs.finish(), pipeline.listener);
    return new Ready(student, setup, () -> run(runner, environment, plan.buildRules()));
  }

  @Override
  public <T> Optional<T> withProgram(
      RunPlan plan, @Nullable Build last, Function<InstrumentedProgram, T> use) {
    RunEnvironment environment = plan.environment(sandboxes.get()).using(cache);
    BuildRules rules = plan.buildRules().only(Objects.requireNonNull(last).level());
    try (SupervisorPool pool = new SupervisorPool(environment.sandbox())) {
      byte[] program = Builder.build(work.read(), rules, environment.tools(pool)).program();
      return program.length == 0
          ? Optional.empty()
          : Optional.of(use.apply(environment.install(program, List.of(), pool)));
    } catch (Refusal | ExternalProgram.CannotStart e) {
      return Optional.empty(); // The whole run meets the same, and reports it.
    }
  }

  /**
   * The ladder's later commands are tried only if one of them may be why the build earns nothing.
   */
  private Facts run(SourceRunner runner, RunEnvironment environment, BuildRules rules) {
    Facts facts = runner.run(student, work);
    if (facts.build() == null || !rules.earning().contains(facts.build().level())) {
      Preflight.forLadder(environment, rules, List.of());
    }
    return facts;
  }
}
