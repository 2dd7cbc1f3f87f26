package monty.grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import monty.grader.result.Header;
import monty.grader.result.Points;
import monty.grader.result.Status;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Task;
import monty.grader.text.Csv;
import monty.grader.text.Visible;

/** Writes {@code grades.csv}: a row for each student, and a column for each task. */
public final class GradesCsv implements FormatWriter {
  private final Writer out;
  private final List<Task> tasks;

  public GradesCsv(Staging staging, Header header) throws IOException {
    tasks = header.tasks().stream().filter(task -> task.points() > 0).toList();
    out = new OutputStreamWriter(staging.create("grades.csv"), UTF_8);
    // Without the mark, Excel reads the file in the machine's code page.
    out.write('\uFEFF');
    List<String> cells =
        new ArrayList<>(
            List.of(
                "name", "id", "status", "score", "max score", "mandatory", "advanced", "build"));
    tasks.forEach(
        task ->
            cells.add(
                task.id().equals(".") || task.kind().equals("build") ? task.title() : task.id()));
    out.write(Csv.row(cells, ','));
  }

  @Override
  public void add(SubmissionResult submission) throws IOException {
    // Our own fault leaves the cells empty. A zero would look like a grade.
    Function<Double, String> mark =
        number -> submission.status() == Status.ERROR ? "" : Points.format(number);
    List<String> cells =
        new ArrayList<>(
            List.of(
                Visible.line(submission.name()),
                Visible.line(Objects.requireNonNullElse(submission.id(), "")),
                submission.status().keyword(),
                mark.apply(submission.score()),
                Points.format(submission.maxScore()),
                mark.apply(submission.mandatory().earned()),
                mark.apply(submission.advanced().earned()),
                submission.buildOutcome()));
    Map<String, String> earned = new HashMap<>();
    submission.tasks().forEach(task -> earned.put(task.id(), mark.apply(task.points().earned())));
    tasks.forEach(task -> cells.add(earned.getOrDefault(task.id(), "")));
    out.write(Csv.row(cells, ','));
  }

  @Override
  public void finish() throws IOException {
    out.close();
  }
}
