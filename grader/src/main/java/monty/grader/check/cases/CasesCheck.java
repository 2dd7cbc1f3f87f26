package monty.grader.check.cases;

import java.util.List;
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
    List<Case> cases = submission.assignment().cases();
    Limits limits = submission.assignment().limits();
    if (submission.program() == null) {
      cases.forEach(each -> facts.put(Verdicts.notRun(each, Verdict.SKIPPED, limits)));
    } else {
      new CaseRunner(submission.program(), submission.progress(), facts::keepRun)
          .examineSuite(cases, limits)
          .forEach(facts::put);
      submission
          .program()
          .uninstrumented()
          .ifPresent(plain -> PassConfirmation.run(plain, submission.assignment(), facts));
    }
  }
}
