package monty.grader.text;

import java.nio.file.Path;

/** Where scratch files go. */
public final class TemporaryFolder {
  private TemporaryFolder() {}

  /** Java itself ignores TMPDIR, which is how users and schedulers name a scratch disk. */
  public static Path path() {
    String named = System.getenv().getOrDefault("TMPDIR", "");
    return Path.of(named.isEmpty() ? System.getProperty("java.io.tmpdir") : named).toAbsolutePath();
  }

  /** Ends a message about a fault of this folder. */
  public static String advice() {
    return "; set TMPDIR, now " + path() + ", to a folder with room in which programs may run";
  }
}
