package monty.grader.check.cases;

import java.util.List;
import monty.grader.check.Check;
import monty.grader.check.Kind;
import monty.grader.check.Notes;
import monty.grader.check.Work;
import monty.grader.execution.Limits;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.TaskKind;

/** Gives every script of the suite its verdict, whichever kind of task it belongs to. */
public final class CasesCheck implements Check {
  public static final Kind KIND =
      new Kind(TaskKind.CASES, scope -> true, assignment -> new CasesCheck());

  @Override
  public void examine(Work work, Notes notes) {
    List<Case> cases = work.assignment().cases();
    Limits limits = work.assignment().limits();
    if (work.program() == null) {
      cases.forEach(each -> notes.put(Verdicts.notRun(each, Verdict.SKIPPED, limits)));
    } else {
      new CaseRunner(work.program(), work.progress(), notes::keepRun)
          .examineSuite(cases, limits)
          .forEach(notes::put);
      work.program()
          .uninstrumented()
          .ifPresent(plain -> PassConfirmation.run(plain, work.assignment(), notes));
    }
  }
}
