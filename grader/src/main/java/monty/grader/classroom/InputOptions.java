package monty.grader.classroom;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import monty.grader.intake.git.Deadline;

/**
 * Where a class's work comes from, and how its time counts.
 *
 * @param paths the downloads and lists of repositories, from first to last
 */
public record InputOptions(List<Path> paths, Optional<Deadline> deadline) {
  public static InputOptions of(Path download) {
    return new InputOptions(List.of(download), Optional.empty());
  }
}
