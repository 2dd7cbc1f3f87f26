package monty.grader.score;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives each bug one of its candidates, so that together they cost the most. If each simply took
 * its costliest, a bug that also breaks a behaviour which another bug pays for would cost nothing.
 */
final class TargetMatcher {
  private final Map<String, List<Target>> candidates;
  private final Map<String, Target> chosen = new HashMap<>();

  private TargetMatcher(Map<String, List<Target>> candidates) {
    this.candidates = candidates;
  }

  /**
   * Takes each bug's candidates by its id, the costliest first. A bug that gets none to itself
   * shares its costliest. This is a maximum-weight bipartite matching, by augmenting paths.
   */
  static Map<String, Target> match(Map<String, List<Target>> candidates) {
    TargetMatcher matcher = new TargetMatcher(candidates);
    candidates.values().stream()
        .flatMap(List::stream)
        .distinct()
        .sorted(Comparator.comparingDouble(Target::price).reversed())
        .forEach(target -> matcher.findPayer(target, new HashSet<>()));
    candidates.forEach((bug, its) -> matcher.chosen.putIfAbsent(bug, its.get(0)));
    return matcher.chosen;
  }

  /** A bug that already pays elsewhere can move here if another can take its place. */
  private boolean findPayer(Target target, Set<String> asked) {
    for (Map.Entry<String, List<Target>> bug : candidates.entrySet()) {
      if (bug.getValue().contains(target) && asked.add(bug.getKey())) {
        Target held = chosen.get(bug.getKey());
        if (held == null || findPayer(held, asked)) {
          chosen.put(bug.getKey(), target);
          return true;
        }
      }
    }
    return false;
  }
}
