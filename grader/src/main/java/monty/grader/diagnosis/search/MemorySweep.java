package monty.grader.diagnosis.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.Trial;
import monty.grader.execution.Workers;

/** Finds the memory bugs in the runs that the suite made under the guard. */
record MemorySweep(
    Experiments experiments, CaseExplainer explainer, List<Trial> runs, Workers workers) {
  /** These come before all other bugs, since they may be why a case crashes. */
  void addInvalidAccesses() {
    addAll(runs, MemoryBugFinder::invalidAccess);
  }

  /** Only once the bugs of lines are known is it clear which misuses merely follow from them. */
  void dropConsequences() {
    explainer.known().ofMemory.stream()
        .filter(bug -> followsFromALine(bug.example()))
        .forEach(explainer::forget);
  }

  void addTheRest() {
    List<Trial> sound =
        workers.map(runs, this::withoutBlamedLines).stream().flatMap(Optional::stream).toList();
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

  private Optional<Trial> withoutBlamedLines(Trial run) {
    boolean sound = run.isRightApartFromSlips() && !followsFromALine(run);
    if (sound || run.misuses().isEmpty()) {
      return Optional.of(run);
    }
    Trial avoiding = explainer.attempt(run.testCase(), false, explainer.known()).trial();
    return experiments.guarded(avoiding);
  }

  private boolean followsFromALine(Trial run) {
    return explainer.known().corruptTheListIn(experiments.rewritable(run.testCase()));
  }

  private MemoryBugFinder finder() {
    return new MemoryBugFinder(experiments, explainer.known());
  }
}
