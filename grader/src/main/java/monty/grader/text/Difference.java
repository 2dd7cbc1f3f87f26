package monty.grader.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Optional;

/** The first line at which two outputs differ, with each side quoted or called absent. */
public record Difference(int line, String one, String other) {
  private static final int QUOTED_BYTES = 80;

  public static Optional<Difference> between(byte[] one, byte[] other) {
    int at = Arrays.mismatch(one, other);
    if (at < 0) {
      return Optional.empty();
    }
    String agreed = new String(one, 0, at, ISO_8859_1);
    int start = Math.max(agreed.lastIndexOf('\n') + 1, at - QUOTED_BYTES / 2);
    int line = 1 + (int) agreed.chars().filter(c -> c == '\n').count();
    return Optional.of(new Difference(line, quote(one, start), quote(other, start)));
  }

  private static String quote(byte[] output, int start) {
    byte[] part = Arrays.copyOfRange(output, start, Math.min(output.length, start + QUOTED_BYTES));
    return part.length == 0 ? "absent" : '"' + Visible.decode(part).split("\n", -1)[0] + '"';
  }
}
