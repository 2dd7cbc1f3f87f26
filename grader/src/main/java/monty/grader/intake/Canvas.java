package monty.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import monty.grader.result.Origin;
import monty.grader.result.Student;
import monty.grader.text.Words;

/**
 * {@code name[_LATE]_user_attachment_file}; with anonymous grading, {@code
 * [LATE_]anon_id_attachment_file}.
 */
final class Canvas implements Platform {
  private static final Pattern ANONYMOUS =
      Pattern.compile("(LATE_)?anon_([A-Za-z0-9]+)_([0-9]{1,18})_(.+)", Pattern.DOTALL);
  private static final Pattern NUMBERS =
      Pattern.compile("(?=(_LATE|_late)?_([0-9]+)_([0-9]{1,18})_(.+))", Pattern.DOTALL);
  private static final Pattern AGAIN =
      Pattern.compile(
          "-([0-9]{1,2}|\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12})(?=(\\.\\w+)?$)");

  /** The students whose entries can be read in only one way. */
  private final Set<String> certain = new HashSet<>();

  Canvas(List<Node> entries) {
    entries.stream()
        .map(entry -> readings(entry.name()))
        .filter(readings -> readings.size() == 1)
        .forEach(readings -> certain.add(readings.get(0).student().source()));
  }

  /**
   * A group's name may end in a number, and a file's begin with one. Attachments have the largest.
   */
  @Override
  public Optional<Upload> read(String entry, boolean isFolder) {
    return readings(isFolder ? "" : entry).stream()
        .max(
            Comparator.comparing((Upload upload) -> upload.student().late())
                .thenComparing(upload -> certain.contains(upload.student().source()))
                .thenComparing(Upload::version));
  }

  private static List<Upload> readings(String entry) {
    Matcher anonymous = ANONYMOUS.matcher(entry);
    if (anonymous.matches()) {
      String name = "anon_" + anonymous.group(2);
      return List.of(
          upload(Student.of(name, anonymous.group(2), name, Origin.IdKind.PRIVATE), anonymous));
    }
    List<Upload> readings = new ArrayList<>();
    for (MatchResult found : NUMBERS.matcher(entry).results().toList()) {
      String name = entry.substring(0, found.start());
      if (!name.isEmpty() && !name.matches("(?s).*_(LATE|late)")) {
        String id = found.group(2);
        Student student =
            Student.of(Words.composed(name), id, name + "_" + id, Origin.IdKind.PLATFORM);
        readings.add(upload(student, found));
      }
    }
    return readings;
  }

  private static Upload upload(Student student, MatchResult parts) {
    return Upload.loose(
        student.markedLate(parts.group(1) != null),
        parts.group(4),
        String.format("%018d", Long.parseLong(parts.group(3))));
  }

  /** Canvas renames a file that is uploaded again, as monty-1.h, and it gets its own name back. */
  @Override
  public NavigableMap<String, byte[]> combine(List<NavigableMap<String, byte[]>> uploads) {
    NavigableMap<String, byte[]> all = Platform.super.combine(uploads);
    String text =
        all.values().stream()
            .map(bytes -> new String(bytes, ISO_8859_1))
            .collect(Collectors.joining("\n"));
    NavigableMap<String, byte[]> files = new TreeMap<>();
    for (NavigableMap<String, byte[]> upload : uploads) {
      upload.forEach(
          (path, bytes) -> {
            String original = upload.size() == 1 ? AGAIN.matcher(path).replaceFirst("") : path;
            byte[] rival = files.get(original);
            // Two C files with little in common are two parts, such as ops-1.c and ops-2.c.
            boolean distinct =
                rival != null && original.endsWith(".c") && !isVersionOf(rival, bytes);
            files.put(distinct || text.contains('"' + path + '"') ? path : original, bytes);
          });
    }
    return files;
  }

  private static boolean isVersionOf(byte[] one, byte[] other) {
    Set<String> shared = definitions(one);
    return shared.removeAll(definitions(other));
  }

  /** Returns the lines that begin at the margin and hold a bracket, as a function's first does. */
  private static Set<String> definitions(byte[] source) {
    return new String(source, ISO_8859_1)
        .lines()
        .filter(line -> line.matches("(?!static)\\w.*\\([^;]*") || line.matches("int main.*"))
        .map(line -> line.split("\\(", 2)[0])
        .collect(Collectors.toCollection(HashSet::new));
  }
}
