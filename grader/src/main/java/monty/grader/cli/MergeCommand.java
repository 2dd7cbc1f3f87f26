package monty.grader.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import monty.grader.grading.CaseShards;
import monty.grader.grading.Scorer;
import monty.grader.result.Header;
import monty.grader.result.SubmissionResult;
import monty.grader.run.Shards;

/** {@code grader merge}. */
final class MergeCommand implements Command {
  @Override
  public String name() {
    return "merge";
  }

  @Override
  public String syntax() {
    return "DIR... --out DIR [OPTION...]";
  }

  @Override
  public String summary() {
    return "Joins the reports of shards, or renders one report again.";
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        Flag.OUT, Flag.FAIL_UNDER, Flag.GRADEBOOK, Flag.GRADEBOOK_COLUMN, Flag.GRADESCOPE);
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) {
    List<Path> folders = arguments.paths(1, Integer.MAX_VALUE);
    Publisher publisher = new Publisher(arguments, console);
    try (Shards shards = new Shards(folders)) {
      Header header = shards.header();
      publisher.check(header.submissionCount());
      Publisher.Results results = shards::next;
      if (header.subject() != Header.Subject.CLASS && folders.size() > 1) {
        List<SubmissionResult> parts =
            Stream.generate(shards::next)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        results =
            Publisher.Results.of(
                Scorer.score(parts.get(0).student(), CaseShards.join(parts), header.tasks()));
      }
      return publisher.publish(header, results, arguments.failUnder(header.failUnder()));
    }
  }
}
