package monty.grader.diagnosis;

import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;

/**
 * What is unusual in a push's number. After shrinking, all of it matters.
 *
 * @param size its distance from zero if that is more than a few, and else 0
 */
record Literal(boolean minus, boolean zero, boolean padded, long size) {
  private static final int FEW = 4;

  /** Reads a line that goes on. Any but a push is plain. */
  static Literal of(ScriptLine line) {
    String text = line.is(Opcode.PUSH) ? line.argument() : "1";
    long size = Math.abs(Long.parseLong(text));
    boolean minus = text.startsWith("-");
    return new Literal(
        minus,
        size == 0,
        text.length() > (minus ? 1 : 0) + Long.toString(size).length(),
        size > FEW ? size : 0);
  }

  boolean isPlain() {
    return !minus && !zero && !padded && size == 0;
  }

  /** Whether that line's number is unusual in all the ways that this one is. */
  boolean covers(ScriptLine line) {
    Literal other = of(line);
    return (other.minus || !minus)
        && (other.zero || !zero)
        && (other.padded || !padded)
        && other.size >= size;
  }

  /** A limit on a number's length refuses large and padded ones alike. */
  String key(boolean refusal) {
    if (zero) {
      return "-zero";
    }
    return padded && !refusal
        ? "-padded"
        : padded || size > 0 ? "-large" : minus ? "-negative" : "";
  }

  String describe() {
    if (zero || padded) {
      return zero ? "zero" : "a number with a leading zero";
    }
    return size > 0 ? "a large number" : minus ? "a negative number" : "a number";
  }
}
