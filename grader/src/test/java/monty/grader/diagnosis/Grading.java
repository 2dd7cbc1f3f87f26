package monty.grader.diagnosis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import monty.grader.check.Assignment;
import monty.grader.check.CheckKind;
import monty.grader.check.FactCollector;
import monty.grader.check.PreparedSubmission;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.cases.CasesCheck;
import monty.grader.execution.Limits;
import monty.grader.execution.Workers;
import monty.grader.result.Completion;
import monty.grader.result.Facts;
import monty.grader.result.Header;
import monty.grader.result.Problem;
import monty.grader.result.Shard;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.TaskResult;
import monty.grader.run.CheckKinds;
import monty.grader.run.DiagnosisStage;
import monty.grader.score.Scorer;
import monty.grader.score.UnexplainedFailures;
import monty.grader.suite.Suite;
import monty.grader.suite.SuiteFolder;

/** Grades a fake program on the shipped suite, without its largest cases, and starts no process. */
final class Grading {
  static final Limits LIMITS = Limits.of(2, 256, 1024);

  private static final int MAX_SCRIPT_BYTES = 2000;
  private static final Suite SUITE =
      new SuiteFolder(Path.of("..", "testcases"), List.of(), CheckKinds.OF_TASKS).read();
  private static final Assignment ASSIGNMENT =
      new Assignment(
          new Suite(
              SUITE.root(),
              SUITE.settings(),
              SUITE.tasks(),
              SUITE.cases().stream()
                  .filter(each -> !each.advisory() && each.script().length <= MAX_SCRIPT_BYTES)
                  .toList()),
          new CheckKind.Scope(Header.Subject.BINARY, false, true),
          SUITE.tasks().stream().filter(task -> task.kind().equals("cases")).toList(),
          LIMITS,
          Shard.WHOLE);

  private Grading() {}

  static SubmissionResult of(FakeProgram program) {
    return of(program, program);
  }

  /** The cases are run by one program, and the experiments by another. */
  static SubmissionResult of(FakeProgram program, ProgramUnderTest experiments) {
    FactCollector facts = new FactCollector(id -> {});
    PreparedSubmission submission =
        new PreparedSubmission(
            ASSIGNMENT, Map.of(), null, program, Completion.GRADED, new Workers(program.jobs));
    new CasesCheck().examine(submission, facts);
    Facts diagnosed = DiagnosisStage.run(experiments, submission, facts, List::of);
    return Scorer.score(
        Student.named("fake"),
        UnexplainedFailures.group(diagnosed, ASSIGNMENT.tasks()),
        ASSIGNMENT.tasks());
  }

  static List<String> lostTasks(SubmissionResult result) {
    return result.tasks().stream().filter(task -> !task.full()).map(TaskResult::id).toList();
  }

  static List<String> titles(SubmissionResult result) {
    return result.problems().stream().map(Problem::title).toList();
  }
}
