package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import monty.grader.check.cases.Features;
import monty.grader.result.CaseResult;
import monty.grader.result.Cause;
import monty.grader.result.Failure;
import monty.grader.result.Problem;
import monty.grader.result.Task;
import monty.grader.result.TaskResult;
import monty.grader.suite.TaskKind;

/**
 * Groups failures by likely cause, so that one bug reads as one problem.
 *
 * <p>A cause that names the fault, such as "the error went to stdout", is a group of its own. Any
 * other failure is blamed on its task's opcode and on what is unusual in its script. Failures are
 * taken from the first task on, the plainest first, and one whose script has all that an earlier
 * group is blamed on joins that group: a broken {@code swap} explains later scripts that swap.
 */
public final class Problems {
  /** A line that is cut in two can go on to fail in any way, so its symptoms are not told apart. */
  private static final List<String> CUT_LINES = List.of(Features.LONG_LINE);

  private final List<Group> groups = new ArrayList<>();

  private record Failed(CaseResult result, Failure failure, Task task, int taskOrder) {
    List<String> features() {
      return failure.script() == null ? List.of() : failure.script().features();
    }

    int size() {
      return failure.script() == null ? 0 : failure.script().source().totalBytes();
    }
  }

  private record Group(Failed first, List<String> blamed, boolean spreads, List<Failed> members) {}

  private Problems() {}

  /** Leaves out advisory cases, which are no problem, and hidden ones, which must not show. */
  public static List<Problem> among(
      List<CaseResult> cases, List<Task> tasks, List<TaskResult> scores) {
    Map<String, Integer> order = new HashMap<>();
    tasks.forEach(task -> order.put(task.id(), order.size()));
    List<Failed> failures = new ArrayList<>();
    for (CaseResult result : cases) {
      Integer index = order.get(result.task());
      if (result.failure() != null && index != null && result.required() && !result.hidden()) {
        failures.add(new Failed(result, result.failure(), tasks.get(index), index));
      }
    }
    failures.sort(
        Comparator.comparingInt(Failed::taskOrder)
            .thenComparingInt(failed -> failed.features().size())
            .thenComparingInt(Failed::size));
    Map<String, TaskResult> byTask = new HashMap<>();
    scores.forEach(score -> byTask.put(score.id(), score));
    Problems problems = new Problems();
    failures.forEach(
        failed -> problems.place(failed, Objects.requireNonNull(byTask.get(failed.task().id()))));
    return problems.groups.stream()
        .map(
            group -> describe(group, Objects.requireNonNull(byTask.get(group.first().task().id()))))
        .toList();
  }

  private void place(Failed failed, TaskResult score) {
    for (Group group : groups) {
      if (explains(group, failed, score)) {
        group.members().add(failed);
        return;
      }
    }
    List<String> own = failed.task().opcodes();
    List<String> blamed =
        failed.features().stream()
            .filter(
                feature -> own.isEmpty() || !Features.isOpcode(feature) || own.contains(feature))
            .toList();
    if (blamed.contains(Features.LONG_LINE)) {
      blamed = CUT_LINES;
    }
    // Every script has a plain push and pall. They explain other tasks only if they mostly fail.
    boolean spreads = !blamed.isEmpty() || 2 * score.passed() < score.total();
    groups.add(new Group(failed, blamed, spreads, new ArrayList<>(List.of(failed))));
  }

  private static boolean explains(Group group, Failed failed, TaskResult score) {
    if (group.blamed().equals(CUT_LINES)) {
      return failed.features().contains(Features.LONG_LINE);
    }
    Cause known = group.first().failure().cause();
    Cause cause = failed.failure().cause();
    boolean sameTask = group.first().task().equals(failed.task());
    if (known.kind().namesTheFault()) {
      // A task that was left out is one problem, however many opcodes it has.
      return known.kind() == cause.kind()
          && (known.subject().equals(cause.subject()) || (sameTask && !score.attempted()));
    }
    return !cause.kind().namesTheFault()
        && (group.spreads() || sameTask)
        && failed.features().containsAll(group.blamed());
  }

  private static Problem describe(Group group, TaskResult score) {
    Task task = group.first().task();
    // The smallest script with the first symptom leads. Others would point at the wrong opcode.
    Cause.Kind symptom = group.first().failure().cause().kind();
    List<Failed> members = new ArrayList<>(group.members());
    members.sort(
        Comparator.comparingInt(Failed::taskOrder)
            .thenComparing(member -> member.failure().cause().kind() != symptom)
            .thenComparingInt(Failed::size));
    Failed lead = members.get(0);
    Cause cause = lead.failure().cause();
    String title = cause.summary();
    if (!score.attempted() && cause.kind().namesTheFault()) {
      title = "Task not attempted: " + task.title() + ". " + title;
    } else if (!cause.kind().namesTheFault() && !task.opcodes().isEmpty()) {
      title = task.title() + ": " + Character.toLowerCase(title.charAt(0)) + title.substring(1);
    }
    List<String> suspects =
        new ArrayList<>(
            cause.kind().namesTheFault() && !group.blamed().equals(CUT_LINES)
                ? lead.features()
                : group.blamed());
    suspects.addAll(task.opcodes());
    boolean taskHintApplies =
        !cause.kind().namesTheFault() || !task.kind().equals(TaskKind.CASES.name());
    return new Problem(
        title,
        Rules.brokenBy(cause, suspects),
        taskHintApplies ? task.hint() : null,
        members.stream().map(member -> member.result().id()).toList());
  }
}
