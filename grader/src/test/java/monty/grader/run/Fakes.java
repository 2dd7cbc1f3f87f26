package monty.grader.run;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import monty.grader.check.PreparedSubmission.Sources;
import monty.grader.check.Program;
import monty.grader.check.memory.HeapMode;
import monty.grader.execution.Limits;
import monty.grader.result.Header;
import monty.grader.result.PassRule;
import monty.grader.result.Shard;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.suite.Case;
import monty.grader.suite.Selection;
import monty.grader.suite.Suite;

/** Puts a program that lives in the tests through the real pipeline. */
public final class Fakes {
  public static final RunListener SILENT = new RunListener() {};

  private Fakes() {}

  public static RunOptions options(Path suite, Path out, Limits limits, int jobs) {
    return new RunOptions(
        Selection.of(suite),
        Header.Subject.BINARY,
        out,
        new RunOptions.Running(HeapMode.OFF, usual -> limits, Map.of(), 1, 0),
        PassRule.USUAL,
        new RunOptions.Schedule(Shard.WHOLE, jobs, false));
  }

  /** Reads a suite, and keeps some of its cases. */
  public static Suite suite(Path folder, Predicate<Case> wanted) {
    Suite all = options(folder, null, null, 1).discover(SILENT);
    return new Suite(
        all.root(),
        all.settings(),
        all.tasks(),
        all.cases().stream().filter(wanted).toList(),
        all.name(),
        all.filter());
  }

  /** Runs and judges, and writes no report. {@code sources} may be null. */
  public static SubmissionResult grade(
      Suite suite, Program program, Sources sources, Limits limits, int jobs) {
    RunPlan plan = RunPlan.select(suite, options(suite.root(), null, limits, jobs), Shard.WHOLE);
    Pipeline pipeline = new Pipeline(plan, SILENT, () -> {});
    return pipeline.judge(Student.named("fake"), pipeline.run(program, sources));
  }
}
