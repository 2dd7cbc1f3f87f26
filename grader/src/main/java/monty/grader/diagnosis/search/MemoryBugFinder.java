package monty.grader.diagnosis.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import monty.grader.check.Instrument;
import monty.grader.check.Misuse;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.MemoryBug;
import monty.grader.diagnosis.model.MemoryBug.LeakTime;
import monty.grader.diagnosis.model.ProgramBug.Harm;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.language.ScriptLine;
import monty.grader.language.State;

/**
 * Finds bugs in what the guard reports. Only runs with the right results count: in any other, a
 * misuse may be the mere consequence of another bug.
 */
record MemoryBugFinder(Experiments experiments, KnownBugs known) {
  /** One bug may show at every error of the language, each of them a misuse of its own. */
  private static final int MAX_INVALID_ACCESSES = 32;

  private static final int MAX_LEAKS = 12;
  private static final int RUNS_TO_SHRINK = 60;

  Optional<Bug> invalidAccess(Trial guarded) {
    return unknown(guarded, Misuse::isInvalidAccess)
        .findFirst()
        .map(misuse -> new MemoryBug(List.of(misuse), LeakTime.LINE, shrunk(guarded, misuse)));
  }

  /** Returns a leak of a run without an error. */
  Optional<Bug> leak(Trial guarded) {
    Optional<Misuse> leak =
        guarded.expectsAnError() ? Optional.empty() : leaksIn(guarded).findFirst();
    if (leak.isEmpty()) {
      return Optional.empty();
    }
    MemoryBug bug = new MemoryBug(List.of(leak.get()), LeakTime.LINE, shrunk(guarded, leak.get()));
    boolean ofALine = bug.neededLine().isPresent() || grows(leak.get());
    return Optional.of(ofALine ? bug : new MemoryBug(bug.misuses(), LeakTime.END, bug.example()));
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

  private Stream<Misuse> leaksIn(Trial guarded) {
    return unknown(guarded, Misuse::isLeak);
  }

  /**
   * Returns the misuses that count. A run that crashes, or would but for the guard, may never have
   * got to its cleanup. It has leaked only if it has lost more blocks than its stack has values.
   */
  private Stream<Misuse> seenIn(Trial guarded) {
    boolean crashesAtEnd =
        known.has(Harm.CRASH_AT_END)
            && guarded.crash().isPresent()
            && guarded.rest().out().equals(guarded.rest().expectedOut());
    if (!guarded.isRightApartFromSlips() && !crashesAtEnd) {
      return Stream.empty();
    }
    boolean cleansUp = guarded.misuses().stream().allMatch(Misuse::isLeak);
    return guarded.misuses().stream()
        .filter(
            each ->
                !each.isLeak()
                    || cleansUp
                    || each.blocks() > State.after(guarded.script()).depth() + 1
                    || !crashesUnguarded(guarded));
  }

  private boolean crashesUnguarded(Trial guarded) {
    return guarded.misuses().stream().anyMatch(Misuse::isInvalidFree)
        || experiments.run(guarded.testCase()).crashed();
  }

  /**
   * All that leaks only on errors is one bug. Were each exit one, an exit that they all share would
   * cost less than two of them. The block that leaks most often gives the example.
   */
  Optional<Bug> leakOnErrors(List<Trial> runs) {
    record Sighting(Misuse leak, Trial run) {}
    Map<String, List<Sighting>> byKey = new LinkedHashMap<>();
    for (Trial run : runs) {
      for (Misuse leak : leaksIn(run).toList()) {
        byKey.computeIfAbsent(leak.key(), key -> new ArrayList<>()).add(new Sighting(leak, run));
      }
    }
    List<Sighting> widestFirst =
        byKey.values().stream()
            .sorted(Comparator.comparing(all -> -all.size()))
            .map(all -> all.get(0))
            .toList();
    if (widestFirst.isEmpty()) {
      return Optional.empty();
    }
    Trial example = shrunk(widestFirst.get(0).run, widestFirst.get(0).leak);
    return Optional.of(
        new MemoryBug(widestFirst.stream().map(Sighting::leak).toList(), LeakTime.ERROR, example));
  }

  private Stream<Misuse> unknown(Trial guarded, Predicate<Misuse> wanted) {
    return seenIn(guarded)
        .filter(misuse -> wanted.test(misuse) && known.behind(misuse).isEmpty())
        .filter(this::hasRoomFor);
  }

  private boolean hasRoomFor(Misuse misuse) {
    long alike =
        known.ofMemory.stream().filter(bug -> bug.first().isLeak() == misuse.isLeak()).count();
    return alike < (misuse.isLeak() ? MAX_LEAKS : MAX_INVALID_ACCESSES);
  }

  private Trial shrunk(Trial guarded, Misuse misuse) {
    List<ScriptLine> script = experiments.rewritable(guarded.testCase());
    if (script.isEmpty()) {
      return guarded;
    }
    AtomicInteger tries = new AtomicInteger();
    Predicate<List<ScriptLine>> shows =
        candidate ->
            known.triggeredBy(candidate).isEmpty()
                && tries.incrementAndGet() <= RUNS_TO_SHRINK
                && runShowing(misuse, candidate, guarded).isPresent();
    return runShowing(misuse, Shrinker.shrink(script, shows), guarded).orElse(guarded);
  }

  /** A script must not gain an error that the first had not, since that is another way to leak. */
  private Optional<Trial> runShowing(Misuse misuse, List<ScriptLine> script, Trial first) {
    return experiments
        .run(Scripts.caseOf(script), first.instrument())
        .filter(run -> run.expected().exitCode() <= first.expected().exitCode())
        .filter(run -> seenIn(run).anyMatch(each -> each.key().equals(misuse.key())));
  }
}
