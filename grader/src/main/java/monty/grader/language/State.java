package monty.grader.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The values and the mode between two lines. It never changes, and is cheap to keep. */
public final class State {
  public static final State START = new State(Values.NONE, Mode.DEFAULT, Set.of());

  private static final int MAX_SHOWN = 8;

  private enum Mode {
    DEFAULT,
    STACK,
    QUEUE
  }

  private final Values values;
  private final Mode mode;

  /** The opcodes that have printed so far. */
  private final Set<String> printers;

  private State(Values values, Mode mode, Set<String> printers) {
    this.values = values;
    this.mode = mode;
    this.printers = printers;
  }

  /** Returns what these lines leave. One that would stop the run is passed over. */
  public static State after(List<ScriptLine> lines) {
    State state = START;
    for (ScriptLine line : lines) {
      state = state.step(line).after();
    }
    return state;
  }

  /** Says what a line does in this state. */
  public Step step(ScriptLine line) {
    Stop stop = line.stop() == Stop.NONE ? line.effect().stop(this) : line.stop();
    return new Step(line, this, stop);
  }

  public int depth() {
    return values.size();
  }

  public boolean queue() {
    return mode == Mode.QUEUE;
  }

  /** The rules do not care, but a program that never initialises its mode does. */
  public boolean modeWasSet() {
    return mode != Mode.DEFAULT;
  }

  /** Returns them top first. */
  public List<Integer> values() {
    return values.toList();
  }

  /** Returns this many from the top. For one or two, it does not walk the stack. */
  public List<Integer> topmost(int count) {
    return count > 2
        ? values().subList(0, count)
        : IntStream.range(0, count).mapToObj(values::get).toList();
  }

  public int top() {
    return values.get(0);
  }

  public int second() {
    return values.get(1);
  }

  /** Says, for example, "3 2 1 (top first)". */
  public String describe() {
    String shown =
        values().stream().limit(MAX_SHOWN).map(String::valueOf).collect(Collectors.joining(" "));
    String more =
        depth() > MAX_SHOWN
            ? " ... (" + depth() + " values, top first)"
            : depth() > 1 ? " (top first)" : "";
    return (depth() == 0 ? "empty" : shown + more) + (queue() ? ", in queue mode" : "");
  }

  /** Returns the plainest lines that lead to the same values and mode. */
  public List<ScriptLine> asScript() {
    List<ScriptLine> script = new ArrayList<>();
    values().forEach(value -> script.add(ScriptLine.of("push " + value)));
    Collections.reverse(script);
    if (queue()) {
      script.add(ScriptLine.of("queue"));
    }
    return script;
  }

  boolean hasOutputOfAnotherThan(String word) {
    return printers.size() > (printers.contains(word) ? 1 : 0);
  }

  // What the effects of the opcodes are made of.

  State withTop(int value) {
    return with(values.withTop(value));
  }

  State withBottom(int value) {
    return with(values.withBottom(value));
  }

  State pop() {
    return with(values.withoutTop());
  }

  State topToBottom() {
    return depth() == 0 ? this : pop().withBottom(top());
  }

  State bottomToTop() {
    return depth() == 0 ? this : with(values.withoutBottom()).withTop(values.get(depth() - 1));
  }

  State inQueueMode(boolean queue) {
    return new State(values, queue ? Mode.QUEUE : Mode.STACK, printers);
  }

  State printedBy(String word) {
    if (printers.contains(word)) {
      return this;
    }
    Set<String> more = new HashSet<>(printers);
    more.add(word);
    return new State(values, mode, more);
  }

  private State with(Values other) {
    return new State(other, mode, printers);
  }
}
