package monty.grader.intake;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import monty.grader.result.Student;
import monty.grader.text.BadInput;
import monty.grader.text.Refusal;
import org.jspecify.annotations.Nullable;

/** A folder or archive that holds a whole class's work. */
public final class ClassFolder implements Closeable {
  private static final long MAX_ARCHIVE_BYTES = 16L << 30;
  private static final Pattern EXPORT = Pattern.compile("(.*-)?submissions(-.*)?|.*_export");
  private static final Pattern NO_ONES = Pattern.compile("\\..*|__MACOSX");

  private final Map<String, Submission> submissions = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Archive archive;
  private boolean hasLooseSources;

  /**
   * Lists the submissions.
   *
   * @throws BadInput if it cannot be read, or holds none
   */
  public ClassFolder(Path path, Predicate<Path> ours) {
    try {
      Node top = DiskNode.at(path, 2, ours);
      if (top.kind() == Node.Kind.OTHER) {
        throw new BadInput(path, "not a folder or an archive");
      }
      if (top.kind() != Node.Kind.FOLDER) {
        archive = new Archive(top, MAX_ARCHIVE_BYTES);
        top = archive.root;
      }
      list(top);
    } catch (IOException e) {
      throw new BadInput(path, e);
    } catch (Refusal e) {
      throw new BadInput(path, e.reason(), e);
    }
    List<Survey> surveys = submissions().parallelStream().map(Survey::of).toList();
    // One student's work would otherwise be graded as a student named bf.
    if (submissions.isEmpty()
        || (hasLooseSources
            && surveys.stream()
                .allMatch(each -> !each.digest().equals(Student.NO_WORK) && each.lacksCode()))) {
      throw new BadInput(
          path,
          "no submissions: expected one folder or archive for each student"
              + (hasLooseSources
                  ? "; if it is one student's work, name a folder that holds it"
                  : ""));
    }
    note(submissions(), surveys);
  }

  /** Returns them in an order that is the same on every machine. */
  public List<Submission> submissions() {
    return List.copyOf(submissions.values());
  }

  public List<String> warnings() {
    return warnings;
  }

  private void list(Node folder) throws IOException {
    List<Node> entries = folder.children();
    List<Platform> platforms = Platform.all(folder, entries);
    Map<Node, Platform> claimed = new LinkedHashMap<>();
    for (Node entry : entries) {
      boolean isFolder = entry.kind() == Node.Kind.FOLDER;
      Optional<Platform> platform =
          platforms.stream()
              .filter(each -> each.read(entry.name(), isFolder).isPresent())
              .findFirst();
      if (NO_ONES.matcher(entry.name()).matches()) {
        if (isFolder
            && !entry.name().equals("__MACOSX")
            && entry.children().stream().anyMatch(child -> child.name().endsWith(".c"))) {
          warnings.add(entry.name() + " is a hidden folder, and is not graded");
        }
      } else if (platform.isPresent() && entry.kind() != Node.Kind.OTHER) {
        claimed.put(entry, platform.get());
      } else if (platforms.stream().noneMatch(each -> each.isOwn(entry.name()))) {
        hasLooseSources |= entry.name().endsWith(".c");
        warnings.add(entry.name() + " is not a folder or an archive, and is not graded");
      }
    }
    if (claimed.size() == 1
        && claimed.values().iterator().next() instanceof PlainFolders
        && wrapsTheClass(claimed.keySet().iterator().next())) {
      list(claimed.keySet().iterator().next());
      return;
    }
    for (Map.Entry<Node, Platform> entry : claimed.entrySet()) {
      Platform.Upload upload =
          entry
              .getValue()
              .read(entry.getKey().name(), entry.getKey().kind() == Node.Kind.FOLDER)
              .orElseThrow();
      submissions
          .computeIfAbsent(
              upload.student().source(),
              source -> new Submission(upload.student(), entry.getValue()))
          .add(upload, entry.getKey());
    }
  }

  /** Whether a lone folder holds the class, rather than one student's work. */
  private boolean wrapsTheClass(Node only) throws IOException {
    if (only.kind() != Node.Kind.FOLDER) {
      return false;
    }
    List<Node> inside = only.children().stream().filter(node -> !node.isJunk()).toList();
    List<Platform> platforms = Platform.all(only, inside);
    boolean hasOwnSources =
        inside.stream().anyMatch(node -> node.name().matches("[^_]*\\.[ch]|bf|src"));
    List<Platform> real =
        platforms.stream().filter(each -> !(each instanceof PlainFolders)).toList();
    Predicate<String> isNamed =
        name ->
            real.stream().anyMatch(each -> each.read(name, false).isPresent() || each.isOwn(name));
    boolean named = inside.stream().map(Node::name).anyMatch(isNamed);
    return EXPORT.matcher(only.name()).matches()
        || (!hasOwnSources && (named || (archive != null && inside.size() > 1)));
  }

  /** Notes what each has handed in, and warns of a layout that no platform explains. */
  private void note(List<Submission> all, List<Survey> surveys) {
    boolean years = Survey.lookLikeYears(surveys);
    for (int i = 0; i < all.size(); i++) {
      all.get(i).note(surveys.get(i));
      if (years || surveys.get(i).looksLikeAClass()) {
        warnings.add(
            all.get(i).student().source()
                + " is taken as one submission, but has "
                + surveys.get(i).describe()
                + "; if it holds several students' work, name that folder itself");
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (archive != null) {
      archive.close();
    }
  }
}
