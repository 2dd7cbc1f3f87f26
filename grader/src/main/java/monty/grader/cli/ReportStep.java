package monty.grader.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import monty.grader.classroom.ClassPublisher;
import monty.grader.classroom.OutputOptions;
import monty.grader.gradebook.Adjustments;
import monty.grader.gradebook.Gradebook;
import monty.grader.gradebook.Roster;
import monty.grader.output.OutputFolder;
import monty.grader.report.html.FeedbackZip;
import monty.grader.report.html.HiddenCasePages;
import monty.grader.report.view.Commands;
import monty.grader.report.view.Rerun;
import monty.grader.result.Header;
import monty.grader.result.Points;
import monty.grader.run.PlainRun;
import monty.grader.run.ProgramReports;
import monty.grader.run.Summary;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The last step of {@code run} and {@code merge}: reads the options for reports, and prints the
 * summary.
 */
final class ReportStep {
  private static final List<Flag> OF_A_CASE =
      Flag.andThoseOfAProgram(
          Flag.BINARY, Flag.SOURCE, Flag.STRICT, Flag.REPEAT, Flag.ENV, Flag.HEAP);

  final ClassPublisher teacher;

  private final Console console;
  private final boolean hasTeachersFiles;
  private final OutputOptions outputs;
  private final Function<Header, Rerun> reruns;
  private @Nullable ProgramReports ofOneProgram;

  /** {@code suite} is what the user gave a run; a merge has none. */
  ReportStep(Arguments arguments, List<Path> suite, Console console) {
    this.console = console;
    reruns = header -> rerun(arguments, suite, header);
    List<String> warnings = new ArrayList<>();
    Roster roster = OptionValues.roster(arguments, warnings);
    Optional<Gradebook> gradebook =
        arguments
            .path(Flag.GRADEBOOK)
            .map(file -> new Gradebook(file, arguments.text(Flag.GRADEBOOK_COLUMN), roster));
    warnings.addAll(
        gradebook.isPresent()
            ? gradebook.get().warnings()
            : arguments.unused("without " + Flag.GRADEBOOK, Flag.GRADEBOOK_COLUMN));
    Optional<Adjustments> adjustments = Optional.empty();
    if (arguments.has(Flag.ADJUST)) {
      double maximum = gradebook.map(Gradebook::maximum).orElse(100.0);
      adjustments = Optional.of(Adjustments.read(arguments.paths(Flag.ADJUST), maximum, warnings));
    }
    warnings.forEach(console::warning);
    outputs =
        new OutputOptions(
            arguments.out(), roster, adjustments, gradebook, arguments.path(Flag.GRADESCOPE));
    teacher = new ClassPublisher(outputs);
    hasTeachersFiles = Stream.of(Flag.ROSTER, Flag.ADJUST, Flag.GRADEBOOK).anyMatch(arguments::has);
  }

  private static Rerun rerun(Arguments arguments, List<Path> suite, Header header) {
    List<?> given = suite.isEmpty() ? List.of(header.suite()) : suite;
    String paths =
        String.join(" ", given.stream().map(path -> Commands.asArgument(path.toString())).toList());
    return new Rerun(
        Commands.quote(System.getProperty("monty.launcher", "grader")),
        paths,
        arguments.out(),
        suite.isEmpty() ? Commands.subject(header) : arguments.asTyped(OF_A_CASE));
  }

  /** The first call reads the folder's earlier report, so it must hold the lock. */
  ProgramReports ofOneProgram() {
    if (ofOneProgram == null) {
      ofOneProgram = new ProgramReports(outputs.folder(), outputs.gradescope(), reruns);
    }
    return ofOneProgram;
  }

  /** One program is published as a class of one only if a teacher has something to add. */
  PlainRun.Publisher publisher() {
    ProgramReports reports = ofOneProgram();
    return hasTeachersFiles || reports.wasAdjusted()
        ? (header, result) -> teacher.publish(header, result, reports)
        : reports;
  }

  ExitCode printProgram(Summary summary) {
    summary.warnings.forEach(console::warning);
    new SubmissionPrinter(console, ofOneProgram().viewOf(summary.header, summary.only())).print();
    return printFiles(summary);
  }

  ExitCode printClass(Summary summary) {
    summary.warnings.stream().distinct().forEach(console::warning);
    printScores(summary);
    return printFiles(summary);
  }

  private ExitCode printFiles(Summary summary) {
    summary.adjustments.forEach(each -> console.line("  adjusted: " + each));
    outputs.gradebook().ifPresent(this::printGradebook);
    printFeedback(summary);
    if (summary.written.contains(HiddenCasePages.LIST)) {
      Path page = outputs.folder().resolve(HiddenCasePages.LIST);
      console.line("Failures in hidden cases, for you alone: " + page);
    }
    summary.notes.forEach(console::line);
    console.line("Report: " + outputs.folder().resolve(OutputFolder.INDEX));
    summary.faults.forEach(console::error);
    return !summary.faults.isEmpty()
        ? ExitCode.FAULT
        : summary.anyFails() ? ExitCode.FAILED : ExitCode.SUCCESS;
  }

  private void printScores(Summary summary) {
    console.line("");
    int ungraded = summary.unread() + summary.faults.size();
    console.line(
        String.format(
            "%s graded%s; mean score %s%%; %d under %s%%%s",
            Words.count(summary.scores().getCount(), "submission"),
            ungraded == 0 ? "" : ", and " + ungraded + " not",
            Points.format(summary.scores().getAverage()),
            summary.below(),
            Points.format(summary.passRule.failUnder()),
            summary.failed() > summary.below()
                ? "; " + summary.failed() + " with a failed case"
                : ""));
    teacher.changes.forEach(
        change -> console.line("  score changed: " + change.name() + ", " + change.describe()));
  }

  private void printGradebook(Gradebook book) {
    Path filled = outputs.folder().resolve(OutputFolder.GRADEBOOK);
    console.line("Gradebook: " + filled + ", " + book.describeColumn());
    book.notes().forEach(note -> console.line("  " + note));
    if (book.hasUnmatched()) {
      Path roster = outputs.folder().resolve(OutputFolder.ROSTER);
      console.line("Say who made those in " + roster + ", and give that file to " + Flag.ROSTER);
    }
  }

  private void printFeedback(Summary summary) {
    if (summary.written.contains(FeedbackZip.FILE)) {
      console.line("Feedback to upload: " + outputs.folder().resolve(FeedbackZip.FILE));
    } else if (!teacher.feedbackNotes.isEmpty()) {
      console.line("No " + FeedbackZip.FILE + " was written:");
    }
    teacher.feedbackNotes.forEach(note -> console.line("  " + note));
  }
}
