package monty.grader.diagnosis.experiment;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.Misuse;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.MemoryBug;
import monty.grader.diagnosis.model.ProgramBug.Harm;
import monty.grader.diagnosis.model.Trial;
import monty.grader.execution.Ending;
import monty.grader.execution.Outcome;

/** Decides whether a run is right apart from known slips and known misuses of memory. */
record KnownBugMatcher(Experiments experiments, KnownBugs known) {
  /** A run as it goes once the memory bugs with these keys are neutralised by the guard. */
  record View(Trial trial, Set<String> keys) {}

  /** Returns the keys of the bugs that it takes to explain the run, if they do. */
  Optional<Set<String>> match(Trial plain) {
    View view = view(plain);
    if (isRightApartFromKnownSlips(view.trial)) {
      Set<String> keys = new TreeSet<>(view.keys);
      view.trial
          .slips()
          .forEach(slip -> keys.add(known.making(slip, view.trial).orElseThrow().key()));
      return Optional.of(keys);
    }
    return plain.failsMalloc() && known.has(Harm.MALLOC_FAILURE)
        ? Optional.of(Set.of(Harm.MALLOC_FAILURE.keyword()))
        : Optional.empty();
  }

  /** A known crash would hide all else that a run does. Under the guard, the run gets past it. */
  View view(Trial plain) {
    View unchanged = new View(plain, Set.of());
    boolean mayHelp =
        known.has(Harm.UNINITIALISED)
            || known.has(Harm.CRASH_AT_END)
            || known.ofMemory.stream().anyMatch(bug -> bug.first().isInvalidAccess());
    if (!mayHelp || isRightApartFromKnownSlips(plain)) {
      return unchanged;
    }
    Optional<Trial> guarded = experiments.guarded(plain);
    if (guarded.isEmpty() || guarded.get().outcome().timedOut()) {
      return unchanged;
    }
    View view = pastKnownMisuses(guarded.get());
    return view.keys.isEmpty() || view.trial.endsLike(plain, text -> text) ? unchanged : view;
  }

  private boolean isRightApartFromKnownSlips(Trial trial) {
    return trial.isRightApartFromSlips() && known.firstUnknownSlip(trial).isEmpty();
  }

  private View pastKnownMisuses(Trial guarded) {
    List<Misuse> misuses = guarded.misuses().stream().filter(each -> !each.isLeak()).toList();
    Set<String> keys = new TreeSet<>();
    misuses.forEach(misuse -> known.behind(misuse).ifPresent(bug -> keys.add(bug.key())));
    if (misuses.isEmpty() && known.has(Harm.UNINITIALISED)) {
      keys.add(Harm.UNINITIALISED.keyword());
    }
    boolean crashesAtEnd =
        known.all.stream()
            .filter(Harm.CRASH_AT_END::isThatOf)
            .flatMap(bug -> experiments.guarded(bug.example()).flatMap(Trial::crash).stream())
            .anyMatch(misuses::contains);
    if (crashesAtEnd) {
      keys.add(Harm.CRASH_AT_END.keyword());
    }
    Optional<MemoryBug> unguarded = guarded.crash().flatMap(this::atTheSameLine);
    unguarded.ifPresent(bug -> keys.add(bug.key()));
    return new View(crashesAtEnd || unguarded.isPresent() ? withoutCrash(guarded) : guarded, keys);
  }

  /** A long run uses up the guard's pages, and a known invalid free then crashes after all. */
  private Optional<MemoryBug> atTheSameLine(Misuse crash) {
    return known.ofMemory.stream()
        .filter(bug -> bug.first().isInvalidFree() && bug.first().at().equals(crash.at()))
        .findFirst();
  }

  /** The guard saves what was printed before a crash. */
  private static Trial withoutCrash(Trial trial) {
    Outcome seen = trial.outcome();
    Outcome exited =
        Outcome.of(Ending.EXITED, trial.expected().exitCode(), 0, seen.stdout(), seen.stderr());
    return Trial.of(
        InstrumentedRun.of(trial.testCase(), exited),
        trial.instrument(),
        trial.limits(),
        trial.expected());
  }
}
