package monty.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import monty.grader.check.CheckKind;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.check.cases.CasesCheck;
import monty.grader.check.memory.MemoryCheck;
import monty.grader.result.Problem;
import monty.grader.result.SubmissionResult;
import monty.grader.result.TaskResult;
import monty.grader.suite.Suite;
import monty.grader.suite.TaskKind;

/**
 * Reads in a report what is about the program's runs. A warning that a change draws costs build
 * points, which says nothing of diagnosis.
 */
final class Marks {
  /** Points are fractions, so sums of the same ones may differ in their last digits. */
  static final double ROUNDING = 1e-6;

  private static final List<TaskKind> MEASURED =
      Stream.of(CasesCheck.KIND, MemoryCheck.KIND, AllocationCheck.KIND)
          .map(CheckKind::declared)
          .toList();

  private final Map<String, TaskKind> tasks = new HashMap<>();

  Marks(Suite suite) {
    suite.tasks().forEach(task -> tasks.put(task.id(), suite.settings().kindOf(task)));
    tasks.values().retainAll(MEASURED);
  }

  boolean counts(String task) {
    return tasks.containsKey(task);
  }

  TaskKind kindOf(Problem problem) {
    return Objects.requireNonNull(tasks.get(problem.task()));
  }

  List<Problem> problems(SubmissionResult result) {
    return result.problems().stream().filter(each -> tasks.containsKey(each.task())).toList();
  }

  /** Returns the points, by task. */
  Map<String, Double> earned(SubmissionResult result) {
    Map<String, Double> earned = new TreeMap<>();
    for (TaskResult task : result.tasks()) {
      if (counts(task.id())) {
        earned.merge(task.id(), task.points().earned(), Double::sum);
      }
    }
    return earned;
  }

  double total(SubmissionResult result) {
    return earned(result).values().stream().mapToDouble(points -> points).sum();
  }
}
