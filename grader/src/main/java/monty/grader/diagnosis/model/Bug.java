package monty.grader.diagnosis.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import monty.grader.check.Misuse;
import monty.grader.check.cases.Slip;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.text.Keyword;
import monty.grader.text.Words;

/**
 * One thing that runs have shown a program to do wrong. Those with the same key are one problem.
 */
public sealed interface Bug {
  String key();

  /** Returns the smallest run that shows it. */
  Trial example();

  /** Returns the opcode whose task answers for it, or the empty word. */
  default String opcode() {
    return "";
  }

  default boolean is(OfProgram.Kind kind) {
    return this instanceof OfProgram program && program.kind() == kind;
  }

  /** Returns its key in a form that suits a file's name. */
  default String slug() {
    String words = String.join("-", Words.of(key()));
    return words.substring(0, Math.min(words.length(), 40));
  }

  /** What a faulty line does. */
  enum Fault {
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
    ORDER
  }

  /**
   * A kind of line that is wrong. A workaround avoids it.
   *
   * @param index of the faulty line in the example
   * @param control a close script without the cause, which passes
   */
  record OfLine(
      String key, Fault fault, Trigger trigger, Trial example, int index, List<ScriptLine> control)
      implements Bug {
    public Step step() {
      return Step.allOf(example.script()).get(index);
    }

    /** Whether the line itself reports an error that is not expected. */
    public boolean refuses() {
      return example.deviation() == Trial.Deviation.REFUSAL
          && fault != Fault.DAMAGE
          && index == example.script().size() - 1;
    }

    public boolean isAboutACheck() {
      return fault == Fault.MISSED_ERROR || refuses();
    }

    public boolean corruptsTheList() {
      return fault == Fault.EFFECT || fault == Fault.DAMAGE || fault == Fault.DAMAGE_AT_EXIT;
    }

    /** What goes wrong only in queue mode is that mode's fault, whichever opcode it spoils. */
    @Override
    public String opcode() {
      return trigger.has(Trigger.Trait.QUEUE) ? Opcode.QUEUE.word() : trigger.word().orElse("");
    }
  }

  /**
   * Lines that work in a short script and not in a long one. A workaround shortens the script.
   *
   * @param ofDepth whether as long a script with few values passes
   * @param safeLines how long a script may be and still be expected to work
   */
  record OfSize(String opcode, boolean ofDepth, Trial example, int safeLines) implements Bug {
    public OfSize(String opcode, boolean ofDepth, Trial example) {
      this(opcode, ofDepth, example, example.script().size() / 2);
    }

    @Override
    public String key() {
      return "size";
    }
  }

  /**
   * A {@link Slip}, such as an error on the wrong stream, which {@code OutputNormaliser} undoes.
   *
   * @param opcode for a slip of the output, the one opcode that makes it, if it is not push or pall
   * @param uncounted for a wrong line number, a line without which it is right
   */
  record OfSlip(Slip slip, String opcode, Optional<ScriptLine> uncounted, Trial example)
      implements Bug {
    @Override
    public String key() {
      return slip.subject();
    }
  }

  /** When a block is leaked. */
  enum LeakTime {
    /** A line loses it. Every invalid access is counted here too. */
    LINE,
    /** It is still held when an error ends the run. */
    ERROR,
    /** It is still held after the last line. */
    END
  }

  /** Misuses of memory, in spite of which the guard lets a run finish. */
  record OfMemory(List<Misuse> misuses, LeakTime leakTime, Trial example) implements Bug {
    @Override
    public String key() {
      return first().key();
    }

    /** Returns the one that the example shows. */
    public Misuse first() {
      return misuses.get(0);
    }

    /** Returns the first line that the shrunk example needs besides those that build a stack. */
    public Optional<Integer> culprit() {
      List<Step> steps = Step.allOf(example.script());
      return IntStream.range(0, steps.size())
          .filter(i -> steps.get(i).goesOn())
          .filter(i -> steps.get(i).line().goesBeyondBasics() && !steps.get(i).line().setsMode())
          .boxed()
          .findFirst();
    }

    public Optional<String> culpritWord() {
      return culprit().map(index -> example.script().get(index).word());
    }
  }

  /** A bug that belongs to no line of a script. */
  record OfProgram(Kind kind, Trial example) implements Bug {
    public enum Kind implements Keyword {
      NOTHING_WORKS,
      UNINITIALISED,
      CRASH_AT_END,
      MALLOC_FAILURE
    }

    @Override
    public String key() {
      return kind.keyword();
    }

    @Override
    public String opcode() {
      return kind == Kind.NOTHING_WORKS || kind == Kind.UNINITIALISED ? Opcode.PUSH.word() : "";
    }
  }
}
