package monty.grader.classroom;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import monty.grader.output.OutputFolder;
import monty.grader.report.json.Json;
import monty.grader.result.Facts;
import monty.grader.result.Status;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.run.Pipeline;
import monty.grader.run.RunListener;
import monty.grader.run.SourceSubject;
import monty.grader.run.Subject;
import monty.grader.text.AtomicFile;
import monty.grader.text.Digest;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;
import monty.grader.text.Words;

/** One file for each finished submission: what {@code --resume} and the reports are made from. */
public final class ResumeFiles {

  private static final String PACKED = ".json.gz";

  /** Earlier releases did not compress them. */
  private static final String PLAIN = ".json";

  private static final int BUFFER_BYTES = 1 << 13;

  private final Path folder;
  private final RunListener listener;

  record Saved(int format, String digest, SubmissionResult result) {}

  public ResumeFiles(Path out, RunListener listener) {
    this.listener = listener;
    folder = out.resolve(OutputFolder.RESUME);
  }

  /** Returns the same sources, which are run only if no result of them has been saved. */
  public Subject resuming(SourceSubject sources) {
    return pipeline -> {
      Subject.Ready ready = sources.prepare(pipeline);
      // The shards of one program differ in their cases, so one must not resume from another.
      String settings =
          pipeline.plan.settings(ready.setup().machine())
              + Objects.requireNonNull(ready.setup().toolchain()).identity()
              + pipeline.plan.options.schedule().shard();
      try {
        String current = digest(settings, ready.student(), sources.work().read());
        return new Subject.Ready(
            ready.student(), ready.setup(), () -> resume(ready, current, pipeline));
      } catch (Refusal | MachineFault e) {
        return ready; // Its run meets the same, and reports it.
      }
    };
  }

  /** What is passed over counts too, since an earlier release may have chosen another folder. */
  static String digest(String settings, Student student, Map<String, byte[]> files) {
    Digest digest = new Digest().add(settings).add(files);
    student.passedOverOrNone().forEach(digest::add);
    return digest.finish();
  }

  private Facts resume(Subject.Ready ready, String digest, Pipeline pipeline) {
    Optional<SubmissionResult> saved = loadIfCurrent(ready.student(), digest);
    if (saved.isPresent()) {
      return saved.get().facts();
    }
    Facts facts = ready.run().get();
    save(pipeline.judge(ready.student(), facts), digest);
    return facts;
  }

  public void save(SubmissionResult result, String digest) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream packed = new GZIPOutputStream(bytes, BUFFER_BYTES)) {
        Json.MAPPER.writeValue(packed, new Saved(Json.FORMAT, digest, result));
      }
      AtomicFile.write(fileOf(result.student(), PACKED), bytes.toByteArray());
      Files.deleteIfExists(fileOf(result.student(), PLAIN));

    } catch (IOException e) {
      String what = "cannot save a result in " + folder.getParent() + ": " + Words.reason(e);
      throw new MachineFault(what + "; --resume carries on from here", e);
    }
  }

  /** A file that is missing, damaged, newer, of other work or of a fault means grading again. */
  public Optional<SubmissionResult> loadIfCurrent(Student student, String digest) {
    try {
      Saved saved = read(student);
      boolean current = saved.format() == Json.FORMAT && digest.equals(saved.digest());
      return current && saved.result().status() != Status.ERROR
          ? Optional.of(saved.result())
          : Optional.empty();
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      listener.note("cannot read " + fileOf(student, PACKED), e);
      String what = "the saved result of " + student.source() + " in " + folder;
      listener.warning(what + " cannot be read, so it is graded again");
      return Optional.empty();
    }
  }

  public SubmissionResult load(Student student) throws IOException {
    return read(student).result();
  }

  private Saved read(Student student) throws IOException {
    Path packed = fileOf(student, PACKED);
    try (InputStream in =
        Files.exists(packed)
            ? new GZIPInputStream(Files.newInputStream(packed), BUFFER_BYTES)
            : Files.newInputStream(fileOf(student, PLAIN))) {
      // The checksum is checked at the end, which the parser alone would not reach.
      Saved saved = Json.MAPPER.readValue(in.readAllBytes(), Saved.class);
      if (saved == null) {
        throw new EOFException();
      }
      return saved;
    }
  }

  private Path fileOf(Student student, String extension) {
    return folder.resolve(new Digest().add(student.source()).finish() + extension);
  }
}
