package monty.grader.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import monty.grader.gradebook.Gradebook;
import monty.grader.report.html.HtmlReport;
import monty.grader.result.Points;
import monty.grader.run.OutputLock;
import monty.grader.run.Outputs;
import monty.grader.run.Summary;
import monty.grader.text.Words;

/** The command line's end of {@code run} and {@code merge}: the options, and the last words. */
final class Publication {
  private final Console console;
  private final Outputs outputs;

  Publication(Arguments arguments, Console console) {
    this.console = console;
    outputs =
        new Outputs(
            arguments.path(Flag.OUT).orElse(Path.of("reports")),
            arguments
                .path(Flag.GRADEBOOK)
                .map(file -> new Gradebook(file, arguments.text(Flag.GRADEBOOK_COLUMN))),
            arguments.path(Flag.GRADESCOPE));
  }

  Outputs outputs() {
    return outputs;
  }

  /** Holds the output folder while the work is done, and then reports on it. */
  ExitCode conclude(Supplier<Summary> work) {
    OutputLock lock = new OutputLock(outputs.folder());
    try (lock) {
      return conclude(work.get());
    }
  }

  private ExitCode conclude(Summary summary) {
    console.warnings(summary.warnings());
    summary
        .only()
        .ifPresentOrElse(
            result -> new SubmissionPrinter(console, result).print(), () -> printClass(summary));
    outputs
        .gradebook()
        .ifPresent(
            book -> {
              console.line(
                  "Gradebook: "
                      + outputs.folder().resolve(Gradebook.COPY)
                      + ", column '"
                      + book.columnName()
                      + "'");
              book.unmatched().forEach(who -> console.line("  not matched: " + who));
            });
    summary
        .keptClass()
        .ifPresent(kept -> console.line("The class's earlier reports are kept in " + kept));
    console.line("Report: " + outputs.folder().resolve(HtmlReport.INDEX));
    summary.faults().forEach(console::error);
    return !summary.faults().isEmpty()
        ? ExitCode.FAULT
        : summary.below() > 0 ? ExitCode.FAILED : ExitCode.SUCCESS;
  }

  private void printClass(Summary summary) {
    console.line("");
    console.line(
        String.format(
            "%s graded; mean score %s%%; %d under %s%%",
            Words.count(summary.graded(), "submission"),
            Points.format(summary.mean()),
            summary.below(),
            Points.format(summary.failUnder())));
  }
}
