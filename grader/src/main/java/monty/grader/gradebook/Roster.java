package monty.grader.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.result.Student;
import monty.grader.text.ArchiveNames;
import monty.grader.text.BadInput;
import monty.grader.text.Csv;
import monty.grader.text.Table;
import monty.grader.text.Words;

/** Says who is behind a submission. Several rows for one submission make a team. */
public final class Roster {
  public static final Roster NONE = new Roster(Optional.empty(), Map.of());

  public final Optional<Path> file;

  /** As the teacher wrote them. */
  private final Map<String, List<String>> students;

  private final Map<String, List<String>> byKey = new HashMap<>();
  private final Map<String, String> byBareKey = new HashMap<>();

  private Roster(Optional<Path> file, Map<String, List<String>> students) {
    this.file = file;
    this.students = students;
    students.forEach(
        (submission, names) ->
            byKey.computeIfAbsent(key(submission), key -> new ArrayList<>()).addAll(names));
    students
        .keySet()
        .forEach(submission -> byBareKey.putIfAbsent(bareKey(submission), key(submission)));
  }

  public static Roster read(Path file, List<String> warnings) {
    Table table = new Table(file, List.of("submission", "student"), List.of(), warnings);
    if (!table.has("student")) {
      throw new BadInput(file, "a roster needs the columns submission and student");
    }
    Map<String, List<String>> students = new LinkedHashMap<>();
    for (int row : table.rows) {
      if (table.cell(row, "submission").isEmpty()) {
        throw table.sheet.error(row, "it names no submission");
      }
      if (table.cell(row, "student").isEmpty()) {
        warnings.add(
            table.sheet.describe(
                row, "it names no student for " + table.cell(row, "submission") + " yet"));
      } else {
        students
            .computeIfAbsent(table.cell(row, "submission"), first -> new ArrayList<>())
            .add(table.cell(row, "student"));
      }
    }
    return new Roster(Optional.of(file), students);
  }

  /** Returns the students whom it names for a submission; maybe nobody. */
  List<String> namesFor(Student student) {
    return keyFor(student).map(byKey::get).orElse(List.of());
  }

  /** Returns a warning for each row that is about none of these, or about several. */
  public List<String> doubts(List<Student> submissions, List<Student> replaced) {
    Map<String, Long> fits =
        submissions.stream()
            .flatMap(student -> keyFor(student).stream())
            .collect(Collectors.groupingBy(key -> key, HashMap::new, Collectors.counting()));
    replaced.forEach(student -> keyFor(student).ifPresent(key -> fits.putIfAbsent(key, 1L)));
    List<String> misfits = new ArrayList<>();
    for (String name : students.keySet()) {
      long count = fits.getOrDefault(key(name), 0L);
      if (count != 1) {
        misfits.add("the roster's '" + name + "' names " + Words.count(count, "submission"));
      }
    }
    return misfits;
  }

  /** Writes it out, with a row to fill in for each of these. */
  byte[] with(Collection<String> unmatched) throws IOException {
    StringBuilder text =
        new StringBuilder("\uFEFF").append(Csv.row(List.of("submission", "student"), ','));
    for (Map.Entry<String, List<String>> submission : students.entrySet()) {
      for (String student : submission.getValue()) {
        text.append(Csv.row(List.of(submission.getKey(), student), ','));
      }
    }
    for (String source : unmatched) {
      text.append(Csv.row(List.of(source, ""), ','));
    }
    return text.toString().getBytes(UTF_8);
  }

  /** A submission goes by the folder or file that it came in, by its name, or by its id. */
  private Optional<String> keyFor(Student student) {
    return Stream.of(student.source(), student.name(), student.id())
        .filter(Objects::nonNull)
        .map(Roster::key)
        .filter(byKey::containsKey)
        .findFirst()
        .or(() -> Optional.ofNullable(byBareKey.get(bareKey(student.source()))));
  }

  /** Is the same for a folder, and for an archive that is handed in in its place. */
  static String bareKey(String source) {
    return ArchiveNames.withoutExtension(key(source));
  }

  static String key(String text) {
    return Words.composed(text).strip().replaceFirst("/$", "").toLowerCase(Locale.ROOT);
  }
}
