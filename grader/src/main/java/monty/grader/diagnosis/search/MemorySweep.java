package monty.grader.diagnosis.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.Trial;
import monty.grader.execution.Workers;

/** Finds the memory bugs in the runs that the suite made under the guard. */
public record MemorySweep(FailureExplainer explainer, List<Trial> runs, Workers workers) {
  /** These come before all other bugs, since they may be why a case crashes. */
  public void addInvalidAccesses() {
    addAll(runs, MemoryBugFinder::invalidAccess);
  }

  /** Only once the faulty lines are known is it clear which misuses merely follow from them. */
  public void dropConsequences() {
    explainer.forget(finder()::isConsequence);
  }

  public void addTheRest() {
    List<Trial> sound =
        workers.map(runs, this::withoutFaultyLines).stream().flatMap(Optional::stream).toList();
    addAll(sound, MemoryBugFinder::invalidAccess);
    addAll(sound, MemoryBugFinder::leak);
    Optional<Bug> shown =
        finder().leakOnErrors(sound.stream().filter(run -> !run.testCase().hidden()).toList());
    shown
        .or(() -> finder().leakOnErrors(sound))
        .ifPresent(bug -> explainer.add(bug, shown.isEmpty()));
  }

  private void addAll(List<Trial> some, BiFunction<MemoryBugFinder, Trial, Optional<Bug>> next) {
    for (Trial run : some) {
      Optional<Bug> bug = next.apply(finder(), run);
      for (; bug.isPresent(); bug = next.apply(finder(), run)) {
        explainer.add(bug.get(), run.testCase().hidden());
      }
    }
  }

  private Optional<Trial> withoutFaultyLines(Trial run) {
    boolean sound = run.isRightApartFromSlips() && !finder().followsFromALine(run.testCase());
    return sound || run.misuses().isEmpty()
        ? Optional.of(run)
        : explainer
            .experiments()
            .guarded(explainer.attempt(run.testCase(), false, explainer.known()).trial());
  }

  private MemoryBugFinder finder() {
    return new MemoryBugFinder(explainer.experiments(), explainer.known());
  }
}
