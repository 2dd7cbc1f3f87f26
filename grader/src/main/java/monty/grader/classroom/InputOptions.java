package monty.grader.classroom;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import monty.grader.intake.git.Deadline;
import monty.grader.result.Header;

/**
 * Where a class's work comes from, and how its time counts.
 *
 * @param paths the downloads and lists of repositories, from first to last
 * @param lateCredit the share of its gain that later work gets; without one it replaces the earlier
 */
public record InputOptions(
    List<Path> paths, Optional<Deadline> deadline, Optional<Double> lateCredit) {
  public static InputOptions of(Path download) {
    return new InputOptions(List.of(download), Optional.empty(), Optional.empty());
  }

  Header noteIn(Header header) {
    return header
        .withDeadline(deadline.map(Deadline::toString).orElse(null))
        .withLateCredit(lateCredit.orElse(null));
  }
}
