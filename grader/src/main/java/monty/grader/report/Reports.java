package monty.grader.report;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import monty.grader.result.CaseResult;
import monty.grader.result.Header;
import monty.grader.result.SubmissionResult;
import monty.grader.result.TaskResult;

/** Writes every format into the output folder, in one pass over the submissions. */
public final class Reports implements Closeable {
  public static final String INDEX = "index.html";

  private final Staging staging;
  private final List<FormatWriter> writers = new ArrayList<>();

  public Reports(Path out, Header header, Optional<Gradebook> gradebook, Optional<Path> gradescope)
      throws IOException {
    staging = new Staging(out);
    writers.add(new JsonReport(staging, header));
    writers.add(new HtmlReport(staging, header));
    writers.add(new JunitReport(staging, header));
    writers.add(new GradesCsv(staging, header));
    gradebook.ifPresent(book -> writers.add(book.writer(staging)));
    gradescope.ifPresent(file -> writers.add(new GradescopeResults(file)));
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
  }

  /** Replaces the earlier report. Until this is called, it is untouched. */
  public void commit() throws IOException {
    for (FormatWriter writer : writers) {
      writer.finish();
    }
    staging.commit();
  }

  @Override
  public void close() {
    staging.close();
  }
}
