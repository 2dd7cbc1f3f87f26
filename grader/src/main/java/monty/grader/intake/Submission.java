package monty.grader.intake;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import monty.grader.result.Student;
import monty.grader.text.BadInput;
import monty.grader.text.Refusal;

/** One student's work, found but not yet read. */
public final class Submission {
  private final Student student;
  private final Map<String, Node> parts = new TreeMap<>();

  Submission(Student student) {
    this.student = student;
  }

  /** Takes one folder or archive as one student's work. */
  public static Submission at(Path path, Predicate<Path> ours) {
    Node node = DiskNode.at(path, 1, ours);
    if (!Files.isDirectory(path)
        && !(Files.isRegularFile(path) && Archive.isArchive(node.name()))) {
      throw new BadInput(
          path, Files.exists(path) ? "not a folder, zip or tar.gz" : "no such folder");
    }
    Submission submission = new Submission(Student.named(Archive.withoutExtension(node.name())));
    submission.add(Files.isDirectory(path) ? "" : node.name(), node);
    return submission;
  }

  void add(String path, Node node) {
    parts.put(path, node);
  }

  void addIfFree(String path, Node node) {
    parts.putIfAbsent(path, node);
  }

  public Student student() {
    return student;
  }

  /** Returns its files by path, without junk and without anything already compiled. */
  public SortedMap<String, byte[]> read() throws Refusal {
    return Intake.read(parts);
  }
}
