package monty.grader.result;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One submission's facts, with the score and the problems that follow from them.
 *
 * @param unread true if its files could not be opened, so that its score is no grade
 * @param earnedScore the score before the adjustments, if there are any
 */
public record SubmissionResult(
    String name,
    @Nullable String id,
    String source,
    @Nullable Boolean late,
    @Nullable Origin origin,
    @Nullable String work,
    Status status,
    @Nullable String reason,
    @Nullable Boolean unread,
    double score,
    double maxScore,
    @Nullable Double earnedScore,
    @Nullable List<Adjustment> adjustments,
    @Nullable Build build,
    List<TaskResult> tasks,
    List<Problem> problems,
    List<CaseResult> cases,
    List<Trace> traces,
    List<Finding> findings) {
  /** Begins the reason of a submission whose files could not be opened. */
  public static final String REFUSED = "The submission was refused: ";

  /** The score is a percentage, so that it means the same whichever tasks could be graded. */
  public static SubmissionResult of(
      Student student, Facts facts, List<TaskResult> tasks, List<Problem> problems) {
    double score = facts.status() == Status.ERROR ? 0 : sum(tasks.stream()).percent();
    return new SubmissionResult(
        student.name(),
        student.id(),
        student.source(),
        student.late() ? true : null,
        student.origin(),
        student.work(),
        facts.status(),
        facts.reason(),
        String.valueOf(facts.reason()).startsWith(REFUSED) ? true : null,
        score,
        100,
        null,
        null,
        facts.build(),
        tasks,
        problems,
        facts.cases(),
        facts.traces(),
        facts.findings());
  }

  /** Returns the result of the same work, handed in by this student. */
  public SubmissionResult attributedTo(Student student) {
    return of(student, facts(), tasks, problems);
  }

  /** Applies these to the earned score, in place of any earlier ones. */
  public SubmissionResult adjusted(List<Adjustment> changes) {
    double earned = earnedScore == null ? score : earnedScore;
    double result =
        Adjustment.apply(Adjustment.concerning(null, changes), summary().earned()).orElse(earned);
    return new SubmissionResult(
        name,
        id,
        source,
        late,
        origin,
        work,
        status,
        reason,
        unread,
        result,
        maxScore,
        changes.isEmpty() ? null : earned,
        changes.isEmpty() ? null : changes,
        build,
        tasks,
        problems,
        cases,
        traces,
        findings);
  }

  public List<Adjustment> adjustmentsOrNone() {
    return summary().adjustmentsOrNone();
  }

  public ResultSummary summary() {
    return new ResultSummary(
        name,
        id,
        source,
        late != null,
        origin,
        work,
        status,
        unread != null,
        score,
        earnedScore,
        adjustments);
  }

  /** Whether its score may go into a gradebook. */
  public boolean hasGrade() {
    return summary().hasGrade();
  }

  public Student student() {
    return summary().student();
  }

  public Facts facts() {
    Set<String> withCases = cases.stream().map(CaseResult::task).collect(Collectors.toSet());
    List<Tally> tallies =
        tasks.stream()
            .filter(task -> !withCases.contains(task.id()))
            .map(task -> new Tally(task.id(), task.passed(), task.total(), task.note()))
            .toList();
    return new Facts(status, reason, build, cases, tallies, problems, traces, findings);
  }

  public Points points() {
    return sum(tasks.stream());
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
    return status == Status.ERROR ? "error" : status == Status.GRADED ? "" : "not built";
  }

  /** Returns the cases that the student may see. */
  public List<CaseResult> visibleCases() {
    return cases.stream().filter(result -> !result.hidden()).toList();
  }

  private static Points sum(Stream<TaskResult> tasks) {
    return tasks.map(TaskResult::points).reduce(Points.NONE, Points::plus);
  }
}
