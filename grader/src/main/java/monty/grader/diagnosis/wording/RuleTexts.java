package monty.grader.diagnosis.wording;

import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.model.Bug;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import org.jspecify.annotations.Nullable;

/** The rules of the language, each in a sentence that can be quoted to a student. */
final class RuleTexts {
  private static final String LINKS =
      "Check prev as well as next, in every node whose neighbour changes, and at both ends of the list.";
  private static final String BUFFERING =
      "printf and putchar hold their output back, and write does not. Use one or the other.";
  private static final String ALLOCATION =
      "When malloc fails: Error: malloc failed on stderr, and exit 1.";
  private static final String ERRORS =
      "Results go to stdout. An error is one line on stderr, ends the run, and exits 1; any other run exits 0.";
  private static final String UNSET =
      "malloc does not clear a block. Set every field of a new node, and every local variable.";
  private static final String LINES = "Lines count from 1, blank ones and comments included.";

  private RuleTexts() {}

  /** Returns the rule that a bug breaks, unless its title or its hint says all. */
  static @Nullable String of(Bug bug) {
    if (bug instanceof Bug.OfSlip slip) {
      Slip.Kind kind = slip.slip().kind();
      boolean ofMalloc = bug.example().instrument().failingAllocation() > 0;
      return ofMalloc
          ? ALLOCATION
          : kind == Slip.Kind.MISSPELT ? null : kind == Slip.Kind.LINE_NUMBER ? LINES : ERRORS;
    }
    if (bug instanceof Bug.OfProgram program) {
      return switch (program.kind()) {
        case NOTHING_WORKS -> Opcode.PUSH.rule();
        case MALLOC_FAILURE -> ALLOCATION;
        case UNINITIALISED, CRASH_AT_END -> null;
      };
    }
    if (!(bug instanceof Bug.OfLine line) || hintFor(bug) != null) {
      return null;
    }
    if (line.fault() == Bug.Fault.LAYOUT && !bug.opcode().equals(Opcode.COMMENT.word())) {
      return line.trigger().layout().stream()
          .findFirst()
          .map(RuleTexts::ofLayout)
          .orElse("A blank line does nothing.");
    }
    boolean ownRule = !line.step().goesOn() || line.step().line().is(Opcode.STACK);
    return ofOpcode(ownRule ? line.step().line().word() : bug.opcode());
  }

  /** Returns a hint that fits a bug better than any of the suite's. */
  static @Nullable String hintFor(Bug bug) {
    if (bug instanceof Bug.OfLine line) {
      boolean ofMode =
          line.step().line().setsMode()
              || (line.step().queue() && !line.step().line().is(Opcode.PUSH));
      return switch (line.fault()) {
        case DAMAGE, DAMAGE_AT_EXIT -> ofMode ? null : LINKS;
        case ORDER -> BUFFERING;
        default -> null;
      };
    }
    return bug.is(Bug.OfProgram.Kind.UNINITIALISED) ? UNSET : null;
  }

  /** Returns the rule of an opcode; for any other word, that of unknown ones. */
  private static String ofOpcode(String word) {
    return Opcode.named(word)
        .map(Opcode::rule)
        .orElse(
            "Opcodes are whole words in lower case. Anything else: L<n>: unknown instruction <word>");
  }

  private static String ofLayout(ScriptLine.Layout layout) {
    return switch (layout) {
      case EMPTY_FILE -> "An empty file is a valid program.";
      case LONG_LINE -> "A line may be of any length.";
      case NO_NEWLINE -> "The last line needs no newline.";
      case TRAILING_TEXT -> "Text after an opcode, or after push's argument, is ignored.";
      case SPACES -> "Any number of spaces may stand before, between and after the words.";
    };
  }
}
