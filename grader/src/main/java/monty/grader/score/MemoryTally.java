package monty.grader.score;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import monty.grader.result.CaseResult;
import monty.grader.result.Facts;
import monty.grader.result.Tally;
import monty.grader.result.Task;
import org.jspecify.annotations.Nullable;

/** What the memory task counts. It is drawn from all the cases, so no one shard could say it. */
final class MemoryTally {
  private MemoryTally() {}

  /**
   * Counts the bugs; or else the clean ones among the cases that are right, so that a wrong answer
   * is not charged twice. A program that gets no script's output right earns none.
   */
  static Optional<Tally> of(Task task, Facts facts) {
    List<CaseResult> expectingOutput =
        facts.cases().stream()
            .filter(each -> each.required() && each.label().expects() != CaseResult.Expects.NOTHING)
            .toList();
    if (expectingOutput.isEmpty()) {
      return Optional.empty();
    }
    CaseResult.Expects most =
        Collections.max(expectingOutput.stream().map(each -> each.label().expects()).toList());
    List<CaseResult> right = expectingOutput.stream().filter(result -> !result.costs()).toList();
    // Where bugs are counted, one that spoils every case of a filtered run must not cost this too.
    boolean diagnosed =
        task.bugsToZero() != null
            && expectingOutput.stream().anyMatch(result -> result.audit().heap() != null);
    if (diagnosed) {
      right = expectingOutput;
    } else if (right.stream().noneMatch(result -> result.label().expects() == most)) {
      return Optional.of(
          new Tally(task.id(), 0, expectingOutput.size(), "no script ran correctly"));
    }
    Integer allowed = task.bugsToZero();
    if (allowed != null) {
      int bugs =
          (int)
              facts.problems().stream().filter(problem -> task.id().equals(problem.task())).count();
      // A bug that crashes every run leaves nothing to count, and has been found all the same.
      boolean crashesOnly =
          bugs > 0 && right.stream().allMatch(each -> each.audit().heap() == null);
      String note = crashesOnly ? null : auditNote(right);
      return Optional.of(new Tally(task.id(), Math.max(0, allowed - bugs), allowed, note));
    }
    int clean = (int) right.stream().filter(result -> !result.leaks()).count();
    return Optional.of(new Tally(task.id(), clean, right.size(), auditNote(right)));
  }

  private static @Nullable String auditNote(List<CaseResult> cases) {
    for (CaseResult each : cases) {
      if (each.audit().heap() != null) {
        String why = each.audit().notAudited();
        return why == null ? null : "partly not audited: " + why;
      }
    }
    return "not audited: " + cases.get(0).audit().notAudited();
  }
}
