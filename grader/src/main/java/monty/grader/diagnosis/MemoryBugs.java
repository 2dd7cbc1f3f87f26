package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import monty.grader.check.Misuse;
import monty.grader.language.ScriptLine;
import monty.grader.suite.Case;

/**
 * Finds bugs in what the guard reports. Only runs with the right results count: in any other, a
 * misuse may be the mere consequence of another bug.
 */
record MemoryBugs(Experiments experiments, KnownBugs known) {
  private static final int MAX_BUGS = 12;
  private static final int RUNS_TO_SHRINK = 60;
  private static final Set<Bug.Fault> SPOIL_THE_LIST =
      EnumSet.of(Bug.Fault.EFFECT, Bug.Fault.DAMAGE, Bug.Fault.DAMAGE_AT_EXIT);

  Optional<Bug> invalidAccess(Trial guarded) {
    return unknown(guarded, Misuse::isInvalidAccess)
        .findFirst()
        .map(misuse -> new Bug.OfMemory(List.of(misuse), false, shrunk(guarded, misuse)));
  }

  /** Each place that leaks in a run without an error is a bug of its own. */
  Optional<Bug> leak(Trial guarded) {
    return unknown(guarded, misuse -> misuse.isLeak() && guarded.expected().exitCode() == 0)
        .findFirst()
        .map(misuse -> new Bug.OfMemory(List.of(misuse), false, shrunk(guarded, misuse)));
  }

  /**
   * All that leaks only on errors is one bug. Were each exit one, an exit that they all share would
   * cost less than two of them. The block that leaks most often gives the example.
   */
  Optional<Bug> leakOnErrors(List<Trial> runs) {
    Map<String, List<Trial>> leaking = new LinkedHashMap<>();
    Map<String, Misuse> leaks = new HashMap<>();
    for (Trial run : runs) {
      for (Misuse leak : unknown(run, Misuse::isLeak).toList()) {
        leaking.computeIfAbsent(leak.key(), key -> new ArrayList<>()).add(run);
        leaks.putIfAbsent(leak.key(), leak);
      }
    }
    List<Map.Entry<String, List<Trial>>> widestFirst =
        leaking.entrySet().stream()
            .sorted(Comparator.comparing(each -> -each.getValue().size()))
            .toList();
    List<Misuse> all =
        widestFirst.stream().map(each -> Objects.requireNonNull(leaks.get(each.getKey()))).toList();
    return widestFirst.stream()
        .findFirst()
        .map(widest -> new Bug.OfMemory(all, true, shrunk(widest.getValue().get(0), all.get(0))));
  }

  /** Whether it shows only where a line has spoilt the list, as when that loses a node. */
  boolean isConsequence(Bug bug) {
    return bug instanceof Bug.OfMemory && followsFromALine(bug.example().testCase());
  }

  boolean followsFromALine(Case testCase) {
    return known
        .only(bug -> bug instanceof Bug.OfLine line && SPOIL_THE_LIST.contains(line.fault()))
        .triggeredBy(experiments.rewritable(testCase))
        .isPresent();
  }

  private Stream<Misuse> unknown(Trial guarded, Predicate<Misuse> wanted) {
    boolean counts =
        guarded.isRightApartFromSlips() && known.of(Bug.OfMemory.class).count() < MAX_BUGS;
    return guarded.misuses().stream()
        .filter(misuse -> counts && wanted.test(misuse) && known.behind(misuse).isEmpty());
  }

  private Trial shrunk(Trial guarded, Misuse misuse) {
    List<ScriptLine> script = experiments.rewritable(guarded.testCase());
    Function<List<ScriptLine>, Optional<Trial>> showing =
        candidate ->
            experiments
                .run(Scripts.caseOf(candidate), guarded.instrument())
                .filter(run -> run.expected().exitCode() <= guarded.expected().exitCode())
                .filter(Trial::isRightApartFromSlips)
                .filter(
                    run ->
                        run.misuses().stream().anyMatch(each -> each.key().equals(misuse.key())));
    AtomicInteger tries = new AtomicInteger();
    Predicate<List<ScriptLine>> shows =
        candidate ->
            known.triggeredBy(candidate).isEmpty()
                && tries.incrementAndGet() <= RUNS_TO_SHRINK
                && showing.apply(candidate).isPresent();
    return script.isEmpty()
        ? guarded
        : showing.apply(Shrinker.shrink(script, shows)).orElse(guarded);
  }
}
