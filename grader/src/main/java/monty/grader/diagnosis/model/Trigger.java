package monty.grader.diagnosis.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.State;
import monty.grader.language.Step;
import monty.grader.language.Stop;
import monty.grader.text.Keyword;

/**
 * The lines that trigger a bug.
 *
 * @param word their opcode; empty for any
 * @param stops how the rules say that they end
 * @param layout what is unusual in how they are laid out; empty for any
 * @param traits all else that matters, with the values at which it does
 * @param following the least that must follow them for the harm to show
 */
public record Trigger(
    Optional<String> word,
    Set<Stop> stops,
    Optional<ScriptLine.Layout> layout,
    Map<Trait, Range> traits,
    Following following) {
  /** What follows a line, the least first. */
  public enum Following {
    NOTHING,
    ONLY_PALL,
    MORE;

    /** Returns what follows each line of a script that is reached. */
    public static IntFunction<Following> in(List<Step> steps) {
      int last =
          IntStream.range(0, steps.size())
              .filter(i -> !steps.get(i).line().is(Opcode.PALL))
              .max()
              .orElse(0);
      return i -> i < last ? MORE : i < steps.size() - 1 ? ONLY_PALL : NOTHING;
    }
  }

  /** Both ends are included. */
  public record Range(long min, long max) {
    public static Range from(long min) {
      return new Range(min, Long.MAX_VALUE);
    }

    boolean contains(long value) {
      return min <= value && value <= max;
    }
  }

  public enum Numbers implements Keyword {
    ANY,
    NEGATIVE,
    LARGE,
    SINGLE,
    ZERO,
    PADDED
  }

  /** Something that can be measured of a step. One that holds or not measures 1 or 0. */
  public enum Trait {
    QUEUE,
    STACK,
    /** No line has set the mode yet. */
    DEFAULT_MODE,
    DEPTH,
    AFTER_OTHER_OUTPUT,
    MINUS,
    ZERO,
    LEADING_ZERO,
    /** The number of a push equals the top, or the top two values are equal. */
    REPEAT,
    MAGNITUDE,
    /** The number of characters in an operand. */
    WIDTH;

    public long of(Step step) {
      return switch (this) {
        case QUEUE -> step.queue() ? 1 : 0;
        case STACK -> step.queue() ? 0 : 1;
        case DEFAULT_MODE -> step.before().modeWasSet() ? 0 : 1;
        case DEPTH -> step.depth();
        case AFTER_OTHER_OUTPUT -> step.afterOtherOutput() ? 1 : 0;
        case MINUS -> most(step, number -> number.startsWith("-") ? 1 : 0);
        case ZERO -> most(step, number -> Long.parseLong(number) == 0 ? 1 : 0);
        case LEADING_ZERO -> most(step, number -> number.matches("-?0.+") ? 1 : 0);
        case REPEAT -> repeats(step) ? 1 : 0;
        case MAGNITUDE -> most(step, number -> Math.abs(Long.parseLong(number)));
        case WIDTH -> most(step, String::length);
      };
    }

    private static long most(Step step, ToLongFunction<String> measure) {
      return operands(step).stream().mapToLong(measure).max().orElse(0);
    }

    private static boolean repeats(Step step) {
      State state = step.before();
      return step.line().is(Opcode.PUSH)
          ? state.depth() > 0 && Long.parseLong(step.line().argument()) == state.top()
          : state.depth() > 1 && state.top() == state.second();
    }
  }

  /** Returns the trigger of every line with this word, or with this layout. */
  public static Trigger always(Optional<String> word, Optional<ScriptLine.Layout> layout) {
    return new Trigger(word, EnumSet.allOf(Stop.class), layout, Map.of(), Following.NOTHING);
  }

  /** Returns the numbers that a line works on, top first and as they are written. */
  public static List<String> operands(Step step) {
    if (step.line().is(Opcode.PUSH)) {
      return step.goesOn() ? List.of(step.line().argument()) : List.of();
    }
    int needs = step.line().effect().needs();
    int count = needs == 0 && step.line().prints() ? step.depth() : Math.min(needs, step.depth());
    return step.before().topmost(count).stream().map(String::valueOf).toList();
  }

  public boolean firesOn(Step step, Following follows) {
    return word.map(step.line().word()::equals).orElse(true)
        && stops.contains(step.stop())
        && follows.compareTo(following) >= 0
        && layout.map(step.line().layout()::contains).orElse(true)
        && traits.keySet().stream().allMatch(trait -> range(trait).contains(trait.of(step)));
  }

  /** Says which numbers it is about. */
  public Numbers numbers() {
    if (has(Trait.ZERO) || has(Trait.LEADING_ZERO)) {
      return has(Trait.LEADING_ZERO) ? Numbers.PADDED : Numbers.ZERO;
    }
    if (range(Trait.MAGNITUDE).max < Long.MAX_VALUE) {
      return Numbers.SINGLE;
    }
    if (has(Trait.WIDTH) || range(Trait.MAGNITUDE).min > 0) {
      return Numbers.LARGE;
    }
    return has(Trait.MINUS) ? Numbers.NEGATIVE : Numbers.ANY;
  }

  public boolean has(Trait trait) {
    return traits.containsKey(trait);
  }

  public Range range(Trait trait) {
    return traits.getOrDefault(trait, Range.from(0));
  }
}
