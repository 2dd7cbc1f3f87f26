package monty.grader.diagnosis;

import java.util.Map;
import java.util.Optional;
import monty.grader.check.cases.Features;
import monty.grader.check.cases.Slip;
import monty.grader.result.Behaviour;
import monty.grader.result.Cause;
import org.jspecify.annotations.Nullable;

/** The rules of the language, each in a sentence that can be quoted to a student. */
final class Rules {
  static final String LINKS =
      "Check prev as well as next, in every node whose neighbour changes, and at both ends of the list.";
  static final String BUFFERING =
      "printf and putchar hold their output back, and write does not. Use one or the other.";
  static final String ALLOCATION = "When malloc fails: Error: malloc failed on stderr, and exit 1.";
  static final String ARGUMENTS =
      "With no argument, or more than one: USAGE: monty file. If the file cannot be opened: Error: Can't open file <file>";

  private static final String TOO_SHORT =
      " With fewer than two values: L<n>: can't %s, stack too short";
  private static final String DIVISION =
      " It truncates as C does. A top of 0: L<n>: division by zero.";

  private static final Map<String, String> OPCODES =
      Map.ofEntries(
          Map.entry(
              "push",
              "push <int> adds a value. <int> is an optional - and then only digits; anything else: L<n>: usage: push integer"),
          Map.entry(
              "pall",
              "pall prints every value from the top, one a line, and nothing if there is none."),
          Map.entry(
              "pint",
              "pint prints the top and removes nothing. With no value: L<n>: can't pint, stack empty"),
          Map.entry("pop", "pop removes the top. With no value: L<n>: can't pop an empty stack"),
          binary("swap", "exchanges the top two values."),
          binary("add", "replaces the top two values with their sum."),
          binary("sub", "replaces the top two values with the second minus the top."),
          binary("mul", "replaces the top two values with their product."),
          binary(
              "div", "replaces the top two values with the second divided by the top." + DIVISION),
          binary(
              "mod",
              "replaces the top two values with the remainder of the second by the top."
                  + DIVISION),
          Map.entry("nop", "nop does nothing."),
          Map.entry(
              Features.COMMENT,
              "A line whose first non-space character is # is a comment, and still counts as a line."),
          Map.entry(
              "pchar",
              "pchar prints the top, 0 to 127, as one byte and a newline. Otherwise: L<n>: can't pchar, stack empty, or L<n>: can't pchar, value out of range"),
          Map.entry(
              "pstr",
              "pstr prints values from the top as bytes while they are 1 to 127, then a newline."),
          Map.entry("rotl", "rotl moves the top to the bottom, and never fails."),
          Map.entry("rotr", "rotr moves the bottom to the top, and never fails."),
          Map.entry("stack", "After stack, push adds at the top. The values stay as they are."),
          Map.entry(
              "queue",
              "After queue, push adds at the bottom. The values and all other opcodes stay as they are."));

  private static final String ERRORS =
      "Results go to stdout. An error is one line on stderr, ends the run, and exits 1; any other run exits 0.";
  private static final String LINES = "Lines count from 1, blank ones and comments included.";

  private Rules() {}

  /** Returns the rule of an opcode; for any other word, that of unknown ones. */
  static String ofOpcode(String word) {
    return OPCODES.getOrDefault(
        word,
        "Opcodes are whole words in lower case. Anything else: L<n>: unknown instruction <word>");
  }

  /** With no layout, it is the rule of blank lines. */
  static String ofLayout(Optional<ScriptLine.Layout> layout) {
    return layout
        .map(
            kind ->
                switch (kind) {
                  case EMPTY_FILE -> "An empty file is a valid program.";
                  case LONG_LINE -> "A line may be of any length.";
                  case NO_NEWLINE -> "The last line needs no newline.";
                  case TRAILING_TEXT ->
                      "Text after an opcode, or after push's argument, is ignored.";
                  case SPACES ->
                      "Any number of spaces may stand before, between and after the words.";
                })
        .orElse("A blank line does nothing.");
  }

  static @Nullable String ofSlip(Slip slip) {
    return slip.kind() == Cause.Kind.MISSPELT_MESSAGE
        ? null
        : slip.shared() == Behaviour.Shared.LINE_NUMBER ? LINES : ERRORS;
  }

  private static Map.Entry<String, String> binary(String opcode, String effect) {
    return Map.entry(opcode, opcode + " " + effect + TOO_SHORT.replace("%s", opcode));
  }
}
