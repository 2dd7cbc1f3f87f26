package monty.grader.diagnosis.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import monty.grader.diagnosis.experiment.Baseline;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trigger;
import monty.grader.diagnosis.model.Trigger.Following;
import monty.grader.diagnosis.model.Trigger.Range;
import monty.grader.diagnosis.model.Trigger.Trait;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.language.Stop;

/**
 * Finds what matters about the blamed line, by varying one thing at a time. A trait joins the
 * trigger only if a variation without it passes.
 */
final class Generaliser {
  /** The shrinker leaves a number up to this only because it must differ from the others. */
  private static final int PLAIN_MAGNITUDE = 4;

  private final Baseline baseline;
  private final Step step;
  private final int index;
  private final List<ScriptLine> later;
  private final List<String> values;
  private final Map<Trait, Range> traits = new EnumMap<>(Trait.class);

  /** {@code later} are the lines that it takes to show damage; none for any other harm. */
  Generaliser(Baseline baseline, Step step, int index, List<ScriptLine> later) {
    this.baseline = baseline;
    this.step = step;
    this.index = index;
    this.later = later;
    values = step.before().values().stream().map(String::valueOf).toList();
  }

  Trigger trigger(Following following) {
    test(Trait.QUEUE, () -> script(values, false, step.line()));
    if (step.line().is(Opcode.PUSH) && values.isEmpty() && later.isEmpty()) {
      test(
          Trait.DEFAULT_MODE,
          () -> baseline.observed(List.of(ScriptLine.of("stack"), step.line())));
    }
    if (step.line().is(Opcode.PUSH) && step.goesOn() && !traits.containsKey(Trait.DEFAULT_MODE)) {
      test(Trait.STACK, () -> script(values, true, step.line()));
    }
    if (step.goesOn()) {
      varyDepth();
      varyRepeat();
    }
    // Where two numbers must be equal, any change to one of them would seem to matter.
    if (step.goesOn() && !traits.containsKey(Trait.REPEAT)) {
      varyOperands();
    }
    Optional<String> word =
        step.stop() == Stop.UNKNOWN_WORD ? Optional.empty() : Optional.of(step.line().word());
    return new Trigger(word, Set.of(step.stop()), Optional.empty(), traits, following);
  }

  private void varyDepth() {
    int depth = step.depth();
    boolean needsDepth =
        depth > 0
            && baseline.works(script(values.subList(0, depth - 1), step.queue(), step.line()));
    long deepest = Long.MAX_VALUE;
    // How deep a stack shows damage depends on the later line, and not on this one.
    for (int extra = 1; extra <= 2 && later.isEmpty(); extra++) {
      if (baseline.works(script(withMoreBelow(extra), step.queue(), step.line()))) {
        deepest = depth + extra - 1L;
        break;
      }
    }
    traits.put(Trait.DEPTH, new Range(needsDepth ? depth : 0, deepest));
  }

  /** Equality matters if it passes without, and another pair of equal numbers fails too. */
  private void varyRepeat() {
    if (Trait.REPEAT.of(step) > 0) {
      String other = values.get(0).equals("2") ? "3" : "2";
      boolean push = step.line().is(Opcode.PUSH);
      ScriptLine line = push ? ScriptLine.of("push " + other) : step.line();
      if (baseline.fails(script(withTop(other, push ? 1 : 2), step.queue(), line))) {
        test(Trait.REPEAT, () -> script(withTop(other, 1), step.queue(), step.line()));
      }
    }
  }

  private List<String> withTop(String number, int count) {
    return Stream.concat(Collections.nCopies(count, number).stream(), values.stream().skip(count))
        .toList();
  }

  private void varyOperands() {
    test(Trait.MINUS, () -> withOperands(number -> number.replace("-", "")));
    test(Trait.ZERO, () -> withOperands(number -> number.replaceFirst("^(-?0*)0$", "$11")));
    test(
        Trait.LEADING_ZERO,
        () -> withOperands(number -> number.replaceFirst("^(-?)0+(?=.)", "$1")));
    long magnitude = Trait.MAGNITUDE.of(step);
    boolean large =
        magnitude > PLAIN_MAGNITUDE
            && baseline.works(withOperands(number -> number.replaceFirst("[1-9][0-9]*", "2")));
    if (!step.line().is(Opcode.PUSH) || magnitude == 0) {
      traits.put(Trait.MAGNITUDE, Range.from(large ? magnitude : 0));
    } else if (large
        && baseline.fails(withOperands(number -> "0".repeat(number.length() - 1) + "2"))) {
      traits.put(Trait.WIDTH, Range.from(Trait.WIDTH.of(step)));
    } else {
      String next = Long.toString(magnitude + 1);
      boolean alone =
          baseline.works(withOperands(number -> number.replaceFirst("[1-9][0-9]*", next)));
      traits.put(
          Trait.MAGNITUDE,
          new Range(large || alone ? magnitude : 0, alone ? magnitude : Long.MAX_VALUE));
    }
  }

  private void test(Trait trait, Supplier<List<ScriptLine>> without) {
    if (trait.of(step) > 0 && baseline.works(without.get())) {
      traits.put(trait, Range.from(1));
    }
  }

  private List<String> withMoreBelow(int extra) {
    return Stream.concat(values.stream(), Stream.of("3", "4").limit(extra)).toList();
  }

  private List<ScriptLine> withOperands(UnaryOperator<String> change) {
    if (step.line().is(Opcode.PUSH)) {
      return script(
          values, step.queue(), ScriptLine.of("push " + change.apply(step.line().argument())));
    }
    int operands = Trigger.operands(step).size();
    List<String> changed = new ArrayList<>(values);
    changed.subList(0, operands).replaceAll(change);
    return script(changed, step.queue(), step.line());
  }

  /**
   * Returns no lines if the rules would end the line in another way than they do in the example.
   */
  private List<ScriptLine> script(List<String> stack, boolean queue, ScriptLine line) {
    List<ScriptLine> setup = new ArrayList<>();
    stack.forEach(value -> setup.add(0, ScriptLine.of("push " + value)));
    if (queue) {
      setup.add(ScriptLine.of("queue"));
    }
    List<ScriptLine> script = Scripts.concat(baseline.padded(setup, index), List.of(line));
    if (Scripts.lastStep(script).stop() != step.stop()) {
      return List.of();
    }
    return later.isEmpty() ? baseline.observed(script) : Scripts.concat(script, later);
  }
}
