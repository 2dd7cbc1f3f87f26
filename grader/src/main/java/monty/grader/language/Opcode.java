package monty.grader.language;

import static monty.grader.language.Effect.changes;
import static monty.grader.language.Effect.computes;
import static monty.grader.language.Effect.divides;
import static monty.grader.language.Effect.prints;
import static monty.grader.language.Effect.printsCharacter;
import static monty.grader.language.Effect.pushes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The table of opcodes, in the order of the assignment's tasks: each one's word, its effect, and
 * its rule as it is quoted to a student. A comment counts as one, since it has a task of its own.
 */
@SuppressWarnings("ImmutableEnumChecker") // An effect holds only pure functions.
public enum Opcode {
  PUSH(
      "push",
      pushes(),
      "push <int> adds a value. <int> is an optional - and then only digits; anything else: L<n>: usage: push integer"),
  PALL(
      "pall",
      prints(0),
      "pall prints every value from the top, one a line, and nothing if there is none."),
  PINT(
      "pint",
      prints(1),
      "pint prints the top and removes nothing. With no value: L<n>: can't pint, stack empty"),
  POP(
      "pop",
      changes(1, State::pop),
      "pop removes the top. With no value: L<n>: can't pop an empty stack"),
  SWAP(
      "swap",
      changes(2, state -> state.pop().pop().withTop(state.top()).withTop(state.second())),
      "swap exchanges the top two values."),
  ADD("add", computes("+", (a, b) -> a + b), "add replaces the top two values with their sum."),
  NOP("nop", changes(0, state -> state), "nop does nothing."),
  SUB(
      "sub",
      computes("-", (a, b) -> a - b),
      "sub replaces the top two values with the second minus the top."),
  DIV(
      "div",
      divides("/", (a, b) -> a / b),
      "div replaces the top two values with the second divided by the top."),
  MUL("mul", computes("*", (a, b) -> a * b), "mul replaces the top two values with their product."),
  MOD(
      "mod",
      divides("%", (a, b) -> a % b),
      "mod replaces the top two values with the remainder of the second by the top."),
  COMMENT(
      "#",
      changes(0, state -> state),
      "A line whose first non-space character is # is a comment, and still counts as a line."),
  PCHAR(
      "pchar",
      printsCharacter(),
      "pchar prints the top, 0 to 127, as one byte and a newline. Otherwise: L<n>: can't pchar, stack empty, or L<n>: can't pchar, value out of range"),
  PSTR(
      "pstr",
      prints(0),
      "pstr prints values from the top as bytes while they are 1 to 127, then a newline."),
  ROTL(
      "rotl", changes(0, State::topToBottom), "rotl moves the top to the bottom, and never fails."),
  ROTR(
      "rotr", changes(0, State::bottomToTop), "rotr moves the bottom to the top, and never fails."),
  STACK(
      "stack",
      changes(0, state -> state.inQueueMode(false)),
      "After stack, push adds at the top. The values stay as they are."),
  QUEUE(
      "queue",
      changes(0, state -> state.inQueueMode(true)),
      "After queue, push adds at the bottom. The values and all other opcodes stay as they are.");

  private static final Map<String, Opcode> BY_WORD =
      Arrays.stream(values()).collect(Collectors.toMap(Opcode::word, opcode -> opcode));

  private final String word;
  private final Effect effect;
  private final String rule;

  Opcode(String word, Effect effect, String rule) {
    this.word = word;
    this.effect = effect;
    this.rule = rule;
  }

  public static Optional<Opcode> named(String word) {
    return Optional.ofNullable(BY_WORD.get(word));
  }

  public static List<String> words() {
    return Arrays.stream(values()).map(Opcode::word).toList();
  }

  public String word() {
    return word;
  }

  public Effect effect() {
    return effect;
  }

  /** Whether it is push or pall, without which no script can show anything. */
  public boolean isBasic() {
    return this == PUSH || this == PALL;
  }

  /** Returns its rule, with the errors that it shares with others. */
  public String rule() {
    return rule
        + (effect.refusal() == Stop.ZERO
            ? " It truncates as C does. A top of 0: L<n>: division by zero."
            : "")
        + (effect.needs() == 2
            ? " With fewer than two values: L<n>: can't " + word + ", stack too short"
            : "");
  }
}
