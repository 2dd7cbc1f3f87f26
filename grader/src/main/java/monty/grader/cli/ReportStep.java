package monty.grader.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import monty.grader.gradebook.Adjustments;
import monty.grader.gradebook.Gradebook;
import monty.grader.gradebook.Roster;
import monty.grader.output.OutputFolder;
import monty.grader.output.OutputLock;
import monty.grader.report.html.FeedbackZip;
import monty.grader.report.html.HiddenCasePages;
import monty.grader.report.html.HtmlReport;
import monty.grader.report.view.Commands;
import monty.grader.result.Header;
import monty.grader.result.Points;
import monty.grader.result.SubmissionResult;
import monty.grader.run.OutputOptions;
import monty.grader.run.Summary;
import monty.grader.text.Words;

/**
 * The last step of {@code run} and {@code merge}: reads the options for reports, and prints the
 * summary.
 */
final class ReportStep {
  private final Console console;
  private final OutputOptions outputs;
  private final Optional<String> subject;

  ReportStep(Arguments arguments, Console console) {
    this.console = console;
    subject =
        Stream.of(Flag.BINARY, Flag.SOURCE)
            .flatMap(
                flag ->
                    arguments
                        .text(flag)
                        .map(path -> " " + flag + " " + Commands.quote(path))
                        .stream())
            .findFirst();
    Roster roster = arguments.path(Flag.ROSTER).map(Roster::read).orElse(Roster.NONE);
    Optional<Gradebook> gradebook =
        arguments
            .path(Flag.GRADEBOOK)
            .map(file -> new Gradebook(file, arguments.text(Flag.GRADEBOOK_COLUMN), roster));
    gradebook.ifPresent(book -> console.warnings(book.warnings()));
    outputs =
        new OutputOptions(
            arguments.path(Flag.OUT).orElse(Path.of("reports")),
            roster,
            arguments.path(Flag.ADJUST).map(Adjustments::read),
            gradebook,
            arguments.path(Flag.GRADESCOPE));
  }

  OutputOptions outputs() {
    return outputs;
  }

  /** Holds the output folder while the work is done, and then reports on it. */
  ExitCode runAndReport(Supplier<Summary> work) {
    OutputLock lock = new OutputLock(outputs.folder());
    try (lock) {
      return runAndReport(work.get());
    }
  }

  private ExitCode runAndReport(Summary summary) {
    summary.warnings.forEach(console::warning);
    summary
        .only()
        .ifPresentOrElse(result -> printOne(summary.header, result), () -> printClass(summary));
    outputs.gradebook().ifPresent(this::printGradebook);
    printFeedback(summary);
    if (summary.written.contains(HiddenCasePages.LIST)) {
      console.line(
          "Failures in hidden cases, for you alone: "
              + outputs.folder().resolve(HiddenCasePages.LIST));
    }
    summary
        .keptClass()
        .ifPresent(kept -> console.line("The class's earlier reports are kept in " + kept));
    console.line("Report: " + outputs.folder().resolve(HtmlReport.INDEX));
    summary.faults.forEach(console::error);
    return !summary.faults.isEmpty()
        ? ExitCode.FAULT
        : summary.below() > 0 ? ExitCode.FAILED : ExitCode.SUCCESS;
  }

  private void printOne(Header header, SubmissionResult result) {
    String program = subject.orElse(Commands.subject(header));
    new SubmissionPrinter(console, header, result, outputs.folder(), program).print();
  }

  private void printClass(Summary summary) {
    console.line("");
    int ungraded = summary.unread() + summary.faults.size();
    console.line(
        String.format(
            "%s graded%s; mean score %s%%; %d under %s%%",
            Words.count(summary.scores().getCount(), "submission"),
            ungraded == 0 ? "" : ", and " + ungraded + " not",
            Points.format(summary.scores().getAverage()),
            summary.below(),
            Points.format(summary.failUnder)));
    summary.changes.forEach(
        change -> console.line("  score changed: " + change.name() + ", " + change.describe()));
  }

  private void printGradebook(Gradebook book) {
    console.line(
        "Gradebook: "
            + outputs.folder().resolve(OutputFolder.GRADEBOOK)
            + ", "
            + book.describeColumn());
    book.notes().forEach(note -> console.line("  " + note));
    if (book.hasUnmatched()) {
      console.line(
          "Say who made those in "
              + outputs.folder().resolve(OutputFolder.ROSTER)
              + ", and give that file to "
              + Flag.ROSTER);
    }
  }

  private void printFeedback(Summary summary) {
    if (summary.written.contains(FeedbackZip.FILE)) {
      console.line("Feedback to upload: " + outputs.folder().resolve(FeedbackZip.FILE));
    } else if (!summary.feedbackNotes.isEmpty()) {
      console.line("No " + FeedbackZip.FILE + " was written:");
    }
    summary.feedbackNotes.forEach(note -> console.line("  " + note));
  }
}
