package monty.grader.run;

import java.util.List;
import java.util.function.Supplier;
import monty.grader.execution.Sandbox;
import monty.grader.output.StudentFiles;
import monty.grader.result.Facts;
import monty.grader.result.Student;
import monty.grader.suite.BuildRules;
import monty.grader.text.Digest;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;

/** One student's sources, which are built first. */
public record SourceSubject(Student student, SourceRunner.Work work, Supplier<Sandbox> sandboxes)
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
    RunEnvironment environment = pipeline.environment(sandboxes.get());
    SourceRunner runner = new SourceRunner(pipeline, environment, files::keepDebugBuild);
    Preflight.Result machine =
        Preflight.forFirstCommands(1, environment, plan.buildRules(), plan.checks);
    Setup setup = machine.setup(inputs.finish(), pipeline.listener);
    return new Ready(student, setup, () -> run(runner, environment, plan.buildRules()));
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
