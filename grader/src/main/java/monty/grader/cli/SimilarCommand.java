package monty.grader.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.gradebook.ClassList;
import monty.grader.gradebook.Roster;
import monty.grader.intake.ClassFolder;
import monty.grader.run.OutputLock;
import monty.grader.run.OwnFiles;
import monty.grader.similarity.Similarity;
import monty.grader.similarity.SimilarityReport;
import monty.grader.text.BadInput;
import monty.grader.text.Words;

/** {@code grader similar}. */
final class SimilarCommand implements Command {
  private static final int LISTED = 12;

  @Override
  public String name() {
    return "similar";
  }

  @Override
  public String syntax() {
    return "DIR_OR_ZIP --out DIR [OPTION...]";
  }

  @Override
  public String summary() {
    return "Shows which submissions of a class share code.";
  }

  @Override
  public List<Flag> flags() {
    return List.of(Flag.OUT, Flag.ROSTER);
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) {
    Path path = arguments.paths(1, 1).get(0);
    Path out = arguments.path(Flag.OUT).orElse(Path.of("reports"));
    Roster roster = arguments.path(Flag.ROSTER).map(Roster::read).orElse(Roster.NONE);
    OutputLock lock = new OutputLock(out);
    try (lock;
        ClassFolder folder = new ClassFolder(path, new OwnFiles(out))) {
      Similarity similarity =
          Similarity.among(
              folder.submissions(),
              new ClassList(List.of(), roster, Optional.empty())::arePartners);
      Stream.concat(folder.warnings().stream(), similarity.skipped().stream())
          .forEach(console::warning);
      SimilarityReport.write(similarity, out);
      similarity.families().stream()
          .limit(LISTED)
          .forEach(
              family ->
                  console.line(
                      Words.count(family.members().size(), "submission")
                          + (family.team() ? ", one team: " : ": ")
                          + family.members().stream()
                              .limit(LISTED)
                              .collect(Collectors.joining(", "))
                          + (family.members().size() > LISTED ? ", ..." : "")));
      console.line(
          "Families among "
              + Words.count(similarity.submissions(), "submission")
              + ": "
              + similarity.families().size()
              + ". A match is evidence to read, not a verdict.");
      console.line("Report: " + out.resolve(SimilarityReport.PAGE));
      return ExitCode.SUCCESS;
    } catch (IOException e) {
      throw new BadInput(path, e);
    }
  }
}
