package monty.grader.execution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import monty.grader.text.TemporaryFolder;

/**
 * Where the grader keeps what it can make or fetch again.
 *
 * @param temporary whether it is deleted when this run ends
 */
public record CacheFolder(Path path, boolean temporary) {
  public static CacheFolder open() throws IOException {
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    Path cache = Path.of(System.getenv().getOrDefault("XDG_CACHE_HOME", home + "/.cache"), "monty");
    if (cache.isAbsolute() && (cache.toFile().mkdirs() || Files.isWritable(cache))) {
      return new CacheFolder(cache, false);
    }
    // A user with no home to write to gets a private folder for this run.
    Path temporary = Files.createTempDirectory(TemporaryFolder.path(), "monty");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OrphanCleanup.delete(temporary)));
    return new CacheFolder(temporary, true);
  }
}
