package monty.grader.intake;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import monty.grader.result.Student;
import monty.grader.text.ArchiveNames;
import monty.grader.text.BadInput;
import monty.grader.text.Refusal;

/** One student's work, found but not yet read. */
public final class Submission {
  private final Platform platform;

  /** The nodes of each upload by their paths, from the first upload to the last. */
  private final TreeMap<String, Map<String, Node>> uploads = new TreeMap<>();

  private Student student;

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
    return submission;
  }

  void add(Platform.Upload upload, Node node) {
    student = student.markedLate(upload.student().late());
    if (upload.path() != null) {
      uploads
          .computeIfAbsent(upload.version(), version -> new TreeMap<>())
          .put(upload.path(), node);
    }
  }

  /** Changes what is known of whose work it is. */
  public void attributeTo(Student other) {
    student = other;
  }

  public Student student() {
    return student;
  }

  /**
   * Returns its files by path, without junk and without anything already compiled.
   *
   * @throws Refusal if its work may be in something that cannot be opened
   */
  public NavigableMap<String, byte[]> read() throws Refusal {
    List<Map<String, Node>> wanted =
        platform.replacesEarlierUploads() && !uploads.isEmpty()
            ? List.of(uploads.lastEntry().getValue())
            : List.copyOf(uploads.values());
    List<NavigableMap<String, byte[]>> read = new ArrayList<>();
    Optional<Refusal> open = Optional.empty();
    for (Map<String, Node> upload : wanted) {
      try {
        NavigableMap<String, byte[]> files = Intake.read(upload);
        read.add(files);
        // A later upload with C files takes the place of one that could not be opened.
        open = open.filter(any -> !Intake.hasSources(files));
      } catch (Refusal e) {
        // A report or a picture beside the sources is no obstacle.
        boolean beside =
            e.reason().endsWith(Intake.UNKNOWN_KIND) && read.stream().anyMatch(Intake::hasSources);
        open = beside ? open : Optional.of(e);
      }
    }
    if (open.isPresent()) {
      throw open.get();
    }
    return platform.combine(read);
  }
}
