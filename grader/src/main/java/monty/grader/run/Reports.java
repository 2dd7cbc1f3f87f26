package monty.grader.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import monty.grader.gradebook.ClassList;
import monty.grader.gradebook.FeedbackFolders;
import monty.grader.gradebook.Gradebook;
import monty.grader.output.OutputFolder;
import monty.grader.output.Staging;
import monty.grader.report.FormatWriter;
import monty.grader.report.GradesCsv;
import monty.grader.report.JunitReport;
import monty.grader.report.ProblemCases;
import monty.grader.report.html.FeedbackZip;
import monty.grader.report.html.HiddenCasePages;
import monty.grader.report.html.HtmlReport;
import monty.grader.report.json.GradescopeResults;
import monty.grader.report.json.Json;
import monty.grader.report.json.JsonReport;
import monty.grader.result.CaseResult;
import monty.grader.result.Header;
import monty.grader.result.SubmissionResult;
import monty.grader.result.TaskResult;

/** Writes every format into the output folder, in one pass over the submissions. */
public final class Reports implements Closeable {

  private final Staging staging;
  private final ClassList list;
  private final Optional<Gradebook> gradebook;
  private final List<FormatWriter> writers = new ArrayList<>();

  Reports(OutputOptions outputs, Header header, ClassList list, Summary summary)
      throws IOException {
    this.list = list;
    staging = new Staging(outputs.folder());
    writers.add(new JsonReport(staging, header));
    writers.add(new HtmlReport(staging, header, summary.changes));
    writers.add(new HiddenCasePages(staging, header));
    writers.add(new JunitReport(staging, header));
    writers.add(new GradesCsv(staging, header));
    writers.add(new ProblemCases(staging, header));
    gradebook = outputs.gradebook();
    FeedbackFolders feedback = new FeedbackFolders(list, gradebook);
    summary.feedbackNotes.addAll(feedback.notes());
    writers.add(new FeedbackZip(staging, header, feedback::of));
    outputs.gradescope().ifPresent(file -> writers.add(new GradescopeResults(file, header)));
  }

  /** Does Jackson's slow first look at the model. Worth calling early, on another thread. */
  public static void prepare() {
    Json.MAPPER.writerFor(Header.class);
    Json.MAPPER.writerFor(SubmissionResult.class);
    Json.MAPPER.writerFor(CaseResult.class);
    Json.MAPPER.writerFor(TaskResult.class);
  }

  public void add(SubmissionResult submission) throws IOException {
    for (FormatWriter writer : writers) {
      writer.add(submission);
    }
    gradebook.ifPresent(
        book -> book.add(submission.summary(), list.authorsOf(submission.student())));
  }

  /** Completes the drafts, and returns them. The earlier report is still untouched. */
  Staging finish() throws IOException {
    for (FormatWriter writer : writers) {
      writer.finish();
    }
    if (gradebook.isPresent()) {
      staging.write(OutputFolder.GRADEBOOK, gradebook.get().filled());
      if (gradebook.get().hasUnmatched()) {
        staging.write(OutputFolder.ROSTER, gradebook.get().rosterToComplete());
      }
    }
    return staging;
  }

  @Override
  public void close() {
    staging.close();
  }
}
