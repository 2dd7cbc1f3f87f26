package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.State;
import monty.grader.language.Step;
import monty.grader.language.Stop;

/**
 * A script rewritten to go round known bugs, so that the rest of it can be judged. A line that
 * would set one off gives way to lines that do the same, or nearly; failing that, it is left out.
 */
final class Detour {
  private static final int MAX_DRAINED = 64;
  private static final int MAX_EXTRA_DEPTH = 8;
  private static final int KEPT_TAIL = 4;

  private final Collection<Bug> bugs;
  private final List<ScriptLine> lines = new ArrayList<>();
  private final Set<Bug> avoided = new LinkedHashSet<>();
  private final Set<String> spared = new HashSet<>();
  private State state = State.START;
  private boolean lostItsError;

  Detour(List<ScriptLine> whole, Collection<Bug> bugs) {
    this.bugs = bugs;
    List<ScriptLine> script = shortened(whole);
    List<Step> steps = Step.trace(script);
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (!step.goesOn()) {
        if (endAt(step)) {
          lines.addAll(script.subList(i + 1, script.size()));
          return;
        }
        break;
      }
      // Where pops are left out, the stack would grow, and with it every pall.
      if (!step.line().is(Opcode.PUSH) || state.depth() <= step.depth() + MAX_EXTRA_DEPTH) {
        take(step.line(), Stop.NONE, i == script.size() - 1);
      }
    }
    if (!avoided.isEmpty() && (lines.isEmpty() || !lines.get(lines.size() - 1).prints())) {
      take(ScriptLine.of("push 7"), Stop.NONE, false);
      take(ScriptLine.of("pall"), Stop.NONE, true);
    }
  }

  List<ScriptLine> lines() {
    return lines;
  }

  /** Returns the bugs that the script would have set off. */
  Set<Bug> avoided() {
    return avoided;
  }

  /** Whether passing it says something of these opcodes, as the script would have. */
  boolean testifiesTo(List<String> opcodes, List<ScriptLine> script) {
    Predicate<List<ScriptLine>> uses =
        some -> Step.trace(some).stream().anyMatch(step -> opcodes.contains(step.line().word()));
    boolean shows =
        Step.trace(lines).stream().anyMatch(step -> step.line().prints() || !step.goesOn());
    return !lostItsError
        && shows
        && (uses.test(lines) || !uses.test(script) || !Collections.disjoint(opcodes, spared));
  }

  /** Leaves out the middle: what a long script is about usually comes at its end. */
  private List<ScriptLine> shortened(List<ScriptLine> script) {
    Optional<Bug> limit = bugs.stream().filter(bug -> script.size() > bug.safeLines).findFirst();
    limit.ifPresent(avoided::add);
    return limit
        .map(
            bug ->
                Stream.concat(
                        script.stream().limit(bug.safeLines / 2),
                        script.stream().skip(script.size() - KEPT_TAIL))
                    .toList())
        .orElse(script);
  }

  /** Tries to end in the script's own error, if need be on a stack that is built afresh. */
  private boolean endAt(Step step) {
    if (state.step(step.line()).stop() != step.stop()) {
      lines.clear();
      state = State.START;
      step.before().asScript().forEach(line -> take(line, Stop.NONE, false));
      lostItsError = state.step(step.line()).stop() != step.stop();
    }
    return !lostItsError && take(step.line(), step.stop(), false);
  }

  private boolean take(ScriptLine line, Stop wanted, boolean last) {
    Step step = state.step(line);
    if (step.stop() != wanted) {
      return false;
    }
    List<Bug> fired = bugs.stream().filter(bug -> bug.firesOn(step)).toList();
    if (fired.isEmpty()) {
      state = step.after();
      return lines.add(line);
    }
    avoided.addAll(fired);
    if (fired.stream()
        .flatMap(bug -> bug.triggers.stream())
        .filter(trigger -> trigger.fires().test(step))
        .allMatch(Bug.Trigger::spares)) {
      spared.add(line.word());
    }
    return substitutes(step, last).stream().anyMatch(substitute -> tryInstead(substitute, wanted));
  }

  private boolean tryInstead(List<ScriptLine> substitute, Stop wanted) {
    State trial = state;
    for (int i = 0; i < substitute.size(); i++) {
      Step step = trial.step(substitute.get(i));
      if (step.stop() != (i == substitute.size() - 1 ? wanted : Stop.NONE)
          || bugs.stream().anyMatch(bug -> bug.firesOn(step))) {
        return false;
      }
      trial = step.after();
    }
    state = trial;
    return lines.addAll(substitute);
  }

  private static List<List<ScriptLine>> substitutes(Step step, boolean last) {
    List<List<ScriptLine>> choices = new ArrayList<>(List.of(List.of(step.line().tidy())));
    if (step.goesOn() && step.line().is(Opcode.PUSH)) {
      addPushes(Long.parseLong(step.line().argument()), step.queue(), choices);
    } else if (step.line().is(Opcode.PALL)) {
      if (last && step.depth() <= MAX_DRAINED) {
        choices.add(repeated(step.depth(), "pint", "pop"));
      }
      choices.add(ScriptLine.all("pint"));
    }
    return choices;
  }

  /** The same value comes first, made by arithmetic if need be, since the case may turn on it. */
  private static void addPushes(long value, boolean queue, List<List<ScriptLine>> choices) {
    choices.add(ScriptLine.all("push " + value));
    if (!queue && value > 0) {
      choices.add(ScriptLine.all("push " + value / 2, "push " + (value - value / 2), "add"));
      choices.add(fromDigits(value));
    } else if (!queue) {
      choices.add(ScriptLine.all("push 1", "push " + (1 - value), "sub"));
      choices.add(
          Stream.of(ScriptLine.all("push 1"), fromDigits(1 - value), ScriptLine.all("sub"))
              .flatMap(List::stream)
              .toList());
    }
    choices.add(ScriptLine.all("push " + (1 + Math.abs(value) % 9)));
    choices.add(
        ScriptLine.all(queue ? "stack" : "queue", "push " + value, queue ? "queue" : "stack"));
  }

  /** Makes a positive value from the digits 1 to 9 alone. */
  private static List<ScriptLine> fromDigits(long value) {
    if (value <= 9) {
      return ScriptLine.all("push " + value);
    }
    long last = 1 + (value - 1) % 9;
    return Stream.concat(
            fromDigits((value - last) / 9).stream(),
            ScriptLine.all("push 9", "mul", "push " + last, "add").stream())
        .toList();
  }

  private static List<ScriptLine> repeated(int times, String... texts) {
    return Collections.nCopies(times, ScriptLine.all(texts)).stream()
        .flatMap(List::stream)
        .toList();
  }
}
