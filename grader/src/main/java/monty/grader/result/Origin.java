package monty.grader.result;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import monty.grader.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * What a download says of a submission, besides its name and id.
 *
 * @param members its authors, if the download lists them
 * @param assignment what the platform calls the assignment, if the download says
 * @param download which of several downloads it came in, counting from 1; null for the first
 * @param repository its address, without any password
 */
@RecordBuilder
public record Origin(
    IdKind idKind,
    List<Person> members,
    @Nullable String assignment,
    @Nullable Integer download,
    @Nullable String repository)
    implements OriginBuilder.With {
  public static Origin of(IdKind idKind, List<Person> members) {
    return new Origin(idKind, members, null, null, null);
  }

  /** What the id can be compared with in a gradebook. */
  public enum IdKind implements Keyword {
    /** Any id, login or e-mail. */
    GENERAL,
    /** Only the column that is headed ID. */
    PLATFORM,
    /** The number in a Moodle worksheet, unless it is a group's. */
    PARTICIPANT,
    /** Nothing. At most it tells apart two students of one name. */
    PRIVATE
  }
}
