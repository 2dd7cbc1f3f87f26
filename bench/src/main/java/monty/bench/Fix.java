package monty.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import monty.grader.result.CaseResult;
import monty.grader.result.Problem;
import monty.grader.result.Status;
import monty.grader.result.SubmissionResult;

/**
 * A student's edit that mends something and breaks nothing, and what it did to the report.
 *
 * @param gone the problems that only the report before it has
 * @param fresh those that only the report after it has
 * @param gain the points that it earns
 */
record Fix(String name, CFunction function, List<Problem> gone, List<Problem> fresh, double gain) {
  /** Whether it is a fix goes by verdicts and the audit's counts, and owes nothing to diagnosis. */
  static Optional<Fix> of(
      String name, Edit edit, SubmissionResult before, SubmissionResult after, Marks marks) {
    if (before.status() != Status.GRADED
        || after.status() != Status.GRADED
        || !improves(before, after, marks)
        || improves(after, before, marks)) {
      return Optional.empty();
    }
    List<Problem> gone = new ArrayList<>(marks.problems(before));
    List<Problem> fresh = new ArrayList<>(marks.problems(after));
    // An edit moves lines, and leaks in different functions may have one title.
    cancel(gone, fresh, (one, other) -> functionOf(one).equals(functionOf(other)));
    cancel(gone, fresh, (one, other) -> true);
    double gain = marks.total(after) - marks.total(before);
    return Optional.of(new Fix(name, edit.function(), gone, fresh, gain));
  }

  /** Whether a problem that goes away was placed in the edited function. */
  boolean wasPointedAt() {
    return gone.stream()
        .map(problem -> problem.evidence().at())
        .anyMatch(at -> at != null && function.holds(at));
  }

  /** Whether all that goes away is a task that had not been attempted, which has no place. */
  boolean writesATask() {
    return !gone.isEmpty() && gone.stream().allMatch(Problem::omission);
  }

  /** Whether some case passes only in the second, or passes in both and leaks only in the first. */
  private static boolean improves(SubmissionResult first, SubmissionResult second, Marks marks) {
    Map<String, CaseResult> earlier =
        first.cases().stream().collect(Collectors.toMap(CaseResult::id, Function.identity()));
    for (CaseResult now : second.cases()) {
      CaseResult was = earlier.get(now.id());
      boolean passes = now.required() && marks.counts(now.task()) && now.passed();
      if (passes && was != null && (!was.passed() || (was.leaks() && !now.leaks()))) {
        return true;
      }
    }
    return false;
  }

  /** Takes out of both lists the pairs that have one title, and are alike besides. */
  private static void cancel(
      List<Problem> gone, List<Problem> fresh, BiPredicate<Problem, Problem> alike) {
    for (Problem old : List.copyOf(gone)) {
      for (Problem other : fresh) {
        if (old.title().equals(other.title()) && alike.test(old, other)) {
          gone.remove(old);
          fresh.remove(other);
          break;
        }
      }
    }
  }

  private static String functionOf(Problem problem) {
    return problem.place() == null ? "" : problem.place().function();
  }
}
