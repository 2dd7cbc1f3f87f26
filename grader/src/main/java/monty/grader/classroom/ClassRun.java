package monty.grader.classroom;

import java.util.List;
import java.util.function.Supplier;
import monty.grader.execution.Sandbox;
import monty.grader.intake.ClassFolders;
import monty.grader.intake.Submission;
import monty.grader.intake.git.Repositories;
import monty.grader.output.OutputFilter;
import monty.grader.output.OutputLock;
import monty.grader.result.Header;
import monty.grader.result.Shard;
import monty.grader.run.Pipeline;
import monty.grader.run.Preflight;
import monty.grader.run.RunEnvironment;
import monty.grader.run.RunListener;
import monty.grader.run.RunOptions;
import monty.grader.run.RunPlan;
import monty.grader.run.SourceRunner;
import monty.grader.run.Subject;
import monty.grader.run.Summary;
import monty.grader.suite.Suite;

/** Grades a class: a plain run for each submission, and reports on them all. */
public final class ClassRun {
  private ClassRun() {}

  /** Discovers and selects the cases once, runs and judges each submission, and reports. */
  public static Summary start(
      RunOptions options,
      InputOptions inputs,
      Supplier<Sandbox> sandboxes,
      ClassPublisher publisher,
      RunListener listener) {
    Suite suite = options.discover(listener);
    // A class is sharded by submission, so each takes every case.
    RunPlan plan = RunPlan.select(suite, options, Shard.WHOLE);
    OutputLock lock = new OutputLock(options.out());
    // A folder of late work may lie inside the class's, and is no student of it.
    try (lock;
        ClassFolders folders =
            new ClassFolders(new OutputFilter(options.out()).orAmong(inputs.paths()))) {
      Repositories repositories = new Repositories(inputs.deadline(), listener::withProgress);
      Downloads downloads =
          new Downloads(inputs, path -> repositories.open(path, folders), publisher.outputs);
      downloads.warnings.forEach(listener::warning);
      List<Submission> own = options.schedule().shard().select(downloads.submissions());
      publisher.check(own.size());

      Pipeline pipeline = new Pipeline(plan, listener, () -> {});
      RunEnvironment environment = pipeline.environment(sandboxes.get());
      Subject.Setup setup =
          Preflight.forLadder(environment, plan.buildRules(), plan.checks)
              .setup(downloads.digest(), listener);
      Header header =
          inputs.noteIn(plan.header(setup, own.size(), AssignmentMatcher.sample(suite)));
      ClassPublisher.Draft draft =
          publisher.prepare(header, downloads.students(), downloads.replaced);

      SourceRunner runner = new SourceRunner(pipeline, environment.withSerialBuilds(), built -> {});
      Scheduler scheduler = new Scheduler(pipeline, runner::run, header, listener);
      int count = Scheduler.withLaterWork(own).size();
      return draft.publish(
          listener.during("submissions", count, () -> scheduler.grade(own, environment.workers())));
    }
  }
}
