package monty.grader.diagnosis.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trigger.Following;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.State;
import monty.grader.language.Step;
import monty.grader.language.Stop;

/**
 * A script rewritten to avoid the known bugs, so that the rest of it can be judged. A line that
 * would trigger one is replaced by proven lines that do the same, or nearly; or else it is left
 * out.
 */
public final class Workaround {
  private static final int MAX_EXTRA_DEPTH = 8;
  private static final int KEPT_TAIL = 4;

  /**
   * Each value that is made by arithmetic takes a run to prove, which a long script cannot have.
   */
  private static final int MAX_LINES_FOR_ARITHMETIC = 24;

  private static final List<ScriptLine> ERRORS = ScriptLine.all("push x", "push", "foo");

  private final Baseline baseline;
  private final KnownBugs known;
  private final boolean usesArithmetic;
  private final Map<List<ScriptLine>, Boolean> proven = new HashMap<>();
  private final List<ScriptLine> lines = new ArrayList<>();
  private final Set<String> avoided = new TreeSet<>();
  private State state = State.START;

  public Workaround(List<ScriptLine> whole, Baseline baseline) {
    this.baseline = baseline;
    known = baseline.known();
    usesArithmetic = whole.size() <= MAX_LINES_FOR_ARITHMETIC;
    Optional<Bug> first = known.triggeredBy(whole);
    if (first.isEmpty()) {
      lines.addAll(whole);
      return;
    }
    avoided.add(first.get().key());
    rewrite(shortened(whole));
    // What stands in for a pall can make a bug of damage show, so a second pass may be needed.
    if (known.triggeredBy(lines).isPresent()) {
      rewrite(List.copyOf(lines));
    }
  }

  public List<ScriptLine> lines() {
    return lines;
  }

  /** Returns the keys of the bugs that the script would have triggered. */
  public Set<String> avoided() {
    return avoided;
  }

  /** Leaves out the middle: what a long script is about usually comes at its end. */
  private List<ScriptLine> shortened(List<ScriptLine> script) {
    Optional<Integer> kept = known.exceededBy(script).map(bug -> bug.safeLines() / 2);
    int tail = script.size() - KEPT_TAIL;
    return kept.isEmpty() ? script : Scripts.replaced(script, kept.get(), tail, List.of());
  }

  private void rewrite(List<ScriptLine> script) {
    restart();
    List<Step> steps = Step.allOf(script);
    IntFunction<Following> following = Following.in(steps);
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      // A shortened script may run into an open rule, on which nothing can be judged.
      if (!step.goesOn() && step.stop() != Stop.OPEN && endInError(step)) {
        lines.addAll(script.subList(i + 1, script.size()));
        return;
      }
      // Where pops are left out, the stack would grow, and with it every pall.
      boolean fits =
          !step.line().is(Opcode.PUSH) || state.depth() <= step.depth() + MAX_EXTRA_DEPTH;
      if (step.goesOn() && fits) {
        take(step.line(), following.apply(i));
      }
    }
    if (lines.isEmpty() || !lines.get(lines.size() - 1).prints()) {
      if (state.depth() == 0) {
        take(ScriptLine.of("push 1"), Following.ONLY_PALL);
      }
      take(ScriptLine.of("pall"), Following.NOTHING);
    }
  }

  private void restart() {
    lines.clear();
    lines.addAll(baseline.asScript(List.of()));
    state = State.after(lines);
  }

  /** Ends in the script's own error, on a stack built afresh if need be; or else in another. */
  private boolean endInError(Step step) {
    if (state.step(step.line()).stop() != step.stop()) {
      restart();
      step.before().asScript().forEach(line -> take(line, Following.MORE));
    }
    Step here = state.step(step.line());
    known.firingOn(here, Following.NOTHING).forEach(bug -> avoided.add(bug.key()));
    Stream<ScriptLine> own =
        here.stop() == step.stop() ? Stream.of(step.line(), step.line().tidy()) : Stream.empty();
    Optional<ScriptLine> error =
        Stream.concat(own, ERRORS.stream().filter(each -> isProven(List.of(each))))
            .filter(line -> known.firingOn(state.step(line), Following.NOTHING).isEmpty())
            .findFirst();
    error.ifPresent(lines::add);
    return error.isPresent();
  }

  private void take(ScriptLine line, Following follows) {
    Step step = state.step(line);
    if (!step.goesOn() || append(List.of(line), follows)) {
      return;
    }
    known.firingOn(step, follows).forEach(bug -> avoided.add(bug.key()));
    if (append(List.of(line.tidy()), follows)) {
      return;
    }
    for (List<ScriptLine> substitute :
        line.is(Opcode.PUSH) ? pushes(line) : observers(line, follows)) {
      if ((line.prints() || isProven(substitute))
          && append(substitute, substitute.size() > 1 ? Following.MORE : follows)) {
        return;
      }
    }
  }

  /** Adds lines if they all go on and trigger nothing. */
  private boolean append(List<ScriptLine> some, Following follows) {
    State next = state;
    for (ScriptLine line : some) {
      Step step = next.step(line);
      if (!step.goesOn() || !known.firingOn(step, follows).isEmpty()) {
        return false;
      }
      next = step.after();
    }
    state = next;
    return lines.addAll(some);
  }

  /** An observer of several lines pops the values, and so can only come last. */
  private List<List<ScriptLine>> observers(ScriptLine line, Following follows) {
    if (!line.prints()) {
      return List.of();
    }
    return follows == Following.NOTHING
        ? baseline.observers(state)
        : Stream.of(ScriptLine.all("pall"), ScriptLine.all("pint"))
            .filter(each -> remembered(each, baseline::showsAValue))
            .toList();
  }

  /** The same value comes first, made by arithmetic if need be, since the case may turn on it. */
  private List<List<ScriptLine>> pushes(ScriptLine line) {
    long value = Long.parseLong(line.argument());
    List<List<ScriptLine>> choices = new ArrayList<>();
    if (usesArithmetic) {
      choices.add(ScriptLine.all("push " + value));
    }
    if (usesArithmetic && !state.queue()) {
      long positive = value > 0 ? value : 1 - value;
      List<ScriptLine> halves =
          ScriptLine.all("push " + positive / 2, "push " + (positive - positive / 2), "add");
      for (var made : List.of(ScriptLine.all("push " + positive), halves, fromDigits(positive))) {
        var fromOne = Scripts.concat(ScriptLine.all("push 1"), made, ScriptLine.all("sub"));
        choices.add(value > 0 ? made : fromOne);
      }
    }
    String digit = "push " + (1 + Math.abs(value - 1) % 9);
    choices.add(ScriptLine.all(digit));
    choices.add(ScriptLine.all("push " + (1 + Math.abs(value) % 9)));
    choices.add(
        state.queue()
            ? ScriptLine.all("stack", digit, "queue")
            : ScriptLine.all("queue", digit, "stack"));
    return choices;
  }

  /** Makes a positive value from the digits 1 to 9 alone. */
  private static List<ScriptLine> fromDigits(long value) {
    long last = 1 + (value - 1) % 9;
    return value == last
        ? ScriptLine.all("push " + value)
        : Scripts.concat(
            fromDigits((value - last) / 9), ScriptLine.all("push 9", "mul", "push " + last, "add"));
  }

  private boolean isProven(List<ScriptLine> some) {
    return remembered(some, fresh -> baseline.works(baseline.observed(baseline.asScript(fresh))));
  }

  /** A long script asks about the same lines thousands of times. */
  private boolean remembered(List<ScriptLine> some, Predicate<List<ScriptLine>> proof) {
    Boolean answer = proven.get(some);
    if (answer == null) {
      answer = proof.test(some);
      proven.put(some, answer);
    }
    return answer;
  }
}
