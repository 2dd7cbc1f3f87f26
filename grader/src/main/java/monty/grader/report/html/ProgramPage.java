package monty.grader.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import monty.grader.output.OutputFolder;
import monty.grader.output.Staging;
import monty.grader.report.FormatWriter;
import monty.grader.report.view.RunView;
import monty.grader.result.SubmissionResult;

/** Writes the page of one program. */
public record ProgramPage(Staging staging, Function<SubmissionResult, RunView> views)
    implements FormatWriter {
  @Override
  public void add(SubmissionResult submission) throws IOException {
    RunView run = views.apply(submission);
    Map<String, Object> parameters = Map.of("header", run.header(), "view", run.view(), "run", run);
    staging.write(OutputFolder.INDEX, Templates.render("submission.jte", parameters));
  }

  @Override
  public void finish() throws IOException {
    staging.write(Templates.STYLESHEET, Templates.style().getBytes(UTF_8));
  }
}
