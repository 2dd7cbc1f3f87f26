package monty.grader.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import monty.grader.report.FormatWriter;
import monty.grader.report.view.PlainText;
import monty.grader.report.view.SubmissionView;
import monty.grader.result.Build;
import monty.grader.result.Header;
import monty.grader.result.Points;
import monty.grader.result.Problem;
import monty.grader.result.Status;
import monty.grader.result.SubmissionResult;
import monty.grader.result.TaskResult;
import monty.grader.text.AtomicFile;
import monty.grader.text.MachineFault;
import monty.grader.text.Visible;
import monty.grader.text.Words;

/** Writes Gradescope's {@code results.json}: a test for each task, scaled to a total of 100. */
public final class GradescopeResults implements FormatWriter {
  private final Path file;
  private final Header header;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  public GradescopeResults(Path file, Header header) {
    this.header = header;
    this.file = file;
  }

  /** Says why nothing was graded. It gives no score, since a 0 would go into the gradebook. */
  public static void refuse(Path file, String reason) {
    try {
      AtomicFile.write(file, Json.MAPPER.writeValueAsBytes(Map.of("output", Visible.line(reason))));
    } catch (IOException e) {
      throw new MachineFault(reason + "; and cannot write " + file + ": " + Words.reason(e), e);
    }
  }

  @Override
  public void add(SubmissionResult submission) throws IOException {
    SubmissionView view = new SubmissionView(submission);
    double scale =
        submission.points().possible() == 0
            ? 0
            : submission.marks().maxScore() / submission.points().possible();
    try (JsonGenerator json = Json.generator(bytes)) {
      json.writeStartObject();
      json.writeNumberField("score", submission.score());
      json.writeStringField("output", overview(view));
      json.writeStringField("output_format", "text");
      json.writeStringField("test_output_format", "text");
      json.writeArrayFieldStart("tests");
      for (TaskResult task : submission.tasks()) {
        json.writeStartObject();
        json.writeStringField("name", Visible.line(task.title()));
        json.writeNumberField("score", Points.round(task.points().earned() * scale));
        json.writeNumberField("max_score", Points.round(task.points().possible() * scale));
        json.writeStringField("status", task.full() ? "passed" : "failed");
        json.writeStringField("output", details(view, task));
        json.writeStringField("visibility", "visible");
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private String overview(SubmissionView view) {
    SubmissionResult result = view.result();
    List<String> lines = new ArrayList<>();
    lines.add(
        Visible.line(Objects.requireNonNullElse(result.completion().reason(), view.counts())));
    view.excused().ifPresent(lines::add);
    lines.addAll(view.remarks());
    if (result.build() != null && result.status() == Status.BUILD_FAILED) {
      Build.Attempt official = result.build().attempts().get(0);
      lines.add("$ " + official.command() + "\n" + official.log());
    }
    Optional.ofNullable(header.toolchain())
        .ifPresent(used -> lines.add(Visible.line(used.describe())));

    return String.join("\n", lines);
  }

  private static String details(SubmissionView view, TaskResult task) {
    List<String> lines = new ArrayList<>();
    String note = task.note() == null ? "" : "; " + task.note();
    lines.add(task.passed() + " of " + task.total() + " passed" + note);
    for (Problem problem : view.result().problems()) {
      if (view.taskOf(problem).equals(task.id())) {
        lines.add("\n" + Visible.line(problem.title()));
        lines.addAll(PlainText.of(problem, view));
      } else if (problem.withItsSymptoms().anyMatch(each -> task.id().equals(each.task()))) {
        lines.add("\nSee this problem: " + Visible.line(problem.title()));
      }
    }
    return String.join("\n", lines);
  }

  @Override
  public void finish() throws IOException {
    AtomicFile.write(file, bytes.toByteArray());
  }
}
