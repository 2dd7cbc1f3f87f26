package monty.grader.result;

import java.util.Arrays;

/** One stream, expected beside actual, kept around their first difference. */
public record Comparison(boolean matches, Excerpt expected, Excerpt actual) {
  public static Comparison of(byte[] expected, byte[] actual) {
    int difference = Arrays.mismatch(expected, actual);
    int position = Math.max(0, difference);
    return new Comparison(
        difference < 0, Excerpt.around(expected, position), Excerpt.around(actual, position));
  }

  Comparison narrowed(int size) {
    int position = Math.max(0, Arrays.mismatch(expected.bytes(), actual.bytes()));
    return new Comparison(
        matches, expected.narrowed(position, size), actual.narrowed(position, size));
  }
}
