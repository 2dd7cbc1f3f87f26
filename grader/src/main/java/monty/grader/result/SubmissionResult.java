package monty.grader.result;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One submission's facts, with the score and the problems that follow from them. */
public record SubmissionResult(
    String name,
    @Nullable String id,
    String source,
    Status status,
    @Nullable String reason,
    double score,
    double maxScore,
    @Nullable Build build,
    List<TaskResult> tasks,
    List<Problem> problems,
    List<CaseResult> cases,
    List<Trace> traces,
    List<Finding> findings) {

  /** The score is a percentage, so that it means the same whichever tasks could be graded. */
  public static SubmissionResult of(
      Student student, Facts facts, List<TaskResult> tasks, List<Problem> problems) {
    double score = facts.status() == Status.ERROR ? 0 : sum(tasks.stream()).percent();
    return new SubmissionResult(
        student.name(),
        student.id(),
        student.source(),
        facts.status(),
        facts.reason(),
        score,
        100,
        facts.build(),
        tasks,
        problems,
        facts.cases(),
        facts.traces(),
        facts.findings());
  }

  public Student student() {
    return new Student(name, id, source);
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
      return build.level();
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
