package monty.grader.execution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import monty.grader.text.TemporaryFolder;

/** Where the grader keeps what it can make or fetch again. */
public final class CacheFolder {
  private CacheFolder() {}

  /** Returns the user's own, which outlasts the run, unless it cannot be written to. */
  public static Optional<Path> lasting() {
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    Path cache = Path.of(System.getenv().getOrDefault("XDG_CACHE_HOME", home + "/.cache"), "monty");
    boolean usable = cache.isAbsolute() && (cache.toFile().mkdirs() || Files.isWritable(cache));
    return usable ? Optional.of(cache) : Optional.empty();
  }

  public static Path path() throws IOException {
    Optional<Path> lasting = lasting();
    return lasting.isPresent() ? lasting.get() : temporary();
  }

  /** A user with no home to write to gets a private folder for this run. */
  public static Path temporary() throws IOException {
    Path temporary = Files.createTempDirectory(TemporaryFolder.path(), "monty");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OrphanCleanup.delete(temporary)));
    return temporary;
  }
}
