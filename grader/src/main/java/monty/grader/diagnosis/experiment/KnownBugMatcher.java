package monty.grader.diagnosis.experiment;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.Misuse;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.Bug.OfProgram.Kind;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Trial;
import monty.grader.execution.Ending;
import monty.grader.execution.Outcome;

/** Decides whether a run is right apart from known slips and known misuses of memory. */
public record KnownBugMatcher(Experiments experiments, KnownBugs known) {
  /** A run as it goes once the memory bugs with these keys are neutralised by the guard. */
  record View(Trial trial, Set<String> bugs) {}

  /** Returns the keys of the bugs that it takes to explain the run, if they do. */
  public Optional<Set<String>> match(Trial plain) {
    View view = view(plain);
    boolean mallocFails = plain.instrument().failingAllocation() > 0;
    return bySlips(view.trial)
        .map(slips -> Stream.concat(view.bugs.stream(), slips.stream()).collect(Collectors.toSet()))
        .or(
            () ->
                Optional.of(Set.of(Kind.MALLOC_FAILURE.keyword()))
                    .filter(any -> mallocFails && known.has(Kind.MALLOC_FAILURE)));
  }

  /** A known crash would hide all else that a run does. Under the guard, the run gets past it. */
  View view(Trial plain) {
    boolean mayHelp =
        known.has(Kind.UNINITIALISED)
            || known.has(Kind.CRASH_AT_END)
            || known.of(Bug.OfMemory.class).anyMatch(bug -> bug.first().isInvalidAccess());
    return Optional.of(plain)
        .filter(any -> mayHelp && bySlips(plain).isEmpty())
        .flatMap(experiments::guarded)
        .filter(guarded -> !guarded.outcome().timedOut())
        .map(this::pastKnownMisuses)
        .filter(view -> !view.bugs.isEmpty() && !view.trial.endsLike(plain, text -> text))
        .orElse(new View(plain, Set.of()));
  }

  private Optional<Set<String>> bySlips(Trial trial) {
    if (!trial.isRightApartFromSlips() || known.firstUnknownSlip(trial).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        trial.normalised().slips().stream()
            .map(slip -> known.making(slip, trial).orElseThrow().key())
            .collect(Collectors.toSet()));
  }

  private View pastKnownMisuses(Trial guarded) {
    List<Misuse> misuses = guarded.misuses().stream().filter(each -> !each.isLeak()).toList();
    Set<String> keys = new TreeSet<>();
    misuses.forEach(misuse -> known.behind(misuse).ifPresent(bug -> keys.add(bug.key())));
    if (misuses.isEmpty() && known.has(Kind.UNINITIALISED)) {
      keys.add(Kind.UNINITIALISED.keyword());
    }
    boolean crashesAtEnd =
        known
            .of(Bug.OfProgram.class)
            .filter(bug -> bug.kind() == Kind.CRASH_AT_END)
            .flatMap(bug -> experiments.guarded(bug.example()).flatMap(Trial::crash).stream())
            .anyMatch(misuses::contains);
    if (crashesAtEnd) {
      keys.add(Kind.CRASH_AT_END.keyword());
    }
    Optional<Bug.OfMemory> unguarded = guarded.crash().flatMap(this::atTheSameLine);
    unguarded.ifPresent(bug -> keys.add(bug.key()));
    return new View(crashesAtEnd || unguarded.isPresent() ? withoutCrash(guarded) : guarded, keys);
  }

  /** A long run uses up the guard's pages, and a known invalid free then crashes after all. */
  private Optional<Bug.OfMemory> atTheSameLine(Misuse crash) {
    return known
        .of(Bug.OfMemory.class)
        .filter(bug -> bug.first().isInvalidFree() && bug.first().at().equals(crash.at()))
        .findFirst();
  }

  /** The guard saves what was printed before a crash. */
  private static Trial withoutCrash(Trial trial) {
    Outcome seen = trial.outcome();
    Outcome exited =
        Outcome.of(Ending.EXITED, trial.expected().exitCode(), 0, seen.stdout(), seen.stderr());
    return Trial.of(
        InstrumentedRun.of(trial.testCase(), exited), trial.instrument(), trial.expected());
  }
}
