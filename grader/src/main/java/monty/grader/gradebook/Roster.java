package monty.grader.gradebook;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import monty.grader.result.Student;
import monty.grader.text.Words;

/** Finds a student among the rows of a gradebook, by id and by name. It never guesses. */
final class Roster {
  private static final Pattern ID_HEADER =
      Pattern.compile(
          "id|sis (user|login) id|integration id|id number|username|e ?mail( address)?");
  private static final Pattern PARTICIPANT = Pattern.compile("\\p{L}[^0-9]*([0-9]+)");

  private final Map<String, Set<Integer>> byId = new HashMap<>();
  private final Map<String, Set<Integer>> byParticipant = new HashMap<>();
  private final Map<String, Set<Integer>> byName = new HashMap<>();

  /** Indexes the students' rows. Moodle's headers may be in any language, so it goes by place. */
  Roster(List<String> headers, Map<Integer, List<String>> rows) {
    boolean worksheet = isWorksheet(headers, rows.values());
    boolean oneNameColumn = headers.get(0).matches("student|(full )?name");
    rows.forEach(
        (row, cells) -> {
          for (int column = 0; column < headers.size(); column++) {
            if (ID_HEADER.matcher(headers.get(column)).matches()
                || cells.get(column).contains("@")) {
              index(byId, cells.get(column).strip().toLowerCase(Locale.ROOT), row);
            }
          }
          Matcher participant = PARTICIPANT.matcher(cells.get(0).strip());
          if (worksheet && participant.matches()) {
            index(byParticipant, participant.group(1), row);
          }
          String name =
              worksheet
                  ? cells.get(1)
                  : oneNameColumn ? cells.get(0) : cells.get(1) + " " + cells.get(0);
          index(byName, sortedWords(name), row);
          // Canvas names its downloads by surname and first name, run together.
          index(byName, String.join("", Words.of(name)), row);
        });
  }

  /**
   * Whether this is the grading worksheet of a Moodle assignment: "Participant 12", then a name.
   */
  static boolean isWorksheet(List<String> headers, Collection<List<String>> rows) {
    return !headers.get(0).equals("student")
        && !rows.isEmpty()
        && rows.stream().allMatch(cells -> PARTICIPANT.matcher(cells.get(0).strip()).matches());
  }

  /** Returns the rows that may be this student's. Only exactly one is a match. */
  Set<Integer> candidates(Student student) {
    // Moodle's number in a download is of that assignment alone, and no id of the student's.
    boolean fromMoodle = student.source().contains("_assignsubmission_");
    String id = Objects.requireNonNullElse(student.id(), student.name()).toLowerCase(Locale.ROOT);
    Set<Integer> identified = (fromMoodle ? byParticipant : byId).getOrDefault(id, Set.of());
    Set<Integer> named = byName.getOrDefault(sortedWords(student.name()), Set.of());
    if (identified.isEmpty() || named.isEmpty()) {
      return identified.isEmpty() ? named : identified;
    }
    Set<Integer> rows = new TreeSet<>(identified);
    if (Collections.disjoint(identified, named)) {
      rows.addAll(named);
    } else {
      rows.retainAll(named);
    }
    return rows;
  }

  private static String sortedWords(String name) {
    return Words.of(name).stream().sorted().collect(Collectors.joining(" "));
  }

  private static void index(Map<String, Set<Integer>> index, String key, int row) {
    if (!key.isEmpty()) {
      index.computeIfAbsent(key, unused -> new TreeSet<>()).add(row);
    }
  }
}
