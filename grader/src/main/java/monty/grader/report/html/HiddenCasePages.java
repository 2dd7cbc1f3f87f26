package monty.grader.report.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import monty.grader.output.Staging;
import monty.grader.report.FormatWriter;
import monty.grader.report.StudentFolders;
import monty.grader.result.CaseResult;
import monty.grader.result.Header;
import monty.grader.result.SubmissionResult;

/**
 * Writes a class's failures in hidden cases, for the teacher alone. No other page links to these,
 * and they lie in one folder that is easy to leave out of whatever is published.
 */
public final class HiddenCasePages implements FormatWriter {
  public static final String FOLDER = "teacher-only/";
  public static final String LIST = FOLDER + "hidden-cases.html";

  private final Staging staging;
  private final Header header;
  private final List<Row> rows = new ArrayList<>();

  /** A submission's line in the list. */
  public record Row(String name, String page, int failures) {}

  public HiddenCasePages(Staging staging, Header header) {
    this.staging = staging;
    this.header = header;
  }

  @Override
  public void add(SubmissionResult submission) throws IOException {
    List<CaseResult> failed =
        submission.cases().stream()
            .filter(each -> each.hidden() && (each.failure() != null || each.leaks()))
            .toList();
    if (!failed.isEmpty()) {
      String page = StudentFolders.nameOf(submission.student()) + ".html";
      Row row = new Row(submission.name(), page, failed.size());
      rows.add(row);
      staging.write(
          FOLDER + row.page(),
          Templates.render("hiddenFailures.jte", Map.of("result", submission, "failed", failed)));
    }
  }

  @Override
  public void finish() throws IOException {
    if (!rows.isEmpty()) {
      staging.write(
          LIST, Templates.render("hiddenList.jte", Map.of("header", header, "rows", rows)));
    }
  }
}
