package monty.grader.diagnosis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import monty.grader.check.AuditedRun;
import monty.grader.check.Block;
import monty.grader.check.Instrument;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.Program;
import monty.grader.check.ProgramUnderTest;
import monty.grader.execution.Limits;
import monty.grader.result.Problem;
import monty.grader.result.SubmissionResult;
import monty.grader.result.TaskResult;
import monty.grader.run.Fakes;
import monty.grader.suite.Case;
import monty.grader.suite.Suite;

/** Grades a fake program on the shipped suite, without its largest cases, and starts no process. */
public final class Grading {
  public static final Limits LIMITS = Limits.of(2, 256, 1024);

  private static final int MAX_SCRIPT_BYTES = 2000;
  private static final Suite SUITE =
      Fakes.suite(
          Path.of("..", "testcases"),
          each -> !each.advisory() && each.script().length <= MAX_SCRIPT_BYTES);

  private Grading() {}

  public static SubmissionResult of(FakeProgram program) {
    return Fakes.grade(SUITE, program, null, LIMITS, program.jobs);
  }

  /** The cases are run by one program, and the experiments by another. */
  static SubmissionResult of(FakeProgram program, ProgramUnderTest experiments) {
    return Fakes.grade(SUITE, new Split(program, experiments), null, LIMITS, program.jobs);
  }

  private record Split(FakeProgram cases, ProgramUnderTest experiments)
      implements Program, ProgramUnderTest {
    @Override
    public List<AuditedRun> run(List<Case> batch, Limits limits) {
      return cases.run(batch, limits);
    }

    @Override
    public Optional<InstrumentedRun> runOne(Case testCase, Limits limits, Instrument instrument) {
      return experiments.runOne(testCase, limits, instrument);
    }

    @Override
    public List<Block> blocks() {
      return cases.blocks();
    }
  }

  static List<String> lostTasks(SubmissionResult result) {
    return result.tasks().stream().filter(task -> !task.full()).map(TaskResult::id).toList();
  }

  public static List<String> titles(SubmissionResult result) {
    return result.problems().stream().map(Problem::title).toList();
  }
}
