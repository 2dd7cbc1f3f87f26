package monty.grader.intake;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.result.Origin;
import monty.grader.result.Student;
import monty.grader.text.Words;

/**
 * {@code 123-456 - Full Name - Mar 1, 2026 1159 PM}: a folder for each upload, or a file after it.
 */
final class Brightspace implements Platform {
  private static final Pattern NAME =
      Pattern.compile(
          "(?<user>[0-9]+)-(?<task>[0-9]+) - (?<name>.+?) ?- "
              + "(?<date>\\p{L}{3})\\p{L}*\\.? (?<day>[0-9]{1,2}), (?<year>[0-9]{4}) (?<hour>[0-9]{1,2})[:_]?(?<minute>[0-9]{2})\\h?(?<half>[AP]M)?(?: - (?<file>.+))?",
          Pattern.DOTALL);
  private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";

  @Override
  public Optional<Upload> read(String entry, boolean isFolder) {
    Matcher name = NAME.matcher(entry);
    if (!name.matches()) {
      return Optional.empty();
    }
    Student student =
        Student.of(
            Words.composed(name.group("name")),
            name.group("user"),
            name.group("user") + "-" + name.group("task"),
            Origin.IdKind.PRIVATE);
    int hour = Integer.parseInt(name.group("hour"));
    String half = name.group("half");
    String version =
        String.format(
            "%s %02d %2s %02d %s",
            name.group("year"),
            MONTHS.indexOf(Words.folded(name.group("date"))),
            name.group("day"),
            half == null ? hour : hour % 12 + (half.equals("PM") ? 12 : 0),
            name.group("minute"));
    return Optional.of(
        isFolder
            ? new Upload(student, "", version)
            : Upload.loose(student, Objects.requireNonNullElse(name.group("file"), ""), version));
  }

  /** An archive may be wrapped in a folder of another name each time, so those folders go. */
  @Override
  public NavigableMap<String, byte[]> combine(List<NavigableMap<String, byte[]>> uploads) {
    return Platform.super.combine(uploads.stream().map(Brightspace::unwrapped).toList());
  }

  private static NavigableMap<String, byte[]> unwrapped(NavigableMap<String, byte[]> files) {
    String top =
        files.isEmpty() ? "" : files.firstKey().substring(0, files.firstKey().indexOf('/') + 1);
    boolean wrapped = !top.matches("|(bf|src|include)/") && files.lastKey().startsWith(top);
    NavigableMap<String, byte[]> moved = new TreeMap<>();
    files.forEach(
        (path, bytes) ->
            moved.put(
                wrapped
                    ? path.substring(top.length())
                    : path.matches("[^/]*\\.bf") ? "bf/" + path : path,
                bytes));
    return wrapped ? unwrapped(moved) : moved;
  }
}
