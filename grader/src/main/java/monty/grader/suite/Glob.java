package monty.grader.suite;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** A pattern for case ids. It may match a whole id, one of its folders, or its last part. */
public final class Glob {
  private final String text;
  private final PathMatcher matcher;

  /**
   * Reads {@code *}, which also crosses folders, {@code ?}, {@code [a-z]} and {@code {a,b}}.
   *
   * @throws PatternSyntaxException if a bracket is not closed
   */
  public Glob(String text) {
    this.text = text;
    String pattern = text.replaceAll("(/|\\.m)$", "").replaceAll("\\*+", "**");
    matcher = FileSystems.getDefault().getPathMatcher("glob:" + pattern);
  }

  static List<Glob> read(Yaml yaml) {
    List<Glob> globs = new ArrayList<>();
    for (Yaml item : yaml.items()) {
      try {
        globs.add(new Glob(item.text()));
      } catch (PatternSyntaxException e) {
        throw item.error("'" + item.text() + "' is not a pattern: " + e.getDescription());
      }
    }
    return globs;
  }

  public boolean matches(String id) {
    Path whole = Path.of(id);
    for (Path path = whole; path != null; path = path.getParent()) {
      if (matcher.matches(path)) {
        return true;
      }
    }
    return matcher.matches(whole.getFileName());
  }

  static boolean anyMatches(List<Glob> globs, String id) {
    for (Glob glob : globs) {
      if (glob.matches(id)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return text;
  }
}
