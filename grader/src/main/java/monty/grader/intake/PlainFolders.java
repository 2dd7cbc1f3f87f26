package monty.grader.intake;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.result.Student;
import monty.grader.text.ArchiveNames;
import monty.grader.text.Words;

/**
 * A folder or an archive for each student. GitHub Classroom puts the assignment's slug before each.
 */
final class PlainFolders implements Platform {
  private static final Pattern CLASSROOM = Pattern.compile("(.+-)submissions");

  private final String slug;

  PlainFolders(Node folder) {
    Matcher classroom = CLASSROOM.matcher(folder.name());
    slug = classroom.matches() ? classroom.group(1) : "";
  }

  @Override
  public Optional<Upload> read(String entry, boolean isFolder) {
    String name = isFolder ? entry : ArchiveNames.withoutExtension(entry);
    if (!isFolder && !ArchiveNames.isArchive(entry)) {
      return Optional.empty();
    }
    boolean hasSlug = !slug.isEmpty() && name.startsWith(slug);
    Student student =
        Student.named(Words.composed(hasSlug ? name.substring(slug.length()) : name), entry);
    return Optional.of(
        new Upload(hasSlug ? student.inAssignment(slug) : student, isFolder ? "" : entry, ""));
  }
}
