package monty.grader.diagnosis.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.result.Impact;
import monty.grader.result.Problem.Advice;

/**
 * A kind of line that the program gets wrong. A workaround avoids it.
 *
 * @param index of the blamed line in the example
 * @param control a close script without the cause, which passes
 */
public record LineBug(
    String key, Harm harm, Trigger trigger, Trial example, int index, List<ScriptLine> control)
    implements Bug {
  private static final int MAX_CONTROL_LENGTH = 52;
  private static final String LINKS =
      "Check prev as well as next, in every node whose neighbour changes, and at both ends of the list.";
  private static final String BUFFERING =
      "printf and putchar hold their output back, and write does not. Use one or the other.";
  private static final String UNKNOWN_WORDS =
      "Opcodes are whole words in lower case. Anything else: L<n>: unknown instruction <word>";

  /** What the blamed line does. */
  public enum Harm {
    /** It acts as an unknown word does. */
    MISSING,
    /** It fails only as it is laid out. */
    LAYOUT,
    /** It does not report the error that is expected. */
    MISSED_ERROR,
    /** It prints or leaves the wrong values, or fails itself. */
    EFFECT,
    /** It does so only late in a script. */
    LATE_EFFECT,
    /** It leaves the right values, but a later line fails because of it. */
    DAMAGE,
    /** The run goes on after it, and crashes or hangs only as it ends. */
    DAMAGE_AT_EXIT,
    /** It ends the run without a word. */
    EXITS,
    /** Its output overtakes that of an earlier line. */
    ORDER;

    public boolean isDamage() {
      return this == DAMAGE || this == DAMAGE_AT_EXIT;
    }
  }

  /** Returns the blamed line, with the state in which it is reached. */
  public Step step() {
    return Step.allOf(example.script()).get(index);
  }

  /** Whether the line itself reports an error that is not expected. */
  public boolean refuses() {
    return example.deviation() == Trial.Deviation.REFUSAL
        && harm != Harm.DAMAGE
        && index == example.script().size() - 1;
  }

  public boolean isAboutACheck() {
    return harm == Harm.MISSED_ERROR || refuses();
  }

  public boolean spoilsAnyValues() {
    return harm != Harm.LAYOUT && !isAboutACheck() && trigger.numbers() == Trigger.Numbers.ANY;
  }

  public boolean corruptsTheList() {
    return harm == Harm.EFFECT || harm.isDamage();
  }

  /** What goes wrong only in queue mode is that mode's bug, whichever opcode it spoils. */
  public String opcode() {
    return trigger.has(Trigger.Trait.QUEUE) ? Opcode.QUEUE.word() : trigger.word().orElse("");
  }

  @Override
  public Impact.Kind kind() {
    return harm == Harm.MISSING ? Impact.Kind.MISSING_OPCODE : Impact.Kind.WRONG_RESULT;
  }

  @Override
  public Impact impact(BugGroup group) {
    Impact.Kind kind = harm == Harm.DAMAGE ? Impact.Kind.DAMAGE : kind();
    return new Impact(kind, group.opcodes(), Optional.empty(), true);
  }

  @Override
  public Set<String> opcodes() {
    return Set.of(opcode());
  }

  @Override
  public String title(BugGroup group) {
    return new LineTitles(this).title();
  }

  @Override
  public Advice advice() {
    Step step = step();
    boolean ofMode = step.line().setsMode() || (step.queue() && !step.line().is(Opcode.PUSH));
    if (harm.isDamage() && !ofMode) {
      return new Advice(null, LINKS);
    }
    if (harm == Harm.ORDER) {
      return new Advice(null, BUFFERING);
    }
    if (harm == Harm.LAYOUT && !opcode().equals(Opcode.COMMENT.word())) {
      return new Advice(
          trigger.layout().map(layout -> layout.rule).orElse("A blank line does nothing."), null);
    }
    String word = !step.goesOn() || step.line().is(Opcode.STACK) ? step.line().word() : opcode();
    return new Advice(Opcode.named(word).map(Opcode::rule).orElse(UNKNOWN_WORDS), null);
  }

  @Override
  public List<String> notes(BugGroup group) {
    String script = String.join("; ", control.stream().map(ScriptLine::text).toList());
    boolean helps =
        (harm == Harm.DAMAGE || harm == Harm.LATE_EFFECT) && !example.instrument().guard();
    return helps && script.length() <= MAX_CONTROL_LENGTH
        ? List.of("A close script passes: " + script)
        : Bug.super.notes(group);
  }

  @Override
  public OptionalInt blamedLine() {
    return OptionalInt.of(index);
  }

  @Override
  public String aspect() {
    if (harm == Harm.LAYOUT) {
      return "layout " + trigger.layout().stream().toList();
    }
    return isAboutACheck() ? "check" : "effect";
  }
}
