package monty.grader.diagnosis;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import monty.grader.check.Misuse;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.LineBug;
import monty.grader.diagnosis.model.MemoryBug;
import monty.grader.diagnosis.model.MemoryBug.LeakTime;
import monty.grader.diagnosis.model.SizeBug;
import monty.grader.diagnosis.model.Trigger.Following;
import monty.grader.diagnosis.search.SuiteSearch;
import monty.grader.language.Step;
import monty.grader.result.Impact;
import monty.grader.result.Task;

/**
 * Says which bugs are one problem, and names each problem. It goes by runs alone, so that a mark is
 * the same whether or not a place is found.
 */
final class ProblemGroups {
  /** The bugs of each problem by its id, the one that was found first at the front. */
  final Map<String, KnownBugs> byId = new LinkedHashMap<>();

  private final Map<String, String> idByKey = new HashMap<>();
  private final SuiteSearch search;

  ProblemGroups(SuiteSearch search, Experiments experiments, List<Task> tasks) {
    this.search = search;
    KnownBugs known = search.known();
    // The guard cannot neutralise a misuse for a whole long script, which then seems to fail by
    // size.
    Map<Bug, MemoryBug> misuseBehind = new LinkedHashMap<>();
    for (SizeBug bug : known.ofSize) {
      experiments
          .crashIn(bug.example())
          .flatMap(known::behind)
          .ifPresent(cause -> misuseBehind.put(bug, cause));
    }
    Map<String, String> idOfGroup = new HashMap<>();
    for (Bug bug : known.all) {
      if (bug.kind() != Impact.Kind.MEMORY
          && !misuseBehind.containsKey(bug)
          && search.matters(bug)) {
        add(bug, idOfGroup.computeIfAbsent(groupOf(bug, tasks), group -> newId(bug)));
      }
    }
    known.ofMemory.forEach(bug -> add(bug, problemBehind(bug).orElseGet(() -> newId(bug))));
    misuseBehind.forEach((bug, cause) -> add(bug, idOf(cause.key())));
  }

  /** Returns what may be shown: nothing of a problem that was found through a hidden case. */
  Map<String, KnownBugs> visible() {
    Map<String, KnownBugs> visible = new LinkedHashMap<>(byId);
    visible.values().removeIf(bugs -> !search.isVisible(bugs.first()));
    visible.replaceAll((id, bugs) -> bugs.only(search::isVisible));
    return visible;
  }

  String idOf(String key) {
    return Objects.requireNonNull(idByKey.get(key));
  }

  private void add(Bug bug, String id) {
    idByKey.put(bug.key(), id);
    byId.put(id, byId.getOrDefault(id, KnownBugs.NONE).with(bug));
  }

  private String newId(Bug bug) {
    String number = "-" + (byId.size() + 1);
    if (!search.isVisible(bug)) {
      return "hidden" + number;
    }
    return byId.containsKey(bug.slug()) ? bug.slug() + number : bug.slug();
  }

  /** A task that was left out is one problem, however many opcodes it has. */
  private static String groupOf(Bug bug, List<Task> tasks) {
    for (Task task : tasks) {
      if (bug.kind() == Impact.Kind.MISSING_OPCODE && task.opcodes().containsAll(bug.opcodes())) {
        return "missing " + task.id();
      }
    }
    return bug.key();
  }

  /** Returns the problem of which a misuse is no more than another sign. */
  private Optional<String> problemBehind(MemoryBug misuse) {
    for (Map.Entry<String, KnownBugs> problem : byId.entrySet()) {
      KnownBugs bugs = problem.getValue();
      boolean follows =
          bugs.ofLines.stream().anyMatch(line -> comesOf(line, misuse))
              || bugs.ofMemory.stream().anyMatch(other -> areAlike(misuse, other));
      // What a visible case shows is never put under a problem that only hidden cases show.
      if (follows && (!search.isVisible(misuse) || search.isVisible(bugs.first()))) {
        return Optional.of(problem.getKey());
      }
    }
    return Optional.empty();
  }

  /** The cleanup walks the list too, so no later line is needed for the damage to show. */
  private static boolean comesOf(LineBug line, MemoryBug misuse) {
    return line.corruptsTheList()
        && Step.allOf(misuse.example().script()).stream()
            .anyMatch(step -> line.trigger().firesOn(step, Following.MORE));
  }

  private static boolean areAlike(MemoryBug one, MemoryBug other) {
    if (one.neededWord().isPresent() && one.neededWord().equals(other.neededWord())) {
      return true;
    }
    return one.first().isLeak()
        ? other.first().isLeak() && leakAlike(one, other)
        : other.first().isInvalidAccess() && accessAlike(one, other);
  }

  /** One exit skips its cleanup; or blocks of one size, from whichever malloc, are never freed. */
  private static boolean leakAlike(MemoryBug one, MemoryBug other) {
    return (one.leakTime() == LeakTime.END && other.leakTime() == LeakTime.END)
        || one.first().bytes() == other.first().bytes();
  }

  /**
   * They meet in one function, or follow from one free or one short block, or from errors alike.
   */
  private static boolean accessAlike(MemoryBug one, MemoryBug other) {
    Misuse first = one.first();
    Misuse second = other.first();
    boolean sameBlock = first.allocated().equals(second.allocated());
    return (sameBlock
            && (first.at().function().equals(second.at().function()) || first.freed().isEmpty()))
        || (first.freed().isPresent() && first.freed().equals(second.freed()))
        || (one.example().expectsAnError() && other.example().expectsAnError());
  }
}
