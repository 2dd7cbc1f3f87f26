package monty.grader.check;

import java.util.List;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A place in a program.
 *
 * @param function its name, or else the offset
 * @param line {@code file.c:line}, if the program has debug information
 */
public record Site(String function, @Nullable String line) {
  private static final int MAX_LISTED = 3;

  /** Says that the same goes for these. */
  public static String likewise(List<Site> sites) {
    return "Likewise in " + Words.firstOf(sites, MAX_LISTED) + ".";
  }

  /** Returns the file's name, or the empty word. */
  public String file() {
    return line == null ? "" : line.substring(0, line.lastIndexOf(':'));
  }

  /** Returns the line's number, or 0. */
  public int number() {
    return line == null ? 0 : Integer.parseInt(line.substring(line.lastIndexOf(':') + 1));
  }

  @Override
  public String toString() {
    return line == null ? function : function + " (" + line + ")";
  }
}
