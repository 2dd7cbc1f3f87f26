package monty.grader.intake.git;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Objects;

/** The last moment at which a commit is on time. */
public record Deadline(ZonedDateTime time) {
  private static final DateTimeFormatter TYPED =
      DateTimeFormatter.ofPattern("uuuu-MM-dd[['T'][ ]HH:mm[:ss]][ ][XXX][XX][X][VV]")
          .withResolverStyle(ResolverStyle.STRICT);
  private static final DateTimeFormatter SHOWN =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss xxx");

  /**
   * A day without a time ends at its last second, and a time without a zone is in the usual one.
   *
   * @throws DateTimeException if it is neither
   */
  public static Deadline parse(String text, ZoneId usual) {
    TemporalAccessor typed = TYPED.parse(text.strip());
    LocalTime time =
        Objects.requireNonNullElse(
            typed.query(TemporalQueries.localTime()), LocalTime.of(23, 59, 59));
    ZoneId zone = Objects.requireNonNullElse(typed.query(TemporalQueries.zone()), usual);
    return new Deadline(LocalDate.from(typed).atTime(time).atZone(zone).withLaterOffsetAtOverlap());
  }

  /** Says, for example, "Europe/Paris" or "UTC+01:00". */
  public String zoneName() {
    return (time.getZone() instanceof ZoneOffset offset
            ? ZoneId.ofOffset("UTC", offset)
            : time.getZone())
        .getId();
  }

  static String format(Instant instant, ZoneId zone) {
    return SHOWN.format(instant.atZone(zone));
  }

  @Override
  public String toString() {
    return SHOWN.format(time);
  }
}
