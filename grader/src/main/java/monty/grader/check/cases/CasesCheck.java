package monty.grader.check.cases;

import monty.grader.check.Check;
import monty.grader.check.CheckKind;
import monty.grader.check.FactCollector;
import monty.grader.check.PreparedSubmission;
import monty.grader.execution.Limits;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.TaskKind;

/** Gives every script of the suite its verdict, whichever kind of task it belongs to. */
public final class CasesCheck implements Check {
  public static final CheckKind KIND =
      new CheckKind(TaskKind.CASES, scope -> true, assignment -> new CasesCheck());

  @Override
  public void examine(PreparedSubmission submission, FactCollector facts) {
    Limits limits = submission.assignment().limits();
    if (submission.program() == null) {
      for (Case each : submission.assignment().cases()) {
        facts.put(Verdicts.notRun(each, Verdict.SKIPPED, limits));
      }
    } else {
      new SuiteRun(submission.program(), submission, facts).run();
    }
  }
}
