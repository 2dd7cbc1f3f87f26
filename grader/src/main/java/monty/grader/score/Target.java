package monty.grader.score;

import java.util.Optional;
import monty.grader.result.Behaviour;
import monty.grader.result.CaseResult;
import monty.grader.result.Task;

/**
 * Where a bug is charged.
 *
 * @param behaviour empty where the task has none: its cases pay, or for memory its count of bugs
 */
record Target(Task task, Optional<Behaviour> behaviour) {
  /** Memory bugs name this task, whether or not the suite gives it points. */
  static final Task MEMORY = Task.plain("memory", "memory", "memory", 0);

  static Target of(Task task, Behaviour behaviour) {
    return new Target(task, Optional.of(behaviour));
  }

  /** Returns the points that are lost here, rounded so that equal prices compare as equal. */
  double price() {
    double whole = task.behavioursOrNone().stream().mapToDouble(Behaviour::weight).sum();
    double share =
        behaviour
            .map(each -> each.weight() / whole)
            .orElse(task.bugsToZero() == null ? 0 : 1.0 / task.bugsToZero());
    return Math.round(1e9 * task.points() * share) / 1e9;
  }

  boolean includes(CaseResult failed) {
    return task.id().equals(failed.task())
        && behaviour.map(each -> failed.countsAgainst(each.name())).orElse(true);
  }
}
