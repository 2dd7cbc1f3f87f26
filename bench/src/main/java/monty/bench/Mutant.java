package monty.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A program with planted bugs, and what the grader made of it.
 *
 * @param parts the mutants that each have one of its bugs; empty if it has only one
 * @param lost by task, the points that it loses beyond what the original does
 * @param problems those that the original does not have
 */
record Mutant(
    String name,
    List<Mutation> bugs,
    List<Mutant> parts,
    Map<String, Double> lost,
    List<Told> problems,
    Grader.Cost cost) {
  /**
   * A problem in its report, with what replaying the example showed.
   *
   * @param fails whether the example fails on this mutant
   * @param replays whether it also passes on the original
   * @param shownBy the parts on which the example fails, by name
   */
  record Told(
      String id,
      String title,
      Optional<String> at,
      boolean fails,
      boolean replays,
      Set<String> shownBy) {}

  /** Whether its bugs are one mistake, in several functions. */
  boolean isPasted() {
    return bugs.size() > 1 && bugs.stream().skip(1).allMatch(bugs.get(0)::isCopyOf);
  }

  double pointsLost() {
    return lost.values().stream().mapToDouble(points -> points).sum();
  }

  /** Whether it scores more than the original does, or than one of its bugs does alone. */
  boolean scoresMoreForABug() {
    double costliest = parts.stream().mapToDouble(Mutant::pointsLost).reduce(0, Math::max);
    return pointsLost() < costliest - Marks.ROUNDING;
  }

  /** Returns the tasks that it pays in, though none of its bugs does alone. */
  List<String> strayTasks() {
    return lost.keySet().stream()
        .filter(task -> !parts.isEmpty() && paysIn(task))
        .filter(task -> parts.stream().noneMatch(part -> part.paysIn(task)))
        .sorted()
        .toList();
  }

  private boolean paysIn(String task) {
    return lost.getOrDefault(task, 0.0) > Marks.ROUNDING;
  }

  /**
   * Gives each problem to one of the bugs that fail its example alone. Among several, it takes one
   * that has the same problem alone, and then the one with the fewest problems so far.
   */
  Map<Mutation, List<Told>> problemsByBug() {
    if (parts.isEmpty()) {
      return Map.of(bugs.get(0), problems);
    }
    Map<Mutation, List<Told>> byBug = new LinkedHashMap<>();
    bugs.forEach(bug -> byBug.put(bug, new ArrayList<>()));
    Function<Mutant, List<Told>> given = part -> byBug.getOrDefault(part.bugs.get(0), List.of());
    // The problems that leave the least choice go first.
    for (Told problem :
        problems.stream().sorted(Comparator.comparing(each -> each.shownBy.size())).toList()) {
      parts.stream()
          .filter(part -> problem.shownBy.contains(part.name))
          .min(
              Comparator.comparing((Mutant part) -> !part.has(problem))
                  .thenComparing(part -> given.apply(part).size()))
          .ifPresent(part -> given.apply(part).add(problem));
    }
    return byBug;
  }

  private boolean has(Told problem) {
    return problems.stream().anyMatch(own -> own.id.equals(problem.id));
  }
}
