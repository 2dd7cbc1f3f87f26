package monty.grader.score;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import monty.grader.result.CaseResult;
import monty.grader.result.Problem;
import monty.grader.result.Task;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;

/** Books every lost point to a problem, so that a submission's problems add up to all it lost. */
final class LostPoints {
  private final Map<String, Problem> problems = new LinkedHashMap<>();
  private final Map<String, Double> lost = new HashMap<>();

  LostPoints(List<Problem> known) {
    known.forEach(problem -> problems.put(problem.id(), problem));
  }

  List<String> idsOf(Predicate<Problem> test) {
    return problems.values().stream()
        .filter(test)
        .map(problem -> Objects.requireNonNull(problem.id()))
        .toList();
  }

  /** Shares points among problems. If there is none to blame, the task's note becomes one. */
  void book(double points, Collection<String> blamed, Task task, @Nullable String note) {
    if (points > 0 && blamed.isEmpty()) {
      String id = Scorer.UNEXPLAINED + String.join("-", Words.of(task.id()));
      String title = task.title() + ": " + Objects.requireNonNullElse(note, "points were lost");
      problems.putIfAbsent(id, Problem.of(id, title, task.id(), null, List.of()));
      lost.merge(id, points, Double::sum);
    }
    blamed.forEach(id -> lost.merge(id, points / blamed.size(), Double::sum));
  }

  /** Returns the problems with their costs and their cases. */
  List<Problem> settle(List<CaseResult> cases) {
    Map<String, List<String>> explained = new HashMap<>();
    Map<String, List<String>> showing = new HashMap<>();
    for (Problem problem : problems.values()) {
      for (String each : problem.cases()) {
        showing.computeIfAbsent(each, first -> new ArrayList<>()).add(problem.id());
      }
    }
    for (CaseResult each :
        cases.stream()
            .filter(some -> !some.hidden())
            .sorted(Comparator.comparingInt(CaseResult::scriptBytes))
            .toList()) {
      Stream.concat(
              Stream.ofNullable(each.explainedBy()),
              showing.getOrDefault(each.id(), List.of()).stream())
          .distinct()
          .forEach(id -> explained.computeIfAbsent(id, first -> new ArrayList<>()).add(each.id()));
    }
    List<Problem> settled = new ArrayList<>();
    for (Problem each : problems.values()) {
      double cost = Math.round(lost.getOrDefault(each.id(), 0.0) * 1e9) / 1e9;
      settled.add(each.settled(cost, explained.getOrDefault(each.id(), List.of())));
    }
    return settled;
  }
}
