package monty.grader.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whose work a submission is.
 *
 * @param id the id that the learning platform gave, if any
 * @param source the file or folder that the work came in, which is unique within a class
 * @param late whether the platform marks it so
 * @param work a digest of its files; null outside a class, in an older report, or if they are
 *     unread
 */
public record Student(
    String name,
    @Nullable String id,
    String source,
    boolean late,
    @Nullable Origin origin,
    @Nullable String work) {
  public static Student named(String name) {
    return new Student(name, null, name, false, null, null);
  }

  public static Student of(String name, String id, String source, Origin.IdKind kind) {
    return new Student(name, id, source, false, new Origin(kind, List.of()), null);
  }

  public Student withWork(@Nullable String digest) {
    return new Student(name, id, source, late, origin, digest);
  }

  public Student markedLate(boolean marked) {
    return new Student(name, id, source, late || marked, origin, work);
  }
}
