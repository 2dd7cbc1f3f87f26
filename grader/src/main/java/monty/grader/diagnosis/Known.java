package monty.grader.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import monty.grader.check.Misuse;
import monty.grader.check.cases.OutputNormaliser;
import monty.grader.check.cases.Slip;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;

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
      same.misuses.addAll(found.misuses);
      same.safeLines = Math.min(same.safeLines, found.safeLines);
    }
  }

  boolean isSetOffBy(List<ScriptLine> script) {
    return bugs.values().stream().anyMatch(bug -> script.size() > bug.safeLines)
        || Step.trace(script).stream()
            .anyMatch(step -> bugs.values().stream().anyMatch(bug -> bug.firesOn(step)));
  }

  Optional<Bug> behind(Misuse misuse) {
    return bugs.values().stream()
        .filter(bug -> bug.misuses.stream().anyMatch(own -> own.key().equals(misuse.key())))
        .findFirst();
  }

  Optional<Slip> firstUnknownSlip(OutputNormaliser normalised) {
    return normalised.slips().stream()
        .filter(slip -> bugs.values().stream().noneMatch(bug -> bug.makes(slip)))
        .findFirst();
  }
}
