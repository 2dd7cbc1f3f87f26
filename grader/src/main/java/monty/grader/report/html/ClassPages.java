package monty.grader.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import monty.grader.output.OutputFolder;
import monty.grader.output.Staging;
import monty.grader.report.FormatWriter;
import monty.grader.report.ProblemCases;
import monty.grader.report.StudentFolders;
import monty.grader.report.view.SubmissionView;
import monty.grader.result.Header;
import monty.grader.result.Person;
import monty.grader.result.ScoreChange;
import monty.grader.result.SubmissionResult;

/** Writes a class's pages and a folder for each student. */
public final class ClassPages implements FormatWriter {
  /** A browser lays out this many rows of the grid at once without a wait. */
  public static final int ROWS_PER_PAGE = 500;

  private final Staging staging;
  private final Header header;
  private final ClassSummary summary;
  private final byte[] stylesheet = Templates.style().getBytes(UTF_8);

  public ClassPages(Staging staging, Header header, List<ScoreChange> changes) {
    this.staging = staging;
    this.header = header;
    summary = new ClassSummary(header.tasks(), changes);
  }

  public static String pageName(int page) {
    return page == 1 ? OutputFolder.INDEX : "class-" + page + ".html";
  }

  @Override
  public void add(SubmissionResult submission) throws IOException {
    SubmissionView view = new SubmissionView(submission);

    summary.add(submission);
    writeFolder(StudentFolders.of(submission.student()), view);
    for (Person member : submission.summary().adjustedMembers()) {
      writeFolder(
          StudentFolders.of(submission.student(), member), new SubmissionView(submission, member));
    }
  }

  /** With its own stylesheet and scripts, the folder can be handed out alone. */
  private void writeFolder(String folder, SubmissionView view) throws IOException {
    staging.write(folder + Templates.STYLESHEET, stylesheet);
    for (var script : ProblemCases.scriptsOf(view, header).entrySet()) {
      staging.write(folder + script.getKey(), script.getValue());
    }
    render("submission.jte", Map.of("header", header, "view", view), folder + StudentFolders.PAGE);
  }

  @Override
  public void finish() throws IOException {
    staging.write(Templates.STYLESHEET, stylesheet);
    int pages = Math.max(1, (summary.rows.size() + ROWS_PER_PAGE - 1) / ROWS_PER_PAGE);
    for (int page = 1; page <= pages; page++) {
      var parameters = Map.of("header", header, "summary", summary, "page", page, "pages", pages);
      render("classroom.jte", parameters, pageName(page));
    }
  }

  private void render(String template, Map<String, Object> parameters, String name)
      throws IOException {
    staging.write(name, Templates.render(template, parameters));
  }
}
