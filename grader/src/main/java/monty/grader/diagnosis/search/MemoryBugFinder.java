package monty.grader.diagnosis.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import monty.grader.check.Instrument;
import monty.grader.check.Misuse;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.Bug.LeakTime;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.execution.Ending;
import monty.grader.language.ScriptLine;
import monty.grader.suite.Case;

/**
 * Finds bugs in what the guard reports. Only runs with the right results count: in any other, a
 * misuse may be the mere consequence of another bug.
 */
public record MemoryBugFinder(Experiments experiments, KnownBugs known) {
  /** One slip may show at every error of the language, each of them a misuse of its own. */
  private static final int MAX_INVALID_ACCESSES = 32;

  private static final int MAX_LEAKS = 12;
  private static final int RUNS_TO_SHRINK = 60;

  Optional<Bug> invalidAccess(Trial guarded) {
    return unknown(guarded, Misuse::isInvalidAccess)
        .findFirst()
        .map(misuse -> new Bug.OfMemory(List.of(misuse), LeakTime.LINE, shrunk(guarded, misuse)));
  }

  /**
   * Returns a leak of a run without an error. {@link MemoryBugGrouping} says which are one slip.
   */
  Optional<Bug> leak(Trial guarded) {
    return leaksIn(guarded)
        .filter(any -> guarded.expected().exitCode() == 0)
        .findFirst()
        .map(
            misuse -> {
              Bug.OfMemory bug =
                  new Bug.OfMemory(List.of(misuse), LeakTime.LINE, shrunk(guarded, misuse));
              return bug.culprit().isPresent() || grows(misuse)
                  ? bug
                  : new Bug.OfMemory(bug.misuses(), LeakTime.END, bug.example());
            });
  }

  /** Whether more blocks are lost with more lines, though none is left on the stack. */
  private boolean grows(Misuse leak) {
    List<ScriptLine> idle = Scripts.repeated(3, ScriptLine.all("push 1", "pop"));
    List<ScriptLine> script =
        known.triggeredBy(idle).isEmpty() ? idle : Scripts.repeated(3, ScriptLine.all("pall"));
    return experiments.run(Scripts.caseOf(script), Instrument.NONE.guarded()).stream()
        .flatMap(run -> run.misuses().stream())
        .anyMatch(other -> other.key().equals(leak.key()) && other.blocks() > 2);
  }

  /** A run that would have crashed but for the guard never got to its cleanup. */
  private Stream<Misuse> leaksIn(Trial guarded) {
    return unknown(guarded, Misuse::isLeak)
        .filter(
            any ->
                guarded.misuses().stream().allMatch(Misuse::isLeak) || !crashesUnguarded(guarded));
  }

  private boolean crashesUnguarded(Trial guarded) {
    return guarded.misuses().stream().anyMatch(Misuse::isInvalidFree)
        || experiments.run(guarded.testCase()).outcome().ending() == Ending.SIGNALED;
  }

  /**
   * All that leaks only on errors is one bug. Were each exit one, an exit that they all share would
   * cost less than two of them. The block that leaks most often gives the example.
   */
  Optional<Bug> leakOnErrors(List<Trial> runs) {
    Map<String, List<Trial>> leaking = new LinkedHashMap<>();
    Map<String, Misuse> leaks = new HashMap<>();
    for (Trial run : runs) {
      for (Misuse leak : leaksIn(run).toList()) {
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
        .map(
            widest ->
                new Bug.OfMemory(
                    all, LeakTime.ERROR, shrunk(widest.getValue().get(0), all.get(0))));
  }

  /** Whether it shows only where a line has corrupted the list, as when that loses a node. */
  boolean isConsequence(Bug bug) {
    return bug instanceof Bug.OfMemory && followsFromALine(bug.example().testCase());
  }

  public boolean followsFromALine(Case testCase) {
    return known
        .only(bug -> bug instanceof Bug.OfLine line && line.corruptsTheList())
        .triggeredBy(experiments.rewritable(testCase))
        .isPresent();
  }

  private Stream<Misuse> unknown(Trial guarded, Predicate<Misuse> wanted) {
    return guarded.misuses().stream()
        .filter(wanted)
        .filter(misuse -> guarded.isRightApartFromSlips() && known.behind(misuse).isEmpty())
        .filter(this::hasRoomFor);
  }

  private boolean hasRoomFor(Misuse misuse) {
    long alike =
        known.of(Bug.OfMemory.class).filter(bug -> bug.first().isLeak() == misuse.isLeak()).count();
    return alike < (misuse.isLeak() ? MAX_LEAKS : MAX_INVALID_ACCESSES);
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
