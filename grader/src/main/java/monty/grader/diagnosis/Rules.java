package monty.grader.diagnosis;

import java.util.Optional;
import monty.grader.check.cases.Slip;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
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

  private static final String ERRORS =
      "Results go to stdout. An error is one line on stderr, ends the run, and exits 1; any other run exits 0.";
  private static final String LINES = "Lines count from 1, blank ones and comments included.";

  private Rules() {}

  /** Returns the rule of an opcode; for any other word, that of unknown ones. */
  static String ofOpcode(String word) {
    return Opcode.named(word)
        .map(Opcode::rule)
        .orElse(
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
}
