package monty.grader.text;

import java.io.IOException;
import java.nio.file.Path;

/** Makes paths comparable, however they are spelt or linked. */
public final class RealPath {
  private RealPath() {}

  /** A path that does not exist is only made absolute. */
  public static Path of(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
