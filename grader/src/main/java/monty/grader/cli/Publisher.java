package monty.grader.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import monty.grader.gradebook.Gradebook;
import monty.grader.report.html.HtmlReport;
import monty.grader.result.Header;
import monty.grader.result.Points;
import monty.grader.result.Status;
import monty.grader.result.SubmissionResult;
import monty.grader.run.Reports;
import monty.grader.text.BadInput;
import monty.grader.text.MachineFault;
import monty.grader.text.Words;

/** The end of {@code run} and {@code merge}: writes the reports, sums up, gives the exit code. */
final class Publisher {
  private final Console console;
  private final Path out;
  private final Optional<Gradebook> gradebook;
  private final Optional<Path> gradescope;

  /** Gives results one at a time, so that a class is never in memory whole. */
  interface Results {
    Optional<SubmissionResult> next() throws IOException;

    static Results of(SubmissionResult only) {
      Queue<SubmissionResult> left = new ArrayDeque<>(List.of(only));
      return () -> Optional.ofNullable(left.poll());
    }
  }

  Publisher(Arguments arguments, Console console) {
    this.console = console;
    out = arguments.path(Flag.OUT).orElse(Path.of("reports"));
    gradebook =
        arguments
            .path(Flag.GRADEBOOK)
            .map(file -> new Gradebook(file, arguments.text(Flag.GRADEBOOK_COLUMN)));
    gradescope = arguments.path(Flag.GRADESCOPE);
  }

  Path out() {
    return out;
  }

  /** Refuses now what would otherwise fail only after all the grading. */
  void check(int submissions) {
    if (gradescope.isPresent() && submissions != 1) {
      throw new BadInput(Flag.GRADESCOPE + " is for one submission, and there are " + submissions);
    }
    requireWritable(out);
  }

  static void requireWritable(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
    } catch (IOException e) {
      throw new BadInput(
          folder,
          "cannot write here: " + Words.reason(e) + "; choose another folder with " + Flag.OUT);
    }
  }

  static MachineFault cannotWrite(Path where, IOException e) {
    String file =
        e instanceof FileSystemException named && named.getFile() != null
            ? named.getFile()
            : where.toString();
    return new MachineFault("cannot write " + file + ": " + Words.reason(e), e);
  }

  ExitCode publish(Header header, Results results, double failUnder) {
    List<String> faults = new ArrayList<>();
    int below = 0;
    double sum = 0;
    try (Reports reports = new Reports(out, header, gradebook, gradescope)) {
      for (Optional<SubmissionResult> next = results.next();
          next.isPresent();
          next = results.next()) {
        SubmissionResult result = next.get();
        reports.add(result);
        if (header.subject() != Header.Subject.CLASS) {
          new SubmissionPrinter(console, result).print();
        }
        if (result.status() == Status.ERROR) {
          faults.add(result.name() + " was not graded: " + result.reason());
        }
        below += result.status() != Status.ERROR && result.score() < failUnder ? 1 : 0;
        sum += result.score();
      }
      reports.commit();
    } catch (IOException e) {
      throw cannotWrite(out, e);
    }
    if (header.subject() == Header.Subject.CLASS) {
      int graded = header.submissionCount() - faults.size();
      console.line("");
      console.line(
          Words.count(graded, "submission")
              + " graded; mean score "
              + Points.format(sum / Math.max(1, graded))
              + "%; "
              + below
              + " under "
              + Points.format(failUnder)
              + "%");
    }
    printPaths();
    faults.forEach(console::error);
    return !faults.isEmpty() ? ExitCode.FAULT : below > 0 ? ExitCode.FAILED : ExitCode.SUCCESS;
  }

  private void printPaths() {
    gradebook.ifPresent(
        book -> {
          console.line(
              "Gradebook: " + out.resolve(Gradebook.COPY) + ", column '" + book.columnName() + "'");
          book.unmatched().forEach(who -> console.line("  not matched: " + who));
        });
    console.line("Report: " + out.resolve(HtmlReport.INDEX));
  }
}
