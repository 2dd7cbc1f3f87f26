package monty.grader.check.brainfuck;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import monty.grader.result.Excerpt;

/** A Brainfuck program: cells of 8 bits that wrap, and any other character a comment. */
final class Brainfuck {
  static final int MAX_STEPS = 50_000_000;
  static final int MAX_OUTPUT_BYTES = 4096;

  /** To each side of the start, since interpreters differ on whether the tape has a left end. */
  static final int CELLS = 32_768;

  private final byte[] commands;
  private final int[] partners;

  /** What reading past the input stores. Interpreters differ on this too. */
  enum EndOfInput {
    ZERO,
    UNCHANGED,
    MINUS_ONE
  }

  /** Why a run stopped. */
  enum Stop {
    FINISHED,
    STEPS,
    TAPE,
    OUTPUT
  }

  record Run(Stop stop, byte[] output, boolean readPastInput) {}

  /** A bracket without a partner. */
  static final class Unbalanced extends Exception {
    Unbalanced(byte[] source, int offset) {
      super(describe(source, offset));
    }

    private static String describe(byte[] source, int offset) {
      String before = new String(source, 0, offset, UTF_8);
      int line = Excerpt.lineAt(source, offset);
      int column = before.length() - before.lastIndexOf('\n');
      return String.format(
          "the %s at line %s, column %s is unbalanced", (char) source[offset], line, column);
    }
  }

  Brainfuck(byte[] source) throws Unbalanced {
    int[] offsets =
        IntStream.range(0, source.length).filter(i -> "+-<>[].,".indexOf(source[i]) >= 0).toArray();
    commands = new byte[offsets.length];
    partners = new int[offsets.length];
    // Until a bracket is closed, its partner's slot links to the bracket around it.
    int open = -1;
    for (int i = 0; i < offsets.length; i++) {
      commands[i] = source[offsets[i]];
      if (commands[i] == '[') {
        partners[i] = open;
        open = i;
      } else if (commands[i] == ']') {
        if (open < 0) {
          throw new Unbalanced(source, offsets[i]);
        }
        partners[i] = open;
        open = partners[open];
        partners[partners[i]] = i;
      }
    }
    if (open >= 0) {
      throw new Unbalanced(source, offsets[open]);
    }
  }

  Run run(byte[] input, EndOfInput end) {
    byte[] tape = new byte[2 * CELLS];
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int cell = CELLS;
    int reads = 0;
    Stop stop = Stop.FINISHED;
    for (int at = 0, steps = 1; at < commands.length && stop == Stop.FINISHED; at++, steps++) {
      switch (commands[at]) {
        case '+' -> tape[cell]++;
        case '-' -> tape[cell]--;
        case '>' -> cell++;
        case '<' -> cell--;
        case '[' -> at = tape[cell] == 0 ? partners[at] : at;
        case ']' -> at = tape[cell] != 0 ? partners[at] : at;
        case '.' -> output.write(tape[cell]);
        default -> tape[cell] = read(input, reads++, end, tape[cell]);
      }
      stop = limitReached(steps, cell, commands[at] == '.' ? output.size() : 0);
    }
    return new Run(stop, output.toByteArray(), reads > input.length);
  }

  private static byte read(byte[] input, int index, EndOfInput end, byte old) {
    if (index < input.length) {
      return input[index];
    }
    return switch (end) {
      case ZERO -> 0;
      case UNCHANGED -> old;
      case MINUS_ONE -> -1;
    };
  }

  private static Stop limitReached(int steps, int cell, int printed) {
    if (cell < 0 || cell >= 2 * CELLS) {
      return Stop.TAPE;
    }
    return steps > MAX_STEPS
        ? Stop.STEPS
        : printed > MAX_OUTPUT_BYTES ? Stop.OUTPUT : Stop.FINISHED;
  }
}
