package monty.grader.run;

import java.util.function.Supplier;
import monty.grader.execution.Workers;
import monty.grader.output.OutputLock;
import monty.grader.result.Facts;
import monty.grader.result.Header;
import monty.grader.result.SubmissionResult;
import monty.grader.suite.Suite;

/** Runs a suite through one program, and reports on it. */
public final class PlainRun {
  /** Writes the reports of one program. */
  public interface Publisher {
    Summary publish(Header header, SubmissionResult result);
  }

  private PlainRun() {}

  /**
   * Discovers the cases, selects some, runs them, judges the results, and reports. A publisher
   * reads the earlier report as it is made, which is done meanwhile.
   */
  public static Summary start(
      RunOptions options, Subject subject, Supplier<Publisher> publishers, RunListener listener) {
    Suite suite = options.discover(listener);
    RunPlan plan = RunPlan.select(suite, options, options.schedule().shard());
    OutputLock lock = new OutputLock(options.out());
    try (lock) {
      Pipeline pipeline = new Pipeline(plan, listener, listener::caseDone);
      Supplier<Publisher> publisher = Workers.meanwhile(publishers);
      Subject.Ready ready = subject.prepare(pipeline);
      Facts facts = listener.during("cases", plan.assignment.caseIds().size(), ready.run());
      SubmissionResult result = pipeline.judge(ready.student(), facts);
      return publisher.get().publish(plan.header(ready.setup(), 1, null), result);
    }
  }
}
