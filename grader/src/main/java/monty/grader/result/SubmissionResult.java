package monty.grader.result;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One submission's facts, with the score and the problems that follow from them. */
@RecordBuilder
@RecordBuilder.Options(buildMethodName = "toResult")
public record SubmissionResult(
    @JsonUnwrapped Student student,
    @JsonUnwrapped Revision revision,
    @JsonUnwrapped Completion completion,
    @JsonUnwrapped Marks marks,
    @Nullable Build build,
    List<TaskResult> tasks,
    List<Problem> problems,
    List<CaseResult> cases,
    List<Backtrace> traces,
    List<Finding> findings,
    @Nullable SecondChance secondChance)
    implements SubmissionResultBuilder.With {
  public static SubmissionResult of(
      Student student, Facts facts, List<TaskResult> tasks, List<Problem> problems) {
    Marks marks =
        Marks.of(facts.completion().status() == Status.ERROR ? 0 : total(tasks).percent());
    return new SubmissionResult(
        student,
        Revision.NONE,
        facts.completion(),
        marks,
        facts.build(),
        tasks,
        problems,
        facts.cases(),
        facts.traces(),
        facts.findings(),
        null);
  }

  /** Returns the result of the same work, handed in by this student. */
  public SubmissionResult attributedTo(Student other) {
    return of(other, facts(), tasks, problems);
  }

  /** Applies these to the earned score, in place of any earlier ones. */
  public SubmissionResult adjusted(List<Adjustment> changes, double ceiling) {
    double earned = marks.beforeAdjustments();
    List<Adjustment> priced = priced(changes);
    List<Adjustment> ofAll = Adjustment.concerning(null, priced);
    double score = Adjustment.apply(ofAll, summary().earned(), ceiling).orElse(earned);
    return appealed(ofAll)
        .withMarks(
            changes.isEmpty()
                ? Marks.of(earned)
                : new Marks(score, marks.maxScore(), earned, priced, ceiling));
  }

  /** Returns it with the tasks' points that these rows give. The score is left as it is. */
  public SubmissionResult appealed(List<Adjustment> rows) {
    List<TaskResult> given = tasks.stream().map(task -> task.appealed(rows)).toList();
    return withTasks(given)
        .withSecondChance(
            secondChance == null ? null : secondChance.appealed(rows, total(given).percent()));
  }

  /**
   * Notes in each appeal what it adds to the score, on top of those before it. So any member's
   * grade follows from the rows alone, and a class need not keep its tasks in memory.
   */
  private List<Adjustment> priced(List<Adjustment> rows) {
    List<Adjustment> priced = new ArrayList<>();
    for (Adjustment row : rows.stream().sorted(Adjustment.BY_PRECEDENCE).toList()) {
      List<Adjustment> before = Adjustment.concerning(row.member(), priced);
      List<Adjustment> after = Stream.concat(before.stream(), Stream.of(row)).toList();
      double gain = appealed(after).scoreOfTasks() - appealed(before).scoreOfTasks();
      priced.add(row.task() == null ? row : row.withAmount(Points.round(gain)));
    }
    return priced;
  }

  private double scoreOfTasks() {
    return secondChance == null ? points().percent() : secondChance.score();
  }

  /** Returns the signs of backdating, which are of the work that claims to be on time. */
  public List<String> doubts() {
    if (secondChance != null && !secondChance.otherIsLater()) {
      return secondChance.other().doubts();
    }
    return revision.doubtsOrNone();
  }

  public boolean gainsLater() {
    return secondChance != null && secondChance.gain() > 0;
  }

  public String name() {
    return student.name();
  }

  public Status status() {
    return completion.status();
  }

  public double score() {
    return marks.score();
  }

  public ResultSummary summary() {
    return new ResultSummary(student, revision, completion, marks);
  }

  /** Whether its score may go into a gradebook. */
  public boolean hasGrade() {
    return summary().hasGrade();
  }

  public Facts facts() {
    Set<String> withCases = cases.stream().map(CaseResult::task).collect(Collectors.toSet());
    List<Tally> tallies =
        tasks.stream()
            .filter(task -> !withCases.contains(task.id()))
            .map(task -> new Tally(task.id(), task.passed(), task.total(), task.note()))
            .toList();
    return new Facts(completion, build, cases, tallies, problems, traces, findings);
  }

  public Points points() {
    return total(tasks);
  }

  public Points mandatory() {
    return sum(tasks.stream().filter(TaskResult::mandatory));
  }

  public Points advanced() {
    return sum(tasks.stream().filter(task -> !task.mandatory()));
  }

  /** Names the rung that built it, or says why there is none. */
  public String buildOutcome() {
    if (build != null) {
      return build.level() + (build.leftOut() == null ? "" : " with files left out");
    }
    return status() == Status.ERROR ? "error" : status() == Status.GRADED ? "" : "not built";
  }

  /** Returns the cases that the student may see. */
  public List<CaseResult> visibleCases() {
    return cases.stream().filter(result -> !result.hidden()).toList();
  }

  /** A run of bonus tasks alone is out of their points, as it has no others. */
  private static Points total(List<TaskResult> tasks) {
    Points all = sum(tasks.stream());
    double possible = sum(tasks.stream().filter(task -> !task.bonus())).possible();
    return possible == 0 ? all : new Points(all.earned(), possible);
  }

  private static Points sum(Stream<TaskResult> tasks) {
    return tasks.map(TaskResult::points).reduce(Points.NONE, Points::plus);
  }
}
