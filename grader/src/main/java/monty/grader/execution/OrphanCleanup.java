package monty.grader.execution;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Kills the programs and removes the folder of a supervisor that was killed together with its
 * watchdog, and so could not.
 */
final class OrphanCleanup {
  private OrphanCleanup() {}

  static void clear(Path folder) {
    try {
      Path real = folder.toRealPath();
      ProcessHandle.allProcesses()
          .filter(process -> pointsInto(process, "cwd", real) || pointsInto(process, "exe", real))
          .forEach(ProcessHandle::destroyForcibly);
      delete(real);
    } catch (IOException e) {
      // The folder has gone, as it does whenever a supervisor ends by itself.
    }
  }

  /** Removes a file, or a folder with all that it holds. Links are not followed. */
  static void delete(Path path) {
    File file = path.toFile();
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      file.setReadable(true);
      file.setWritable(true);
      file.setExecutable(true);
      Stream.ofNullable(file.listFiles())
          .flatMap(Arrays::stream)
          .map(File::toPath)
          .forEach(OrphanCleanup::delete);
    }
    file.delete();
  }

  /** The folder is private and its name random, so whatever lives there is what we started. */
  private static boolean pointsInto(ProcessHandle process, String link, Path folder) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/" + process.pid(), link)).startsWith(folder);
    } catch (IOException e) {
      return false;
    }
  }
}
