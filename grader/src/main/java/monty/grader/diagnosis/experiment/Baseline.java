package monty.grader.diagnosis.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.Misuse;
import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.MemoryBug;
import monty.grader.diagnosis.model.ProgramBug.Harm;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.diagnosis.model.Trigger.Trait;
import monty.grader.execution.Ending;
import monty.grader.execution.Outcome;
import monty.grader.language.ScriptLine;
import monty.grader.language.State;
import monty.grader.language.Step;

/**
 * Judges runs in the light of the known bugs: what is right apart from them works, and may be built
 * on.
 */
public record Baseline(Experiments experiments, KnownBugs known) {
  private static final int MAX_DRAINED = 64;
  private static final int LAST_ASCII = 127;
  private static final List<ScriptLine> PALL = ScriptLine.all("pall");
  private static final List<ScriptLine> PINT = ScriptLine.all("pint");
  private static final List<ScriptLine> PINT_AND_POP = ScriptLine.all("pint", "pop");
  private static final List<ScriptLine> PSTR = ScriptLine.all("pstr");

  /** A run as it goes once the memory bugs with these keys are neutralised by the guard. */
  private record Neutralised(Trial trial, Set<String> keys) {}

  /** A script that would trigger a known bug, or meet an open rule, neither works nor fails. */
  public boolean works(List<ScriptLine> script) {
    return canTell(script) && match(experiments.run(script)).isPresent();
  }

  public boolean fails(List<ScriptLine> script) {
    return canTell(script) && match(experiments.run(script)).isEmpty();
  }

  public boolean canTell(List<ScriptLine> script) {
    return !script.isEmpty()
        && Step.staysWithinRules(script)
        && known.triggeredBy(script).isEmpty();
  }

  /**
   * Runs a script, with the known memory bugs neutralised by the guard if they would spoil the run.
   */
  public Trial run(List<ScriptLine> script) {
    return pastKnownMisuses(experiments.run(script));
  }

  /** Returns a plain run as it goes once the guard has neutralised the known memory bugs. */
  public Trial pastKnownMisuses(Trial plain) {
    return neutralised(plain).trial;
  }

  /** Returns the keys of the bugs that it takes to explain the run, if they do. */
  public Optional<Set<String>> match(Trial plain) {
    Neutralised run = neutralised(plain);
    if (isRightApartFromKnownSlips(run.trial)) {
      Set<String> keys = new TreeSet<>(run.keys);
      for (Slip slip : run.trial.slips()) {
        keys.add(known.making(slip, run.trial).orElseThrow().key());
      }
      return Optional.of(keys);
    }
    return known.all.stream()
        .filter(bug -> bug.explains(plain))
        .findFirst()
        .map(bug -> Set.of(bug.key()));
  }

  /** A known crash would hide all else that a run does. Under the guard, the run gets past it. */
  private Neutralised neutralised(Trial plain) {
    Neutralised unchanged = new Neutralised(plain, Set.of());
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
    Neutralised run = ofGuarded(guarded.get());
    return run.keys.isEmpty() || run.trial.endsLike(plain, text -> text) ? unchanged : run;
  }

  /** Returns the ways to print a state that work on one value, those that show it all first. */
  public List<List<ScriptLine>> observers(State state) {
    List<List<ScriptLine>> observers = new ArrayList<>();
    if (showsAValue(PALL)) {
      observers.add(PALL);
    }
    if (state.depth() > 0 && state.depth() <= MAX_DRAINED && showsAValue(PINT_AND_POP)) {
      observers.add(Scripts.concat(Scripts.repeated(state.depth() - 1, PINT_AND_POP), PINT));
    }
    if (state.depth() <= MAX_DRAINED
        && state.values().stream().allMatch(value -> value > 0 && value <= LAST_ASCII)
        && showsAValue(PSTR)) {
      observers.add(PSTR);
    }
    if (observers.size() < 2 && state.depth() > 0 && showsAValue(PINT)) {
      observers.add(PINT);
    }
    return observers;
  }

  /** Where push itself is broken, another number or the other mode may still give a value. */
  boolean showsAValue(List<ScriptLine> observer) {
    return Stream.of(
            ScriptLine.all("push 1"), ScriptLine.all("push 2"), ScriptLine.all("queue", "push 1"))
        .anyMatch(start -> works(Scripts.concat(start, observer)));
  }

  /**
   * Adds lines that print the state in which a script ends. An observer that is proven on that very
   * state is preferred. Without any, the script stays as it is.
   */
  public List<ScriptLine> observed(List<ScriptLine> script) {
    Step last = Scripts.lastStep(script);
    if (!last.goesOn()) {
      return script;
    }
    List<List<ScriptLine>> usable =
        observers(last.after()).stream()
            .filter(each -> canTell(Scripts.concat(script, each)))
            .toList();
    for (List<ScriptLine> observer : usable) {
      if (works(Scripts.concat(asScript(last.after().asScript()), observer))) {
        return Scripts.concat(script, observer);
      }
    }
    return usable.isEmpty() ? script : Scripts.concat(script, usable.get(0));
  }

  /** Returns a line that changes nothing, or none if no such line works. */
  public List<ScriptLine> filler() {
    return Stream.of("nop", "pall", "")
        .map(ScriptLine::all)
        .filter(this::works)
        .findFirst()
        .orElse(List.of());
  }

  /** Makes lines into a script. Where pushes need it, that sets the mode first. */
  public List<ScriptLine> asScript(List<ScriptLine> lines) {
    boolean setsMode =
        known.ofLines.stream().anyMatch(bug -> bug.trigger().has(Trait.DEFAULT_MODE));
    return setsMode ? Scripts.concat(ScriptLine.all("stack"), lines) : lines;
  }

  /**
   * As {@link #asScript}, but of at least this length, so that a line after it keeps its number.
   */
  public List<ScriptLine> padded(List<ScriptLine> lines, int length) {
    List<ScriptLine> script = asScript(lines);
    return length <= script.size()
        ? script
        : Scripts.concat(Scripts.repeated(length - script.size(), filler()), script);
  }

  private boolean isRightApartFromKnownSlips(Trial trial) {
    return trial.isRightApartFromSlips() && known.firstUnknownSlip(trial).isEmpty();
  }

  private Neutralised ofGuarded(Trial guarded) {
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
    return new Neutralised(
        crashesAtEnd || unguarded.isPresent() ? withoutCrash(guarded) : guarded, keys);
  }

  /** A long run uses up the guard's pages, and a known invalid free then crashes after all. */
  private Optional<MemoryBug> atTheSameLine(Misuse crash) {
    return known.ofMemory.stream()
        .filter(bug -> bug.first().isInvalidFree() && bug.first().at().equals(crash.at()))
        .findFirst();
  }

  /** The guard saves what was printed before a crash. */
  private Trial withoutCrash(Trial trial) {
    Outcome seen = trial.outcome();
    Outcome exited =
        Outcome.of(Ending.EXITED, trial.expected().exitCode(), 0, seen.stdout(), seen.stderr());
    InstrumentedRun run = InstrumentedRun.of(trial.testCase(), exited);
    return experiments.judge(run, trial.instrument(), trial.expected());
  }
}
