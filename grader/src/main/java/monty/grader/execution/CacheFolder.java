package monty.grader.execution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import monty.grader.text.TemporaryFolder;

/** Where the grader keeps what it can make or fetch again. */
public final class CacheFolder {
  private CacheFolder() {}

  public static Path path() throws IOException {
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    Path cache = Path.of(System.getenv().getOrDefault("XDG_CACHE_HOME", home + "/.cache"), "monty");
    if (cache.isAbsolute() && (cache.toFile().mkdirs() || Files.isWritable(cache))) {
      return cache;
    }
    // A user with no home to write to gets a private folder for this run.
    Path temporary = Files.createTempDirectory(TemporaryFolder.path(), "monty");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OrphanCleanup.delete(temporary)));
    return temporary;
  }
}
