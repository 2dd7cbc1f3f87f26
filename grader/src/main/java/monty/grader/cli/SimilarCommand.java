package monty.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.gradebook.ClassList;
import monty.grader.gradebook.Roster;
import monty.grader.intake.ClassFolders;
import monty.grader.intake.Download;
import monty.grader.intake.Submission;
import monty.grader.intake.git.Repositories;
import monty.grader.output.OutputFilter;
import monty.grader.output.OutputLock;
import monty.grader.similarity.ClassComparison;
import monty.grader.similarity.Similarity;
import monty.grader.similarity.SimilarityReport;
import monty.grader.text.BadInput;
import monty.grader.text.Words;

/** {@code grader similar}. */
final class SimilarCommand {
  private static final int LISTED = 12;

  static final Command COMMAND =
      new Command(
          "similar",
          "DIR_OR_ZIP --out DIR [OPTION...]",
          "Shows which submissions of a class share code.",
          List.of(Flag.OUT, Flag.DEADLINE, Flag.ROSTER, Flag.STARTER, Flag.EARLIER),
          SimilarCommand::run);

  private SimilarCommand() {}

  private static ExitCode run(Arguments arguments, Console console) {
    Path path = arguments.paths(1, 1).get(0);
    Path out = arguments.out();
    List<String> warnings = new ArrayList<>();
    Roster roster = OptionValues.roster(arguments, warnings);
    ClassComparison comparison =
        new ClassComparison(new ClassList(List.of(), roster, Optional.empty())::arePartners);
    List<Path> starters = arguments.paths(Flag.STARTER);
    List<Path> earlier = arguments.paths(Flag.EARLIER);
    Predicate<Path> ours =
        new OutputFilter(out)
            .orAmong(Stream.of(List.of(path), starters, earlier).flatMap(List::stream).toList());
    OutputLock lock = new OutputLock(out);
    try (lock;
        ClassFolders folders = new ClassFolders(ours)) {
      Repositories.Listener listener = new RunPrinter(console)::withProgress;
      Download present =
          new Repositories(OptionValues.deadline(arguments, console), listener).open(path, folders);
      warnings.addAll(
          roster.doubts(
              present.submissions().stream().map(Submission::student).toList(), List.of()));
      warnings.forEach(console::warning);
      starters.forEach(starter -> comparison.addStarter(starter, ours));
      for (Path year : earlier) {
        if (Files.exists(year) && Files.isSameFile(year, path)) {
          throw new BadInput(year, "it is the class itself, and cannot be " + Flag.EARLIER);
        }
        comparison.addEarlier(
            year, new Repositories(Optional.empty(), listener).open(year, folders));
      }
      Similarity similarity = comparison.compare(present);
      SimilarityReport.write(similarity, out);
      print(similarity, console);
      console.line("Report: " + out.resolve(SimilarityReport.PAGE));
      return ExitCode.SUCCESS;
    } catch (IOException e) {
      throw new BadInput(path, e);
    }
  }

  private static void print(Similarity similarity, Console console) {
    Stream.concat(similarity.warnings().stream(), similarity.skipped().stream())
        .forEach(console::warning);
    for (Similarity.Family family : similarity.families().stream().limit(LISTED).toList()) {
      console.line(
          Words.count(family.members().size(), "submission")
              + (family.team() ? ", one team: " : ": ")
              + family.members().stream().limit(LISTED).collect(Collectors.joining(", "))
              + (family.members().size() > LISTED ? ", ..." : ""));
    }
    console.line(
        similarity.describe()
            + (similarity.families().isEmpty()
                ? ""
                : " A match is evidence to read, not a verdict."));
  }
}
