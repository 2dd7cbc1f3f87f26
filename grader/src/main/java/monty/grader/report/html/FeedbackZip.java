package monty.grader.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import monty.grader.output.Staging;
import monty.grader.report.FormatWriter;
import monty.grader.report.view.SubmissionView;
import monty.grader.result.Header;
import monty.grader.result.Person;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import org.jspecify.annotations.Nullable;

/** Writes {@code feedback.zip}: a folder for each student, with a page that needs no other file. */
public final class FeedbackZip implements FormatWriter {
  public static final String FILE = "feedback.zip";

  /** Fixed, so that the same results give the same bytes. */
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Staging staging;
  private final Header header;
  private final Function<Student, Map<String, Optional<Person>>> folders;
  private @Nullable ZipOutputStream zip;

  /**
   * {@code folders} gives a submission's folders, and who reads each. With none there is no zip.
   */
  public FeedbackZip(
      Staging staging, Header header, Function<Student, Map<String, Optional<Person>>> folders) {
    this.staging = staging;
    this.header = header;
    this.folders = folders;
  }

  @Override
  public void add(SubmissionResult submission) throws IOException {
    for (Map.Entry<String, Optional<Person>> folder :
        folders.apply(submission.student()).entrySet()) {
      if (zip == null) {
        zip = new ZipOutputStream(staging.create(FILE), UTF_8);
      }
      ZipEntry entry = new ZipEntry(folder.getKey() + "/feedback.html");
      entry.setTimeLocal(TIME);
      zip.putNextEntry(entry);
      SubmissionView view = new SubmissionView(submission, folder.getValue().orElse(null));
      zip.write(
          Templates.render(
              "submission.jte", Map.of("header", header, "view", view, "selfContained", true)));
    }
  }

  @Override
  public void finish() throws IOException {
    if (zip != null) {
      zip.close();
    }
  }
}
