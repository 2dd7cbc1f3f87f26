package monty.grader.diagnosis.search;

import java.util.List;
import java.util.Optional;
import monty.grader.check.Misuse;
import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.experiment.Baseline;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.Bug.OfProgram.Kind;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.execution.Ending;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;

/** Finds the new bug behind a run that the known ones do not explain. */
record BugFinder(Experiments experiments, KnownBugs known) {
  /** A script that cannot be shrunk below this fails through its size. */
  private static final int LONG_SCRIPT = 20;

  /** Returns only a bug whose example fails again in a fresh run. */
  Optional<Bug> find(Trial failed) {
    return experiments
        .presumingHangs(() -> search(failed))
        .filter(bug -> experiments.replays(bug.example()));
  }

  private Optional<Bug> search(Trial plain) {
    Trial failed = baseline().view(plain);
    if (failed.instrument().failingAllocation() > 0) {
      return Optional.of(
          slipIn(failed)
              .map(Bug.class::cast)
              .orElse(new Bug.OfProgram(Kind.MALLOC_FAILURE, failed)));
    }
    List<ScriptLine> script = experiments.rewritable(failed.testCase());
    Optional<Bug> found = missingOpcode(script).or(() -> invalidAccess(plain));
    if (found.isPresent() || script.isEmpty()) {
      return found.or(() -> slipIn(failed));
    }
    // The script may not be the cause at all, as when a program wants its name to end in .m.
    if (!baseline().fails(script)) {
      return Optional.empty();
    }
    List<ScriptLine> small = new Reducer(baseline()).reduce(baseline().run(script));
    return baseline().fails(small) ? classify(baseline().run(small)) : Optional.empty();
  }

  private Optional<Bug> classify(Trial small) {
    List<ScriptLine> script = small.script();
    LayoutAndSizeFinder shape = new LayoutAndSizeFinder(baseline());
    boolean isLong = script.size() > LONG_SCRIPT;
    Optional<Bug.OfSlip> slip = slipIn(small);
    if (slip.isPresent()) {
      // A line that is cut in two, or lost, can look like any slip.
      boolean mayBeLayout = !isLong && slip.get().uncounted().isEmpty();
      return (mayBeLayout ? shape.byLayout(script) : Optional.<Bug>empty()).or(() -> slip);
    }
    return invalidAccess(small)
        .or(() -> uninitialised(small))
        .or(() -> crashAtEnd(small))
        .or(() -> isLong ? shape.bySize(script) : shape.byLayout(script))
        .or(
            () ->
                isLong
                    ? Optional.empty()
                    : new ScriptLineFinder(baseline()).localise(script).map(this::asSlipIfItIsOne));
  }

  /** The example of a line may turn out to show no more than a slip. */
  private Bug asSlipIfItIsOne(Bug bug) {
    return slipIn(bug.example()).map(Bug.class::cast).orElse(bug);
  }

  /**
   * The guard saves what a crash loses. If further lines still print, the crash comes after all.
   */
  private Optional<Bug> crashAtEnd(Trial small) {
    List<ScriptLine> longer = Scripts.concat(small.script(), ScriptLine.all("push 7", "pall"));
    boolean atEnd =
        small.expected().exitCode() == 0
            && small.script().stream()
                .noneMatch(line -> line.goesBeyondBasics() || !line.layout().isEmpty())
            && longer.size() <= LONG_SCRIPT
            && experiments.guarded(small).flatMap(Trial::crash).isPresent()
            && experiments
                .guarded(experiments.run(longer))
                .map(run -> run.normalised().rest())
                .filter(run -> run.out().equals(run.expectedOut()))
                .isPresent();
    return atEnd ? Optional.of(new Bug.OfProgram(Kind.CRASH_AT_END, small)) : Optional.empty();
  }

  private Optional<Bug> missingOpcode(List<ScriptLine> script) {
    return script.stream()
        .flatMap(line -> line.opcode().stream())
        .distinct()
        .filter(opcode -> opcode != Opcode.PUSH && !known.lacks(opcode.word()))
        .flatMap(opcode -> baseline().missing(opcode).stream())
        .findFirst();
  }

  private Optional<Bug> invalidAccess(Trial plain) {
    return plain.isRightApartFromSlips() && plain.outcome().ending() == Ending.EXITED
        ? Optional.empty()
        : experiments
            .guarded(plain)
            .flatMap(new MemoryBugFinder(experiments, known)::invalidAccess);
  }

  /** The guard gives out fresh pages, which hold only zeros. */
  private Optional<Bug> uninitialised(Trial plain) {
    return experiments
        .guarded(plain)
        .filter(guarded -> guarded.misuses().stream().allMatch(Misuse::isLeak))
        .filter(guarded -> guarded.isRightApartFromSlips() && !known.has(Kind.UNINITIALISED))
        .map(any -> new Bug.OfProgram(Kind.UNINITIALISED, plain));
  }

  private Optional<Bug.OfSlip> slipIn(Trial trial) {
    return known.firstUnknownSlip(trial).map(slip -> ofSlip(slip, trial));
  }

  private Bug.OfSlip ofSlip(Slip slip, Trial example) {
    List<ScriptLine> script = example.script();
    String opcode =
        script.stream()
            .filter(line -> !slip.kind().ofError && line.goesBeyondBasics())
            .map(ScriptLine::word)
            .reduce("", (first, second) -> second);
    Optional<ScriptLine> uncounted =
        script.stream()
            .filter(line -> slip.kind() == Slip.Kind.LINE_NUMBER && line.isBlankOrComment())
            .filter(line -> !line.layout().contains(ScriptLine.Layout.LONG_LINE))
            .findFirst()
            .filter(line -> isNumberedRightWithout(line, script));
    return new Bug.OfSlip(slip, opcode, uncounted, example);
  }

  private boolean isNumberedRightWithout(ScriptLine line, List<ScriptLine> script) {
    int index = script.indexOf(line);
    Trial control = baseline().run(Scripts.replaced(script, index, index + 1, baseline().filler()));
    return script.size() <= LONG_SCRIPT
        && control.isRightApartFromSlips()
        && control.normalised().slips().stream()
            .noneMatch(slip -> slip.kind() == Slip.Kind.LINE_NUMBER);
  }

  private Baseline baseline() {
    return new Baseline(experiments, known);
  }
}
