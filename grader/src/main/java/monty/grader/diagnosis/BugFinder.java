package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import monty.grader.check.Misuse;
import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.Bug.OfProgram.Kind;
import monty.grader.execution.Ending;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.suite.Case;

/** Finds the new bug behind a run that the known ones do not explain. */
record BugFinder(Experiments experiments, KnownBugs known) {
  /** A script that cannot be shrunk below this fails through its size. */
  private static final int LONG_SCRIPT = 20;

  /** Returns only a bug whose example fails again in a fresh run. */
  Optional<Bug> find(Trial failed) {
    return search(failed).filter(bug -> experiments.replays(bug.example()));
  }

  private Optional<Bug> search(Trial plain) {
    Trial failed = baseline().view(plain);
    if (failed.instrument().failingAllocation() > 0) {
      return unknownSlip(failed)
          .map(slip -> ofSlip(slip, failed))
          .or(() -> Optional.of(new Bug.OfProgram(Kind.MALLOC_FAILURE, failed)));
    }
    List<ScriptLine> script = experiments.rewritable(failed.testCase());
    Optional<Bug> found = missingOpcode(script).or(() -> invalidAccess(plain));
    if (found.isPresent() || script.isEmpty()) {
      return found.or(() -> unknownSlip(failed).map(slip -> ofSlip(slip, failed)));
    }
    // The script may not be the cause at all, as when a program wants its name to end in .m.
    if (!baseline().fails(script)) {
      return Optional.empty();
    }
    List<ScriptLine> small = reduce(baseline().run(script));
    return baseline().fails(small) ? classify(baseline().run(small)) : Optional.empty();
  }

  private Optional<Bug> classify(Trial small) {
    FaultLocaliser localiser = new FaultLocaliser(baseline());
    List<ScriptLine> script = small.script();
    Optional<Bug> slip = unknownSlip(small).map(found -> ofSlip(found, small));
    // A line that is cut in two, or lost, can look like any slip. One that is not counted is one.
    if (slip.isPresent()) {
      boolean uncounted = ((Bug.OfSlip) slip.get()).uncounted().isPresent();
      return uncounted || script.size() > LONG_SCRIPT
          ? slip
          : localiser.byLayout(script).or(() -> slip);
    }
    return invalidAccess(small)
        .or(() -> uninitialised(small))
        .or(
            () ->
                script.size() > LONG_SCRIPT
                    ? localiser.bySize(script)
                    : localiser.byLayout(script).or(() -> localiser.byLine(script)))
        .map(this::reconsidered);
  }

  /** The example of a line may turn out to show a slip, or a crash that ends every run. */
  private Bug reconsidered(Bug bug) {
    Trial example = bug.example();
    if (!(bug instanceof Bug.OfLine line) || line.fault() == Bug.Fault.LAYOUT) {
      return bug;
    }
    boolean endsEveryRun =
        line.fault() == Bug.Fault.DAMAGE_AT_EXIT
            && example.script().stream().noneMatch(ScriptLine::goesBeyondBasics)
            && example.symptom() == Trial.Symptom.CRASH
            && experiments
                .guarded(example)
                .filter(
                    run ->
                        run.run().misuses().stream()
                            .anyMatch(misuse -> misuse.kind() == Misuse.Kind.CRASH))
                .isPresent();
    return endsEveryRun
        ? new Bug.OfProgram(Kind.CRASH_AT_END, example)
        : unknownSlip(example).map(slip -> ofSlip(slip, example)).orElse(bug);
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
        : experiments.guarded(plain).flatMap(new MemoryBugs(experiments, known)::invalidAccess);
  }

  /** The guard gives out fresh pages, which hold only zeros. */
  private Optional<Bug> uninitialised(Trial plain) {
    return experiments
        .guarded(plain)
        .filter(guarded -> guarded.run().misuses().stream().allMatch(Misuse::isLeak))
        .filter(guarded -> guarded.isRightApartFromSlips() && !known.has(Kind.UNINITIALISED))
        .map(any -> new Bug.OfProgram(Kind.UNINITIALISED, plain));
  }

  /** In a run that is wrong in other ways too, what looks like a slip may be none. */
  private Optional<Slip> unknownSlip(Trial trial) {
    return known.firstUnknownSlip(trial).filter(any -> trial.isRightApartFromSlips());
  }

  private Bug ofSlip(Slip slip, Trial example) {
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

  /**
   * Shrinks a failing script. At first, a hang is presumed after a brief limit, and a crash is
   * presumed not to be a known one. If that is not borne out, all is done again without presuming.
   */
  private List<ScriptLine> reduce(Trial failed) {
    List<Case> hung = new ArrayList<>();
    List<ScriptLine> small =
        shrink(
            failed,
            candidate -> {
              Trial trial = experiments.runBriefly(candidate);
              if (trial.outcome().timedOut()) {
                hung.add(0, candidate);
                return trial;
              }
              return failed.instrument().guard() ? baseline().view(trial) : trial;
            });
    boolean hangs = hung.isEmpty() || experiments.run(hung.get(0)).outcome().timedOut();
    return hangs && baseline().fails(small) ? small : shrink(failed, this::runInFull);
  }

  private Trial runInFull(Case testCase) {
    return baseline().view(experiments.run(testCase));
  }

  /** A wrong result must stay one, and a slip may become one. */
  private List<ScriptLine> shrink(Trial failed, Function<Case, Trial> runQuick) {
    Optional<Slip.Kind> slip = unknownSlip(failed).map(Slip::kind);
    Predicate<Trial> stillFails =
        trial ->
            !trial.isRightApartFromSlips()
                || (slip.isPresent() && unknownSlip(trial).map(Slip::kind).equals(slip));
    return Shrinker.shrink(
        failed.script(),
        script -> {
          Case candidate = Scripts.caseOf(script);
          if (!baseline().canTell(script) || Experiments.isQuick(candidate)) {
            return baseline().canTell(script) && stillFails.test(runQuick.apply(candidate));
          }
          // Where a large script starts to time out depends on the machine, so that is not sought.
          return !failed.outcome().timedOut()
              && stillFails.and(trial -> !trial.outcome().timedOut()).test(runInFull(candidate));
        });
  }

  private Baseline baseline() {
    return new Baseline(experiments, known);
  }
}
