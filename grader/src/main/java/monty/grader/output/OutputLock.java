package monty.grader.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import monty.grader.text.BadInput;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;

/** Keeps a second run out of an output folder. The system lets go of it however a run ends. */
public final class OutputLock implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;

  /**
   * Makes the folder if need be, and takes it.
   *
   * @throws BadInput if it cannot be written to, or another run has it
   */
  public OutputLock(Path folder) {
    file = folder.resolve(".lock");
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      Object identity = identity();
      // A run that ended just now has removed the file that we opened.
      if (!tryLock() || !Files.exists(file) || !Objects.equals(identity, identity())) {
        channel.close();
        throw new BadInput(
            folder,
            "another run is writing here; wait for it, or choose another folder with --out");
      }
    } catch (IOException e) {
      throw new BadInput(
          folder,
          "cannot write here: " + Words.reason(e) + "; choose another folder with --out",
          e);
    }
  }

  /** Some network file systems have no locks. Grading there unguarded is better than not at all. */
  private boolean tryLock() {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      return true;
    }
  }

  private @Nullable Object identity() throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }

  @Override
  public void close() {
    try (channel) {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // What is left is an empty file, which locks nothing.
    }
  }
}
