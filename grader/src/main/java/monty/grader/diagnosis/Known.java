package monty.grader.diagnosis;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import monty.grader.check.cases.Mending;
import monty.grader.check.cases.Slip;

/** The bugs found so far in one program. */
final class Known {
  private final Map<String, Bug> bugs = new LinkedHashMap<>();

  List<Bug> all() {
    return List.copyOf(bugs.values());
  }

  /** Adds a bug, or another form of one that is known. */
  void add(Bug found) {
    Bug same = bugs.putIfAbsent(found.key, found);
    if (same != null && !same.equals(found)) {
      // A visible bug's title lists its opcodes, and must not gain one from a hidden case.
      found.triggers.forEach(
          trigger ->
              same.on(
                  found.secret && !same.triggers.isEmpty()
                      ? new Bug.Trigger(
                          same.triggers.get(0).word(), trigger.fires(), trigger.spares())
                      : trigger));
      same.slips.addAll(found.slips);
      same.safeLines = Math.min(same.safeLines, found.safeLines);
    }
  }

  boolean isSetOffBy(List<ScriptLine> script) {
    return bugs.values().stream().anyMatch(bug -> script.size() > bug.safeLines)
        || StackModel.trace(script).stream()
            .anyMatch(step -> bugs.values().stream().anyMatch(bug -> bug.firesOn(step)));
  }

  Optional<Slip> firstUnknownSlip(Mending mending) {
    return mending.slips().stream()
        .filter(slip -> bugs.values().stream().noneMatch(bug -> bug.makes(slip)))
        .findFirst();
  }

  /** Returns the bugs behind a run's slips, if it was right apart from those. */
  static Optional<Set<Bug>> pardon(Mending mending, Collection<Bug> among) {
    Set<Bug> behind = new LinkedHashSet<>();
    for (Slip slip : mending.slips()) {
      Optional<Bug> maker = among.stream().filter(bug -> bug.makes(slip)).findFirst();
      if (maker.isEmpty()) {
        return Optional.empty();
      }
      behind.add(maker.get());
    }
    return mending.isRight() ? Optional.of(behind) : Optional.empty();
  }
}
