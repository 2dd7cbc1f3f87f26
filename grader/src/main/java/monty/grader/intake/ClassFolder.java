package monty.grader.intake;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.result.Student;
import monty.grader.text.BadInput;
import monty.grader.text.Refusal;
import org.jspecify.annotations.Nullable;

/** A folder or archive that holds a whole class's work. */
public final class ClassFolder implements Closeable {
  private static final long MAX_ARCHIVE_BYTES = 16L << 30;
  private static final Pattern EXPORT = Pattern.compile("(.*-)?submissions(-.*)?|.*_export");
  private static final Pattern CLASSROOM = Pattern.compile("(.+-)submissions");

  private final Map<String, Submission> submissions = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Archive archive;

  /**
   * Lists the submissions.
   *
   * @throws BadInput if it cannot be read, or holds none
   */
  public ClassFolder(Path path, Predicate<Path> ours) {
    try {
      Node top = DiskNode.at(path, 2, ours);
      if (top.kind() != Node.Kind.FOLDER) {
        archive = Archive.open(top, MAX_ARCHIVE_BYTES);
        top = archive.root();
      }
      list(unwrapped(top));
    } catch (IOException e) {
      throw new BadInput(path, e);
    } catch (Refusal e) {
      throw new BadInput(path, e.reason());
    }
    if (submissions.isEmpty()) {
      throw new BadInput(path, "no submissions: expected one folder or archive for each student");
    }
  }

  /** Returns them in an order that is the same on every machine. */
  public List<Submission> submissions() {
    return List.copyOf(submissions.values());
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Steps into a lone folder that holds the class, rather than one student's work. */
  private Node unwrapped(Node folder) throws IOException {
    List<Node> entries = entries(folder);
    if (entries.size() != 1 || entries.get(0).kind() != Node.Kind.FOLDER) {
      return folder;
    }
    Node only = entries.get(0);
    List<Node> inside = entries(only);
    boolean wraps =
        EXPORT.matcher(only.name()).matches()
            || inside.stream().anyMatch(node -> node.name().contains("_assignsubmission_"))
            || (archive != null
                && inside.size() > 1
                && DownloadName.parse(only.name(), true).isEmpty()
                && inside.stream().noneMatch(node -> node.name().matches("[^_]*\\.[ch]")));
    return wraps ? unwrapped(only) : folder;
  }

  private void list(Node folder) throws IOException {
    List<Node> entries = entries(folder);
    Map<String, Student> roster = new HashMap<>();
    for (Node entry : entries) {
      if (entry.name().equals(GradescopeRoster.FILE)) {
        roster = GradescopeRoster.read(entry);
      }
    }
    Matcher classroom = CLASSROOM.matcher(folder.name());
    String slug = classroom.matches() ? classroom.group(1) : "";
    for (Node entry : entries) {
      boolean isFolder = entry.kind() == Node.Kind.FOLDER;
      Optional<DownloadName> download = DownloadName.parse(entry.name(), isFolder);
      if (download.isPresent()) {
        addUpload(download.get(), entry);
      } else if (isFolder || Archive.isArchive(entry.name())) {
        String name = isFolder ? entry.name() : Archive.withoutExtension(entry.name());
        name = DownloadName.composed(name.startsWith(slug) ? name.substring(slug.length()) : name);
        Student student = roster.getOrDefault(entry.name(), new Student(name, null, entry.name()));
        submissionOf(student).add(isFolder ? "" : entry.name(), entry);
      } else if (!entry.name().equals(GradescopeRoster.FILE)) {
        warnings.add(entry.name() + " is not a folder, a zip or a tar.gz, and is not graded");
      }
    }
  }

  private void addUpload(DownloadName download, Node entry) throws IOException {
    Submission submission = submissionOf(download.student());
    if (entry.kind() == Node.Kind.FOLDER && entry.name().contains("_onlinetext")) {
      return;
    }
    boolean nameless = entry.kind() != Node.Kind.FOLDER && download.file().matches("\\.*");
    if (!nameless) {
      submission.add(download.path(), entry);
      submission.addIfFree(download.pathBeforeRenaming(), entry);
    }
  }

  private Submission submissionOf(Student student) {
    return submissions.computeIfAbsent(student.source(), source -> new Submission(student));
  }

  private static List<Node> entries(Node folder) throws IOException {
    return folder.children().stream().filter(node -> !node.isJunk()).toList();
  }

  @Override
  public void close() throws IOException {
    if (archive != null) {
      archive.close();
    }
  }
}
