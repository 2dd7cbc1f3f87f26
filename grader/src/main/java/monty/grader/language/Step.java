package monty.grader.language;

import java.util.ArrayList;
import java.util.List;

/** A line, with the state in which it is reached. */
public record Step(ScriptLine line, State before, Stop stop) {
  /** Returns a step for each line, up to the end or to the one that stops the run. */
  public static List<Step> allOf(List<ScriptLine> script) {
    List<Step> steps = new ArrayList<>();
    State state = State.START;
    for (ScriptLine line : script) {
      Step step = state.step(line);
      steps.add(step);
      if (!step.goesOn()) {
        break;
      }
      state = step.after();
    }
    return steps;
  }

  /** Whether the required rules decide all that a script does. */
  public static boolean staysWithinRules(List<ScriptLine> script) {
    return allOf(script).stream().noneMatch(step -> step.stop == Stop.OPEN);
  }

  public boolean goesOn() {
    return stop == Stop.NONE;
  }

  /** A line that stops the run changes nothing. */
  public State after() {
    return goesOn() ? line.effect().apply(before, line) : before;
  }

  public int depth() {
    return before.depth();
  }

  public boolean queue() {
    return before.queue();
  }

  /** Whether a different opcode has printed before it. */
  public boolean afterOtherOutput() {
    return before.hasOutputOfAnotherThan(line.word());
  }
}
