package monty.grader.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import monty.grader.output.OutputFolder;
import monty.grader.report.json.Json;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.text.AtomicFile;
import monty.grader.text.Digest;
import monty.grader.text.MachineFault;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;

/** One file for each finished submission: what {@code --resume} and the reports are made from. */
public final class ResumeFiles {

  private static final String PACKED = ".json.gz";

  /** Earlier releases did not compress them. */
  private static final String PLAIN = ".json";

  private static final int BUFFER_BYTES = 1 << 13;

  private final Path folder;

  /** In one student's run, this spares setting up Jackson to read what has just been written. */
  private volatile @Nullable SubmissionResult lastSaved;

  record Saved(int format, String digest, SubmissionResult result) {}

  public ResumeFiles(Path out) {
    folder = out.resolve(OutputFolder.RESUME);
  }

  public void save(SubmissionResult result, String digest) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream packed = new GZIPOutputStream(bytes, BUFFER_BYTES)) {
        Json.MAPPER.writeValue(packed, new Saved(Json.FORMAT, digest, result));
      }
      AtomicFile.write(fileOf(result.student(), PACKED), bytes.toByteArray());
      Files.deleteIfExists(fileOf(result.student(), PLAIN));
      lastSaved = result;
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
    SubmissionResult last = lastSaved;
    return last != null && last.student().equals(student) ? last : read(student).result();
  }

  private Saved read(Student student) throws IOException {
    Path packed = fileOf(student, PACKED);
    try (InputStream in =
        Files.exists(packed)
            ? new GZIPInputStream(
                new ByteArrayInputStream(Files.readAllBytes(packed)), BUFFER_BYTES)
            : Files.newInputStream(fileOf(student, PLAIN))) {
      return Json.MAPPER.readValue(in, Saved.class);
    }
  }

  private Path fileOf(Student student, String extension) {
    return folder.resolve(new Digest().add(student.source()).finish() + extension);
  }
}
