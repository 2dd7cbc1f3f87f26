package monty.grader.diagnosis.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import monty.grader.check.cases.ExpectedAndActual;
import monty.grader.diagnosis.experiment.Baseline;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.LineBug;
import monty.grader.diagnosis.model.LineBug.Harm;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.diagnosis.model.Trigger;
import monty.grader.diagnosis.model.Trigger.Following;
import monty.grader.diagnosis.model.Trigger.Range;
import monty.grader.diagnosis.model.Trigger.Trait;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.State;
import monty.grader.language.Step;
import monty.grader.language.Stop;

/**
 * Finds the line to blame in a shrunk script, by further runs. It claims nothing without a control.
 */
record ScriptLineFinder(Baseline baseline) {
  private static final List<ScriptLine> ERROR = ScriptLine.all("foo");

  /** Observes the state after each line, and takes the first line at which anything is wrong. */
  Optional<Bug> find(List<ScriptLine> script) {
    List<Step> steps = Step.allOf(script);
    for (int i = 0; i < steps.size(); i++) {
      List<ScriptLine> start = script.subList(0, i + 1);
      List<ScriptLine> observed = baseline.observed(start);
      boolean failsAlone = baseline.fails(start);
      // If the observer changes how the run ends, the line itself got through.
      if (baseline.fails(observed)
          && !(failsAlone && run(start).outcome().ending() == run(observed).outcome().ending())) {
        return ofWrongState(observed, i);
      }
      if (failsAlone) {
        return goBack(start, i);
      }
    }
    return Optional.empty();
  }

  /** If no observer shows the state even when pushes build it, the bug is in pushing or showing. */
  private Optional<Bug> ofWrongState(List<ScriptLine> observed, int index) {
    State state = State.after(observed.subList(0, index + 1));
    List<ScriptLine> pushed =
        Scripts.replaced(observed, 0, index + 1, baseline.asScript(state.asScript()));
    if (!pushed.equals(observed) && pushed.size() <= observed.size() && baseline.fails(pushed)) {
      return find(pushed);
    }
    // One observer cannot say whether the values are wrong or it prints them wrongly.
    boolean blamesObserver = pushed.equals(observed) && baseline.observers(state).size() < 2;
    return goBack(observed, blamesObserver ? index + 1 : index);
  }

  /**
   * Goes back from the first wrong line for as long as pushes in place of all before it make the
   * script pass. The line at which that ends is the cause.
   */
  private Optional<Bug> goBack(List<ScriptLine> example, int wrong) {
    if (isOutOfOrder(example, wrong)) {
      return ofOrder(example);
    }
    int cause = wrong;
    while (cause > 0 && baseline.works(rebuilt(example, cause))) {
      cause--;
    }
    if (cause < wrong) {
      Harm harm = exits(example.subList(0, cause + 1)) ? Harm.EXITS : Harm.DAMAGE;
      return baseline.fails(rebuilt(example, cause))
          ? Optional.of(bug(harm, example, cause, rebuilt(example, cause + 1)))
          : Optional.empty();
    }
    Optional<List<ScriptLine>> queued = worksIfQueued(example, wrong);
    if (queued.isPresent()) {
      return Optional.of(bug(Harm.DAMAGE, example, wrong - 1, queued.get()));
    }
    // A program that fails whatever it is given has no line to blame.
    return Stream.of(
            example.subList(0, wrong), ScriptLine.all("push 1"), ScriptLine.all("push 1", "pall"))
        .filter(baseline::works)
        .findFirst()
        .or(() -> Optional.of(baseline.filler()).filter(baseline::works))
        .map(control -> ofTheLineItself(example, wrong, control));
  }

  /** Where plain pushes are known to do damage, the values are queued. */
  private List<ScriptLine> rebuilt(List<ScriptLine> script, int index) {
    State state = State.after(script.subList(0, index));
    List<ScriptLine> pushed =
        Scripts.replaced(script, 0, index, baseline.padded(state.asScript(), index));
    return baseline.known().corruptTheListIn(pushed)
        ? Scripts.replaced(script, 0, index, baseline.padded(queued(state), index))
        : pushed;
  }

  private static List<ScriptLine> queued(State state) {
    List<ScriptLine> lines = new ArrayList<>(ScriptLine.all("queue"));
    state.values().forEach(value -> lines.add(ScriptLine.of("push " + value)));
    lines.add(ScriptLine.of(state.queue() ? "queue" : "stack"));
    return lines;
  }

  /** Plain pushes are themselves the cause if the same values work when they are queued. */
  private Optional<List<ScriptLine>> worksIfQueued(List<ScriptLine> example, int index) {
    State state = State.after(example.subList(0, index));
    if (state.depth() < 2
        || state.queue()
        || !example.subList(0, index).equals(state.asScript())
        || example.get(index).is(Opcode.PUSH)) {
      return Optional.empty();
    }
    List<ScriptLine> queued = queued(state);
    List<ScriptLine> control = Scripts.replaced(example, 0, index, queued);
    // Were push broken in queue mode, the line might pass for want of values.
    if (!baseline.works(baseline.observed(queued))) {
      return Optional.empty();
    }
    List<ScriptLine> asLong = baseline.padded(state.asScript(), queued.size());
    return baseline.fails(Scripts.replaced(example, 0, index, asLong)) && baseline.works(control)
        ? Optional.of(control)
        : Optional.empty();
  }

  private Bug ofTheLineItself(List<ScriptLine> example, int index, List<ScriptLine> control) {
    Step step = Step.allOf(example).get(index);
    List<ScriptLine> shortest =
        Scripts.replaced(example, 0, index, baseline.asScript(step.before().asScript()));
    if (baseline.works(shortest) && baseline.fails(rebuilt(example, index))) {
      return bug(Harm.LATE_EFFECT, rebuilt(example, index), index, shortest);
    }
    if (!step.goesOn()) {
      return bug(Harm.MISSED_ERROR, example, index, control);
    }
    List<ScriptLine> start = example.subList(0, index + 1);
    if (run(example).isCutOff() && index == example.size() - 1 && goesOnAfter(start)) {
      return bug(Harm.DAMAGE_AT_EXIT, example, index, control);
    }
    return bug(exits(start) ? Harm.EXITS : Harm.EFFECT, example, index, control);
  }

  /** An error after the lines is reported at once, and so shows whether the run gets that far. */
  private boolean goesOnAfter(List<ScriptLine> start) {
    return run(Scripts.concat(start, ERROR)).printed().contains("foo")
        || baseline.works(Scripts.concat(start, ScriptLine.all("push 1", "pall")));
  }

  private boolean exits(List<ScriptLine> start) {
    Trial trial = run(start);
    return !trial.isCutOff()
        && trial.errorMessage().isEmpty()
        && !goesOnAfter(start)
        && run(ERROR).printed().contains("foo");
  }

  private boolean isOutOfOrder(List<ScriptLine> example, int wrong) {
    ExpectedAndActual rest = run(example).rest();
    return example.stream().filter(ScriptLine::prints).map(ScriptLine::word).distinct().count() > 1
        && example.get(wrong).prints()
        && !rest.out().equals(rest.expectedOut())
        && sortedLines(rest.out()).equals(sortedLines(rest.expectedOut()));
  }

  private static List<String> sortedLines(String text) {
    return text.lines().sorted().toList();
  }

  /** Only the last line's output can have come too early. */
  private Optional<Bug> ofOrder(List<ScriptLine> example) {
    int last = example.size() - 1;
    List<ScriptLine> control = rebuilt(example, last);
    Optional<String> word = Optional.of(example.get(last).word());
    Map<Trait, Range> traits = Map.of(Trait.AFTER_OTHER_OUTPUT, Range.from(1));
    Trigger trigger =
        new Trigger(word, Set.of(Stop.NONE), Optional.empty(), traits, Following.NOTHING);
    return baseline.works(control)
        ? Optional.of(
            new LineBug(word.get() + "-order", Harm.ORDER, trigger, run(example), last, control))
        : Optional.empty();
  }

  private Bug bug(Harm harm, List<ScriptLine> example, int index, List<ScriptLine> control) {
    Step step = Step.allOf(example).get(index);
    List<ScriptLine> later =
        harm == Harm.DAMAGE ? example.subList(index + 1, example.size()) : List.of();
    // A line that prints the right thing and then spoils the values is still of use as the last.
    boolean corruptsAfterPrinting =
        step.line().prints()
            && index < example.size() - 1
            && baseline.works(example.subList(0, index + 1));
    Following following = corruptsAfterPrinting ? Following.ONLY_PALL : Following.NOTHING;
    if (later.stream().anyMatch(line -> !line.is(Opcode.PALL))) {
      following = Following.MORE;
    }
    Trigger trigger = new Generaliser(baseline, step, index, later).trigger(following);
    String key = keyOf(harm, trigger, step, run(example).deviation());
    return new LineBug(key, harm, trigger, run(example), index, control);
  }

  /** Bugs of different opcodes never get one key, since only a trace can show one cause. */
  private static String keyOf(Harm harm, Trigger trigger, Step step, Trial.Deviation deviation) {
    String word = (trigger.has(Trait.QUEUE) ? "queue-" : "") + trigger.word().orElse("missed");
    if (!step.goesOn()) {
      return word + "-" + step.stop().keyword();
    }
    if (harm.isDamage() || trigger.has(Trait.QUEUE)) {
      return step.line().setsMode() ? "mode" : word;
    }
    return word
        + (step.line().is(Opcode.PUSH) ? "-" + trigger.numbers().keyword() : "")
        + (trigger.range(Trait.DEPTH).max() <= 1 ? "-short" : "")
        + (deviation == Trial.Deviation.REFUSAL ? "-refusal" : "");
  }

  private Trial run(List<ScriptLine> script) {
    return baseline.run(script);
  }
}
