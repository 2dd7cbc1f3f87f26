package monty.grader.intake;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.grader.result.Origin;
import monty.grader.result.Student;
import monty.grader.text.Words;

/**
 * {@code 123-456 - Full Name - Mar 1, 2026 1159 PM}: a folder for each upload, or a file after it.
 * The site chooses the date's language, whether the day comes first, and the clock.
 */
final class Brightspace implements Platform {
  private static final Pattern NAME =
      Pattern.compile(
          "(?<user>[0-9]+)-(?<task>[0-9]+) - (?<name>.+?) ?- "
              + "(?<date>[\\p{L}\\p{M}0-9.,\\h]{5,30}?)\\h(?<year>[0-9]{4}),?\\h"
              + "(?<hour>[0-9]{1,2})[:_.h]?(?<minute>[0-9]{2})\\h?(?i:(?<half>[AP])\\.?\\h?M\\.?)?"
              + "(?: - (?<file>.+))?",
          Pattern.DOTALL);

  private static final List<String> LANGUAGES =
      List.of("en", "fr", "es", "pt", "de", "nl", "it", "sv", "da", "tr");

  @Override
  public Optional<Upload> read(String entry, boolean isFolder) {
    Matcher name = NAME.matcher(entry);
    if (!name.matches()) {
      return Optional.empty();
    }
    String user = name.group("user");
    String source = user + "-" + name.group("task");
    Student student =
        Student.of(Words.composed(name.group("name")), user, source, Origin.IdKind.PRIVATE)
            .inAssignment(name.group("task"));
    String version = timeOf(name);
    return Optional.of(
        isFolder
            ? new Upload(student, "", version)
            : Upload.loose(student, Objects.requireNonNullElse(name.group("file"), ""), version));
  }

  /** Returns the time of an upload, as text that sorts from first to last. */
  private static String timeOf(Matcher name) {
    List<String> date = Words.of(name.group("date"));
    int hour = Integer.parseInt(name.group("hour"));
    String half = name.group("half");
    Optional<String> day = date.stream().filter(word -> word.matches("[0-9]{1,2}")).findFirst();
    return String.format(
        "%s %02d %02d %02d %s",
        name.group("year"),
        monthIn(date),
        Integer.parseInt(day.orElse("0")),
        half == null ? hour : hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0),
        name.group("minute"));
  }

  /** Returns 0 if no word begins a month's name. */
  private static int monthIn(List<String> date) {
    for (String word : date.stream().filter(each -> each.length() >= 3).toList()) {
      for (String language : LANGUAGES) {
        for (Month month : Month.values()) {
          if (Stream.of(TextStyle.FULL, TextStyle.SHORT)
              .map(style -> month.getDisplayName(style, Locale.forLanguageTag(language)))
              .anyMatch(name -> Words.folded(name).startsWith(word))) {
            return month.getValue();
          }
        }
      }
    }
    return 0;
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
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      String path = file.getKey();
      String loose = path.matches("[^/]*\\.bf") ? "bf/" + path : path;
      moved.put(wrapped ? path.substring(top.length()) : loose, file.getValue());
    }
    return wrapped ? unwrapped(moved) : moved;
  }
}
