package monty.grader.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import monty.grader.result.Completion;
import monty.grader.result.Facts;
import monty.grader.result.Place;
import monty.grader.result.Problem;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Tally;
import monty.grader.result.Task;
import org.junit.jupiter.api.Test;

/** Three tasks, worth 1, 2 and 4 points, are each lost to a problem of their own. */
class SymptomsTest {
  private static final List<Task> TASKS = List.of(task("a", 1), task("b", 2), task("c", 4));

  private static Task task(String id, int points) {
    return new Task(id, id, "build", points, true, false, List.of(), null, null, null);
  }

  private static Problem problem(String task, String cause) {
    return Problem.of(task, task, task, null, List.of())
        .placed(
            cause == null
                ? null
                : new Place(Place.Kind.LEAD, "a.c", 1, "f", 1, List.of(), List.of(), cause));
  }

  private static SubmissionResult score(List<Problem> problems) {
    List<Tally> tallies = TASKS.stream().map(task -> new Tally(task.id(), 0, 1, null)).toList();
    Facts facts =
        new Facts(Completion.GRADED, null, List.of(), tallies, problems, List.of(), List.of());
    return Scorer.score(Student.named("ada"), UnexplainedFailures.group(facts, TASKS), TASKS);
  }

  @Test
  void problemsWithOneCauseAreOneAndCostTheirSum() {
    SubmissionResult joined =
        score(List.of(problem("a", "x"), problem("b", "y"), problem("c", "x")));
    SubmissionResult apart =
        score(List.of(problem("a", null), problem("b", null), problem("c", null)));

    assertThat(joined.problems()).extracting(Problem::cost).containsExactly(5.0, 2.0);
    assertThat(joined.problems().get(0).withItsSymptoms().map(Problem::id))
        .containsExactly("a", "c");
    assertThat(apart.problems()).extracting(Problem::cost).containsExactly(4.0, 2.0, 1.0);
    assertThat(joined.tasks()).isEqualTo(apart.tasks());
  }

  @Test
  void theSymptomWithTheMostCasesGivesTheTitle() {
    Problem rare = problem("a", "x").withCases(List.of("one"));
    Problem common = problem("b", "x").withCases(List.of("two", "three"));
    Facts facts =
        Facts.ofCases(Completion.GRADED, null, List.of()).with(List.of(), List.of(rare, common));
    assertThat(Symptoms.join(facts).problems()).extracting(Problem::title).containsExactly("b");
  }

  @Test
  void scoringAReportAgainAsAMergeDoesChangesNothing() {
    SubmissionResult once = score(List.of(problem("a", "x"), problem("b", "y"), problem("c", "x")));
    assertThat(score(once.problems()).problems()).isEqualTo(once.problems());
  }
}
