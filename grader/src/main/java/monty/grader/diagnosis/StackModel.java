package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows a script's values, to keep experiments running and within the required rules. */
final class StackModel {
  private static final int MAX_SHOWN = 8;

  /** The bottom comes first. */
  private final List<Long> values = new ArrayList<>();

  private final Set<String> printers = new HashSet<>();
  private boolean queue;

  /** Returns the steps up to the end, or to the one that stops the run. */
  static List<Step> trace(List<ScriptLine> script) {
    StackModel model = new StackModel();
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < script.size() && (i == 0 || steps.get(i - 1).goesOn()); i++) {
      steps.add(model.step(script.get(i)));
    }
    return steps;
  }

  static StackModel after(List<ScriptLine> script) {
    StackModel model = new StackModel();
    script.forEach(model::step);
    return model;
  }

  static boolean staysWithinRules(List<ScriptLine> script) {
    return trace(script).stream().noneMatch(step -> step.stop() == Step.Stop.OPEN);
  }

  StackModel copy() {
    StackModel copy = new StackModel();
    copy.values.addAll(values);
    copy.printers.addAll(printers);
    copy.queue = queue;
    return copy;
  }

  int depth() {
    return values.size();
  }

  /** Returns them top first. */
  List<Long> values() {
    return IntStream.range(0, depth()).mapToObj(this::at).toList();
  }

  /** Says, for example, "3 2 1 (top first)". */
  String describe() {
    String shown =
        values().stream().limit(MAX_SHOWN).map(String::valueOf).collect(Collectors.joining(" "));
    String more =
        depth() > MAX_SHOWN
            ? " ... (" + depth() + " values, top first)"
            : depth() > 1 ? " (top first)" : "";
    return (depth() == 0 ? "empty" : shown + more) + (queue ? ", in queue mode" : "");
  }

  /** Returns the plainest lines that lead to the same values and mode. */
  List<ScriptLine> asScript() {
    return Stream.concat(
            values.stream().map(value -> "push " + value), Stream.of("queue").filter(line -> queue))
        .map(ScriptLine::of)
        .toList();
  }

  /** Says what a line would do, and changes nothing. */
  Step peek(ScriptLine line) {
    boolean afterOther = printers.size() > (printers.contains(line.word()) ? 1 : 0);
    return new Step(line, stop(line), depth(), queue, afterOther);
  }

  /** Applies a line. One that stops the run changes nothing. */
  Step step(ScriptLine line) {
    Step step = peek(line);
    if (step.goesOn()) {
      apply(line);
    }
    return step;
  }

  private Step.Stop stop(ScriptLine line) {
    if (line.fault() != Step.Stop.NONE) {
      return line.fault();
    }
    return switch (line.word()) {
      case "pint", "pop" -> depth() < 1 ? Step.Stop.TOO_SHORT : Step.Stop.NONE;
      case "pchar" ->
          depth() < 1
              ? Step.Stop.TOO_SHORT
              : at(0) < 0 || at(0) > 127 ? Step.Stop.RANGE : Step.Stop.NONE;
      case "swap" -> depth() < 2 ? Step.Stop.TOO_SHORT : Step.Stop.NONE;
      case "add", "sub", "mul", "div", "mod" -> arithmeticStop(line.word());
      default -> Step.Stop.NONE;
    };
  }

  private Step.Stop arithmeticStop(String opcode) {
    boolean divides = opcode.equals("div") || opcode.equals("mod");
    if (divides && depth() > 0 && at(0) == 0) {
      // On a lone 0 both errors apply, and which comes first is open.
      return depth() == 1 ? Step.Stop.OPEN : Step.Stop.ZERO;
    }
    return depth() < 2 ? Step.Stop.TOO_SHORT : fits(result(divides ? "div" : opcode));
  }

  private void apply(ScriptLine line) {
    switch (line.word()) {
      case "push" -> values.add(queue ? 0 : depth(), Long.parseLong(line.argument()));
      case "pop" -> values.remove(depth() - 1);
      case "swap" -> Collections.swap(values, depth() - 1, depth() - 2);
      case "add", "sub", "mul", "div", "mod" -> {
        values.set(depth() - 2, result(line.word()));
        values.remove(depth() - 1);
      }
      case "rotl", "rotr" -> Collections.rotate(values, line.is("rotl") ? 1 : -1);
      case "stack", "queue" -> queue = line.is("queue");
      case "pall", "pint", "pchar", "pstr" -> printers.add(line.word());
      default -> {}
    }
  }

  private long result(String opcode) {
    return switch (opcode) {
      case "add" -> at(1) + at(0);
      case "sub" -> at(1) - at(0);
      case "mul" -> at(1) * at(0);
      case "div" -> at(1) / at(0);
      default -> at(1) % at(0);
    };
  }

  private long at(int belowTop) {
    return values.get(depth() - 1 - belowTop);
  }

  private static Step.Stop fits(long value) {
    return value == (int) value ? Step.Stop.NONE : Step.Stop.OPEN;
  }
}
