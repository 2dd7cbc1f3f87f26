package monty.grader.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import monty.grader.result.CaseResult;
import monty.grader.result.Facts;
import monty.grader.result.Problem;

/**
 * Joins the problems whose places show one cause. They are scored apart, and joined only
 * afterwards, so that no mark depends on whether a place was found.
 */
final class Symptoms {
  private Symptoms() {}

  /** Undoes {@link #join}, so that a report can be scored again. */
  static List<Problem> apart(List<Problem> problems) {
    return problems.stream()
        .flatMap(Problem::withItsSymptoms)
        .map(each -> each.withSymptoms(null))
        .toList();
  }

  /** The commonest problem of each cause takes in the others, with their costs and their cases. */
  static Facts join(Facts facts) {
    Map<String, List<Problem>> byCause = new LinkedHashMap<>();
    Comparator<Problem> commonestFirst = Comparator.comparing(each -> -each.cases().size());
    for (Problem each : facts.problems().stream().sorted(commonestFirst).toList()) {
      String key = each.place() == null ? "id " + each.id() : each.place().cause();
      byCause.computeIfAbsent(key, first -> new ArrayList<>()).add(each);
    }
    Map<String, String> joinedTo = new HashMap<>();
    byCause.values().forEach(all -> all.forEach(each -> joinedTo.put(each.id(), all.get(0).id())));
    List<CaseResult> cases = new ArrayList<>();
    for (CaseResult each : facts.cases()) {
      String id = joinedTo.get(each.explainedBy());
      cases.add(id == null ? each : each.explained(id, each.excused()));
    }
    return facts.with(cases, byCause.values().stream().map(Symptoms::joined).toList());
  }

  private static Problem joined(List<Problem> all) {
    double cost = Math.round(all.stream().mapToDouble(Problem::cost).sum() * 1e9) / 1e9;
    List<String> cases = all.stream().flatMap(each -> each.cases().stream()).distinct().toList();
    List<Problem> others = all.stream().skip(1).map(each -> each.settled(null, List.of())).toList();
    return all.get(0).settled(cost, cases).withSymptoms(others.isEmpty() ? null : others);
  }
}
