package monty.grader.diagnosis.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import monty.grader.check.Misuse;
import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.experiment.Baseline;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.ProgramBug;
import monty.grader.diagnosis.model.ProgramBug.Harm;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.SlipBug;
import monty.grader.diagnosis.model.Trial;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;

/**
 * Finds the new bug behind a run that the known ones do not explain. It shrinks the script, and
 * then tries each kind of bug in turn.
 */
final class BugFinder {
  /** A script that cannot be shrunk below this fails through its size. */
  private static final int LONG_SCRIPT = 20;

  private final Baseline baseline;
  private final Experiments experiments;
  private final KnownBugs known;

  BugFinder(Baseline baseline) {
    this.baseline = baseline;
    experiments = baseline.experiments();
    known = baseline.known();
  }

  /** Returns only a bug whose example fails again in a fresh run, or hangs for the full time. */
  Optional<Bug> find(Trial failed) {
    return experiments
        .presumingHangs(() -> search(failed))
        .filter(bug -> experiments.replays(bug.example()));
  }

  private Optional<Bug> search(Trial plain) {
    Trial failed = baseline.pastKnownMisuses(plain);
    if (failed.failsMalloc()) {
      return Optional.of(slipOr(new ProgramBug(Harm.MALLOC_FAILURE, failed)));
    }
    List<ScriptLine> script = experiments.rewritable(failed.testCase());
    Optional<Bug> found = missingOpcode(script).or(() -> invalidAccess(plain));
    if (found.isPresent() || script.isEmpty()) {
      return found.or(() -> slipIn(failed));
    }
    // The script may not be the cause at all, as when a program wants its name to end in .m.
    if (!baseline.fails(script)) {
      return Optional.empty();
    }
    // To spare the guard's runs, a crash is at first presumed not to be a known one.
    Trial whole = baseline.run(script);
    List<ScriptLine> small =
        shrink(whole, whole.instrument().guard() ? baseline::run : experiments::run);
    if (!baseline.fails(small)) {
      small = shrink(whole, baseline::run);
    }
    return baseline.fails(small) ? classify(baseline.run(small)) : Optional.empty();
  }

  private List<ScriptLine> shrink(Trial failed, Function<List<ScriptLine>, Trial> runQuick) {
    return Shrinker.shrink(
        failed.script(),
        script -> {
          if (!baseline.canTell(script)) {
            return false;
          }
          if (Scripts.caseOf(script).isSmall()) {
            return stillFails(runQuick.apply(script), failed);
          }
          // Where a large script starts to time out depends on the machine, so that is not sought.
          return !failed.outcome().timedOut()
              && stillFails(baseline.run(script), failed)
              && !baseline.run(script).outcome().timedOut();
        });
  }

  /** A wrong result must stay one, and a slip may become one. */
  private boolean stillFails(Trial smaller, Trial failed) {
    Optional<Slip.Kind> slip = known.firstUnknownSlip(failed).map(Slip::kind);
    return !smaller.isRightApartFromSlips()
        || (slip.isPresent() && known.firstUnknownSlip(smaller).map(Slip::kind).equals(slip));
  }

  private Optional<Bug> classify(Trial small) {
    List<ScriptLine> script = small.script();
    LayoutAndSizeFinder finder = new LayoutAndSizeFinder(baseline);
    boolean isLong = script.size() > LONG_SCRIPT;
    Optional<SlipBug> slip = slipIn(small);
    if (slip.isPresent()) {
      // A line that is cut in two, or lost, can look like any slip.
      boolean mayBeLayout = !isLong && slip.get().uncounted().isEmpty();
      return mayBeLayout ? finder.byLayout(script).or(() -> slip) : Optional.of(slip.get());
    }
    Optional<Bug> ofMemory =
        invalidAccess(small).or(() -> uninitialised(small)).or(() -> crashAtEnd(small));
    if (ofMemory.isPresent()) {
      return ofMemory;
    }
    if (isLong) {
      return finder.bySize(script);
    }
    return finder
        .byLayout(script)
        .or(() -> new ScriptLineFinder(baseline).find(script).map(this::slipOr));
  }

  /** The example of another bug may turn out to show no more than a slip. */
  private Bug slipOr(Bug other) {
    Optional<SlipBug> slip = slipIn(other.example());
    return slip.isPresent() ? slip.get() : other;
  }

  /**
   * The guard saves what a crash loses. If further lines still print, the crash comes after all.
   */
  private Optional<Bug> crashAtEnd(Trial small) {
    List<ScriptLine> longer = Scripts.concat(small.script(), ScriptLine.all("push 7", "pall"));
    boolean atEnd =
        !small.expectsAnError()
            && small.script().stream()
                .noneMatch(line -> line.goesBeyondBasics() || !line.layout().isEmpty())
            && longer.size() <= LONG_SCRIPT
            && experiments.guarded(small).flatMap(Trial::crash).isPresent()
            && experiments
                .guarded(experiments.run(longer))
                .filter(run -> run.rest().out().equals(run.rest().expectedOut()))
                .isPresent();
    return atEnd ? Optional.of(new ProgramBug(Harm.CRASH_AT_END, small)) : Optional.empty();
  }

  private Optional<Bug> missingOpcode(List<ScriptLine> script) {
    return script.stream()
        .flatMap(line -> line.opcode().stream())
        .distinct()
        .filter(opcode -> opcode != Opcode.PUSH && !known.lacks(opcode.word()))
        .flatMap(opcode -> new MissingOpcodeFinder(baseline).find(opcode).stream())
        .findFirst();
  }

  private Optional<Bug> invalidAccess(Trial plain) {
    if (plain.isRightApartFromSlips() && plain.exited()) {
      return Optional.empty();
    }
    return experiments
        .guarded(plain)
        .flatMap(new MemoryBugFinder(experiments, known)::invalidAccess);
  }

  /** The guard gives out fresh pages, which hold only zeros. */
  private Optional<Bug> uninitialised(Trial plain) {
    Optional<Trial> guarded = experiments.guarded(plain);
    boolean cured =
        guarded.isPresent()
            && guarded.get().isRightApartFromSlips()
            && guarded.get().misuses().stream().allMatch(Misuse::isLeak);
    return cured && !known.has(Harm.UNINITIALISED)
        ? Optional.of(new ProgramBug(Harm.UNINITIALISED, plain))
        : Optional.empty();
  }

  private Optional<SlipBug> slipIn(Trial trial) {
    return known.firstUnknownSlip(trial).map(slip -> ofSlip(slip, trial));
  }

  private SlipBug ofSlip(Slip slip, Trial example) {
    String opcode = "";
    for (ScriptLine line : example.script()) {
      if (!slip.kind().ofError && line.goesBeyondBasics()) {
        opcode = line.word();
      }
    }
    Optional<ScriptLine> uncounted =
        slip.kind() == Slip.Kind.LINE_NUMBER ? uncountedIn(example.script()) : Optional.empty();
    return new SlipBug(slip, opcode, uncounted, example);
  }

  /** Returns a blank line or a comment without which the error has the right number. */
  private Optional<ScriptLine> uncountedIn(List<ScriptLine> script) {
    for (int i = 0; i < script.size(); i++) {
      ScriptLine line = script.get(i);
      if (line.isBlankOrComment() && !line.layout().contains(ScriptLine.Layout.LONG_LINE)) {
        Trial control = baseline.run(Scripts.replaced(script, i, i + 1, baseline.filler()));
        boolean right =
            control.isRightApartFromSlips()
                && control.slips().stream().noneMatch(slip -> slip.kind() == Slip.Kind.LINE_NUMBER);
        return right && script.size() <= LONG_SCRIPT ? Optional.of(line) : Optional.empty();
      }
    }
    return Optional.empty();
  }
}
