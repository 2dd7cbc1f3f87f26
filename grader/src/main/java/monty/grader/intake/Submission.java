package monty.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import monty.grader.result.Revision;
import monty.grader.result.Student;
import monty.grader.text.ArchiveNames;
import monty.grader.text.BadInput;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;
import monty.grader.text.Words;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/** One student's work, found but not yet read. */
public final class Submission {
  private static final Pattern LINK = Pattern.compile("https?://");

  private final Platform platform;

  /** The nodes of each upload by their paths, from the first upload to the last. */
  private final TreeMap<String, Map<String, Node>> uploads = new TreeMap<>();

  private Student student;
  private boolean hasTypedText;
  private boolean lacksCode;

  /** Why there is nothing to read, if that was known from the start. */
  private @Nullable String refusal;

  private Revision revision = Revision.NONE;
  private boolean isDatedInTime;
  private @Nullable Submission later;

  /**
   * What the uploads make together.
   *
   * @param obstacle why it gets no grade, though it could be read
   */
  record Contents(
      NavigableMap<String, byte[]> files, List<String> passedOver, Optional<String> obstacle) {}

  Submission(Student student, Platform platform) {
    this.student = student;
    this.platform = platform;
  }

  /** Takes one folder or archive as one student's work. {@code ours} tells the grader's output. */
  public static Submission at(Path path, Predicate<Path> ours) {
    Node node = DiskNode.at(path, 1, ours);
    if (!Files.isDirectory(path)
        && !(Files.isRegularFile(path) && ArchiveNames.isArchive(node.name()))) {
      throw new BadInput(
          path, Files.exists(path) ? "not a folder or an archive" : "no such folder");
    }
    Student student = Student.named(ArchiveNames.withoutExtension(node.name()));
    Submission submission = new Submission(student, new PlainFolders(node));
    submission.add(
        new Platform.Upload(student, Files.isDirectory(path) ? "" : node.name(), ""), node);
    submission.student = student.passingOver(Survey.of(submission).passedOver());
    return submission;
  }

  /** Takes a tar that is made anew for each reading. {@code name} is what messages call it. */
  public static Submission ofTar(Student student, String name, IOSupplier<InputStream> tar) {
    ArchiveNode node = new ArchiveNode(name);
    node.add("", new ArchiveNode.Entry(Node.Kind.FILE, tar));
    Submission submission = new Submission(student, new PlainFolders(node));
    submission.add(new Platform.Upload(student, name + ".tar", ""), node);
    submission.note(Survey.of(submission));
    return submission;
  }

  /** Stands for work that cannot be had. It gets no grade. */
  public static Submission refused(Student student, String reason) {
    Submission submission =
        new Submission(student.withWork(Student.NO_WORK), new PlainFolders(new ArchiveNode("")));
    submission.refusal = reason;
    return submission;
  }

  /** Stands for work that was not handed in. It gets no grade either, and replaces no other. */
  public static Submission missing(Student student, String reason) {
    Submission submission = refused(student, reason);
    submission.lacksCode = true;
    return submission;
  }

  void add(Platform.Upload upload, Node node) {
    student = student.markedLate(upload.student().late());
    if (upload.path() == null) {
      hasTypedText |= platform instanceof Moodle;
      return;
    }
    String version = upload.version();
    while (uploads.getOrDefault(version, Map.of()).containsKey(upload.path())) {
      version += " again";
    }
    uploads.computeIfAbsent(version, first -> new TreeMap<>()).put(upload.path(), node);
  }

  void note(Survey survey) {
    List<String> notes = new ArrayList<>(student.passedOverOrNone());
    notes.addAll(survey.passedOver());
    student = student.withWork(survey.digest()).passingOver(notes);
    lacksCode = survey.lacksCode();
  }

  /** Whether it could be read, and has no C file but blank ones. */
  public boolean lacksCode() {
    return lacksCode;
  }

  /** Changes what is known of whose work it is. */
  public void attributeTo(Student other) {
    student = other;
  }

  public Student student() {
    return student;
  }

  /** Returns the same files as someone's, with no later work. */
  public Submission copyFor(Student other) {
    Submission copy = new Submission(other, platform);
    copy.uploads.putAll(uploads);
    copy.hasTypedText = hasTypedText;
    copy.lacksCode = lacksCode;
    copy.refusal = refusal;
    copy.revision = revision;
    return copy;
  }

  public boolean isMissing() {
    return refusal != null && lacksCode;
  }

  /** Returns the folder on disk that it is, if it is one. */
  public Optional<Path> folder() {
    Node top = uploads.size() == 1 ? uploads.firstEntry().getValue().get("") : null;
    return top instanceof DiskNode onDisk ? Optional.of(onDisk.path()) : Optional.empty();
  }

  public void setRevision(Revision commit, boolean datedInTime) {
    revision = commit;
    isDatedInTime = datedInTime;
  }

  public Revision revision() {
    return revision;
  }

  /** Work in a later download is late, unless its commit's date says otherwise. */
  public boolean isOnTime() {
    return student.download() == 1 || isDatedInTime;
  }

  public void setLater(Submission work) {
    later = work;
  }

  /** Returns what the same people handed in afterwards. */
  public Optional<Submission> later() {
    return Optional.ofNullable(later);
  }

  /**
   * Returns its files by path, without junk and without anything already compiled.
   *
   * @throws Refusal if its work may be in something that cannot be opened
   */
  public NavigableMap<String, byte[]> read() throws Refusal {
    if (refusal != null) {
      throw new Refusal(refusal);
    }
    Contents contents = open();
    if (contents.obstacle().isPresent()) {
      throw new Refusal(contents.obstacle().get());
    }
    return contents.files();
  }

  Contents open() throws Refusal {
    List<String> passedOver = new ArrayList<>();
    List<Intake> read = readUploads(passedOver);
    NavigableMap<String, byte[]> files =
        platform.combine(read.stream().map(upload -> upload.files).toList());
    read.forEach(upload -> passedOver.addAll(upload.passedOver));
    if (!Intake.hasSources(files)) {
      return new Contents(files, passedOver, obstacle(read, files));
    }
    if (hasTypedText) {
      passedOver.add("the text that was typed in beside the files");
    }
    Set<ByteBuffer> kept =
        files.values().stream().map(ByteBuffer::wrap).collect(Collectors.toSet());
    List<String> replaced =
        read.stream()
            .flatMap(upload -> upload.files.entrySet().stream())
            .filter(file -> !kept.contains(ByteBuffer.wrap(file.getValue())))
            .map(Map.Entry::getKey)
            .distinct()
            .toList();
    if (!replaced.isEmpty()) {
      passedOver.add("an earlier upload of " + Words.firstOf(replaced, 5));
    }
    return new Contents(files, passedOver, Optional.empty());
  }

  /**
   * Returns them from first to last, but reads the last first, as it may make the others needless.
   */
  private List<Intake> readUploads(List<String> passedOver) throws Refusal {
    List<Intake> read = new ArrayList<>();
    for (Map.Entry<String, Map<String, Node>> upload : uploads.descendingMap().entrySet()) {
      try {
        if (platform.replacesEarlierUploads()
            && read.stream().anyMatch(later -> Intake.hasSources(later.files))) {
          passedOver.add("the earlier attempt of " + upload.getKey());
        } else {
          read.add(0, new Intake(upload.getValue()));
        }
      } catch (Refusal e) {
        if (read.stream().noneMatch(Intake::hasInterpreter)) {
          throw e;
        }
        passedOver.add("an earlier upload, as " + e.reason());
      } catch (FileSystemException e) {
        // A file that this machine will not give us is no fault of the student's.
        throw new MachineFault("cannot read " + e.getFile() + ": " + Words.reason(e), e);
      } catch (IOException e) {
        throw new Refusal(Words.reason(e), e);
      }
    }
    return read;
  }

  /** Work without C earns nothing, unless the C may be somewhere that the grader cannot look. */
  private Optional<String> obstacle(List<Intake> read, NavigableMap<String, byte[]> files) {
    boolean isLink =
        files.size() == 1
            && LINK.matcher(new String(files.firstEntry().getValue(), ISO_8859_1)).find();
    if (hasTypedText || uploads.isEmpty() || isLink) {
      return Optional.of("it has only text, such as a link, and no C file");
    }
    return read.stream()
        .flatMap(upload -> upload.opaque.stream())
        .findFirst()
        .map(file -> file + " is not a kind of file that can be opened");
  }
}
