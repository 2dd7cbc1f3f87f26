package monty.grader.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Whose work a submission is.
 *
 * @param id the id that the learning platform gave, if any
 * @param source the file or folder that the work came in, which is unique within a class
 * @param late whether the platform marks it so
 * @param work a digest of its files; null outside a class, and in an older report
 * @param passedOver what was handed in and not graded, each with the reason; null if nothing
 */
@RecordBuilder
public record Student(
    String name,
    @Nullable String id,
    String source,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean late,
    @Nullable Origin origin,
    @Nullable String work,
    @Nullable List<String> passedOver)
    implements StudentBuilder.With {
  /** Stands for the digest if there are no files, or they cannot be read. */
  public static final String NO_WORK = "none";

  public static Student named(String name) {
    return named(name, name);
  }

  public static Student named(String name, String source) {
    return new Student(name, null, source, false, null, null, null);
  }

  public static Student of(String name, @Nullable String id, String source, Origin.IdKind kind) {
    return new Student(name, id, source, false, Origin.of(kind, List.of()), null, null);
  }

  public Student passingOver(List<String> notes) {
    return withPassedOver(notes.isEmpty() ? null : notes);
  }

  public List<String> passedOverOrNone() {
    return Objects.requireNonNullElse(passedOver, List.of());
  }

  public Student markedLate(boolean marked) {
    return withLate(late || marked);
  }

  /** The first release wrote no origin, and a plain folder has none. */
  public Origin originOrUsual() {
    if (origin != null) {
      return origin;
    }
    boolean ofMoodle = source.contains("_assignsubmission_");
    return Origin.of(ofMoodle ? Origin.IdKind.PARTICIPANT : Origin.IdKind.GENERAL, List.of());
  }

  public Student inAssignment(String assignment) {
    return withOrigin(originOrUsual().withAssignment(assignment));
  }

  public Student inRepository(String address) {
    return withOrigin(originOrUsual().withRepository(address.isEmpty() ? null : address));
  }

  /** Returns which of several downloads it came in, counting from 1. */
  public int download() {
    return Objects.requireNonNullElse(originOrUsual().download(), 1);
  }

  public Student inDownload(int number) {
    return withOrigin(originOrUsual().withDownload(number));
  }
}
