package monty.grader.check;

import java.util.List;
import java.util.stream.Collectors;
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
    String listed =
        sites.stream().limit(MAX_LISTED).map(Site::toString).collect(Collectors.joining(", "));
    int more = sites.size() - MAX_LISTED;
    return "Likewise in " + listed + (more > 0 ? ", and " + more + " more." : ".");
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
