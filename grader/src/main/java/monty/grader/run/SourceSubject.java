package monty.grader.run;

import java.util.function.Supplier;
import monty.grader.execution.Sandbox;
import monty.grader.output.StudentFiles;
import monty.grader.result.Student;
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
    // A saved result may spare the build, and in Docker building ahead costs a container.
    boolean ahead = environment.sandbox().startsQuickly() && !plan.options.schedule().resume();
    Preflight.Result machine =
        Preflight.forOne(
            environment, plan.buildRules(), plan.checks, () -> ahead && runner.buildAhead(work));
    return new Ready(
        student,
        machine.setup(inputs.finish(), pipeline.listener),
        () -> runner.run(student, work));
  }
}
