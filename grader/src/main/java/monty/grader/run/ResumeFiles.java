package monty.grader.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import monty.grader.report.json.Json;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.text.AtomicFile;
import monty.grader.text.Digest;
import monty.grader.text.MachineFault;
import monty.grader.text.Words;

/** One file for each finished submission: what {@code --resume} and the reports are made from. */
public final class ResumeFiles {
  private final Path folder;

  record Saved(int format, String digest, SubmissionResult result) {}

  public ResumeFiles(Path out) {
    folder = out.resolve(".resume");
  }

  public void save(SubmissionResult result, String digest) {
    try {
      AtomicFile.write(
          fileOf(result.student()),
          Json.MAPPER.writeValueAsBytes(new Saved(Json.FORMAT, digest, result)));
    } catch (IOException e) {
      throw new MachineFault(
          "cannot save a result in "
              + folder.getParent()
              + ": "
              + Words.reason(e)
              + "; --resume carries on from here",
          e);
    }
  }

  /** A file that is missing, damaged, newer or of other work just means grading again. */
  public Optional<SubmissionResult> loadIfCurrent(Student student, String digest) {
    try {
      Saved saved = read(student);
      return saved.format() == Json.FORMAT && digest.equals(saved.digest())
          ? Optional.ofNullable(saved.result())
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public SubmissionResult load(Student student) throws IOException {
    return read(student).result();
  }

  private Saved read(Student student) throws IOException {
    return Json.MAPPER.readValue(Files.readAllBytes(fileOf(student)), Saved.class);
  }

  private Path fileOf(Student student) {
    return folder.resolve(new Digest().add(student.source()).finish() + ".json");
  }
}
