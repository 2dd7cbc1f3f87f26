package monty.grader.score;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import monty.grader.result.CaseResult;
import monty.grader.result.Facts;
import monty.grader.result.Tally;
import monty.grader.result.Task;

/** What the memory task counts. It is drawn from all the cases, so no one shard could say it. */
final class MemoryTally {
  private MemoryTally() {}

  /**
   * Counts the bugs; or else the clean ones among the cases that are right, so that a wrong answer
   * is not charged twice. A program that gets no script's output right earns none.
   */
  static Optional<Tally> of(Task task, Facts facts) {
    List<CaseResult> telling =
        facts.cases().stream()
            .filter(result -> result.required() && result.expects() != CaseResult.Expects.NOTHING)
            .toList();
    if (telling.isEmpty()) {
      return Optional.empty();
    }
    CaseResult.Expects most = Collections.max(telling.stream().map(CaseResult::expects).toList());
    List<CaseResult> right = telling.stream().filter(result -> !result.costs()).toList();
    // Where bugs are counted, one that spoils every case of a filtered run must not cost this too.
    boolean diagnosed =
        task.bugsToZero() != null && telling.stream().anyMatch(result -> result.heap() != null);
    if (diagnosed) {
      right = telling;
    } else if (right.stream().noneMatch(result -> result.expects() == most)) {
      return Optional.of(new Tally(task.id(), 0, telling.size(), "no script ran correctly"));
    }
    boolean audited = right.stream().anyMatch(result -> result.heap() != null);
    Integer allowed = task.bugsToZero();
    if (allowed != null) {
      int bugs =
          (int)
              facts.problems().stream().filter(problem -> task.id().equals(problem.task())).count();
      return Optional.of(
          new Tally(
              task.id(),
              Math.max(0, allowed - bugs),
              allowed,
              audited || bugs > 0 ? null : "not audited: " + right.get(0).notAudited()));
    }
    int clean = (int) right.stream().filter(result -> !result.leaks()).count();
    return Optional.of(
        new Tally(
            task.id(),
            clean,
            right.size(),
            audited ? null : "not audited: " + right.get(0).notAudited()));
  }
}
