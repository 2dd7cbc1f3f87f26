package monty.grader.grading;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import monty.grader.execution.Limits;
import monty.grader.result.CaseResult;
import monty.grader.result.Facts;
import monty.grader.result.Finding;
import monty.grader.result.Header;
import monty.grader.result.Status;
import monty.grader.result.Task;
import monty.grader.suite.BrainfuckCase;
import monty.grader.suite.Case;

/**
 * What every submission of a run is put through.
 *
 * @param tasks those that this kind of run can show
 * @param explore looks for faults beyond the cases
 */
public record Exam(
    List<Task> tasks,
    List<Case> cases,
    List<BrainfuckCase> brainfuck,
    Limits limits,
    Function<Program, List<Finding>> explore) {

  /** Leaves out the tasks that the subject cannot show, so that a correct one reaches 100%. */
  public static List<Task> tasksFor(List<Task> all, Header.Subject subject, boolean checksHeap) {

    return all.stream()
        .filter(
            task ->
                switch (task.kind()) {
                  case CASES -> true;
                  case BUILD, BRAINFUCK -> subject.hasSources();
                  case MEMORY -> checksHeap;
                  case ALLOCATION -> checksHeap || subject == Header.Subject.REFERENCE;
                })
        .toList();
  }

  public Facts runReference(int jobs, IntConsumer progress) {
    List<CaseResult> results = new Examiner(new Reference(jobs), progress).examine(cases, limits);
    return new Facts(Status.GRADED, null, null, results, List.of(), List.of());
  }
}
