package monty.grader.score;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import monty.grader.result.Build;
import monty.grader.result.CaseResult;
import monty.grader.result.Cause;
import monty.grader.result.Facts;
import monty.grader.result.Points;
import monty.grader.result.Task;
import monty.grader.result.TaskResult;
import monty.grader.result.Verdict;
import org.jspecify.annotations.Nullable;

/** Turns facts into points. */
public final class Scorer {
  private Scorer() {}

  public static List<TaskResult> score(Facts facts, List<Task> tasks) {
    Map<String, List<CaseResult>> byTask =
        facts.cases().stream()
            .filter(CaseResult::required)
            .collect(Collectors.groupingBy(CaseResult::task));
    List<TaskResult> results = new ArrayList<>();
    for (Task task : tasks) {
      List<CaseResult> cases = byTask.getOrDefault(task.id(), List.of());
      switch (task.kind()) {
        case "build" -> results.add(build(task, facts.build()));
        case "memory" -> memory(task, facts.cases()).ifPresent(results::add);
        default -> {
          if (!cases.isEmpty()) {
            results.add(byCases(task, cases));
          }
        }
      }
    }
    return results;
  }

  private static TaskResult byCases(Task task, List<CaseResult> cases) {
    int passed = (int) cases.stream().filter(CaseResult::passed).count();
    // Some cases pass without the opcode, such as those that expect a word to be unknown.
    long missing = cases.stream().filter(result -> showsMissing(task, result)).count();
    boolean attempted = missing <= 3L * passed;
    boolean unchecked = cases.stream().anyMatch(result -> result.verdict() == Verdict.UNCHECKED);
    String note = unchecked ? "some cases have no expected file: see grader bless" : null;
    return result(task, passed, cases.size(), attempted, note);
  }

  private static boolean showsMissing(Task task, CaseResult result) {
    Cause cause = result.failure() == null ? null : result.failure().cause();
    return cause != null
        && (result.verdict() == Verdict.SKIPPED
            || (cause.kind() == Cause.Kind.MISSING_OPCODE
                && task.opcodes().contains(cause.subject())));
  }

  private static TaskResult build(Task task, @Nullable Build build) {
    boolean official = build != null && build.official();
    boolean looser = build != null && !official && !build.level().equals(Build.FAILED);
    return result(
        task,
        official ? 1 : 0,
        1,
        true,
        looser && build != null ? "built only as " + build.level() : null);
  }

  /**
   * Shares the points among the cases passed, so that a wrong answer is not charged twice, and only
   * an audited leak costs any. A program that gets no script's output right earns none.
   */
  private static Optional<TaskResult> memory(Task task, List<CaseResult> cases) {
    List<CaseResult> telling =
        cases.stream()
            .filter(result -> result.required() && result.expects() != CaseResult.Expects.NOTHING)
            .toList();
    if (telling.isEmpty()) {
      return Optional.empty();
    }
    CaseResult.Expects most = Collections.max(telling.stream().map(CaseResult::expects).toList());
    List<CaseResult> passed = telling.stream().filter(CaseResult::passed).toList();
    if (passed.stream().noneMatch(result -> result.expects() == most)) {
      return Optional.of(result(task, 0, telling.size(), true, "no script ran correctly"));
    }
    int clean = (int) passed.stream().filter(result -> !result.leaks()).count();
    boolean audited = passed.stream().anyMatch(result -> result.heap() != null);
    return Optional.of(
        result(
            task,
            clean,
            passed.size(),
            true,
            audited ? null : "not audited: " + passed.get(0).notAudited()));
  }

  private static TaskResult result(
      Task task, int passed, int total, boolean attempted, @Nullable String note) {
    double earned = passed == total ? task.points() : task.points() * passed / total;
    return new TaskResult(
        task.id(),
        task.title(),
        task.mandatory(),
        new Points(earned, task.points()),
        passed,
        total,
        attempted,
        note);
  }
}
