package monty.grader.gradebook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import monty.grader.result.Adjustment;
import monty.grader.result.Brief;
import monty.grader.result.Person;
import monty.grader.result.Points;
import monty.grader.result.Status;
import monty.grader.result.Student;
import monty.grader.text.BadInput;

/**
 * Fills a copy of a teacher's export. A cell gets the right grade, or stays as it was and is
 * listed.
 */
public final class Gradebook {
  public static final String COPY = "gradebook-filled.csv";
  public static final String ROSTER = "roster.csv";

  private final Sheet sheet;
  private final Columns columns;
  private final GradeColumn column;
  private final RowFinder finder;
  private final Roster roster;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<Integer, List<Brief>> claims = new HashMap<>();
  private final Set<String> unmatched = new LinkedHashSet<>();

  /**
   * Reads the export before any grading, so that a mistake in it costs no time.
   *
   * @throws BadInput if it is unreadable, or the column to fill is not clear
   */
  public Gradebook(Path file, Optional<String> columnName, Roster roster) {
    this.roster = roster;
    sheet = new Sheet(file);
    columns = new Columns(sheet);
    column = new GradeColumn(columns, columnName, warnings);
    finder = new RowFinder(columns);
  }

  /** Says, for example, "column 'Monty', out of 20". */
  public String describeColumn() {
    return "column '"
        + column.header()
        + "', out of "
        + Points.format(column.maximum(columns.students.get(0)));
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Returns a line for each cell left alone and each number replaced, once the copy is filled. */
  public List<String> notes() {
    return notes;
  }

  public void add(Brief result) {
    matches(result.student())
        .forEach(
            (who, match) -> {
              match
                  .rows()
                  .forEach(
                      row -> claims.computeIfAbsent(row, first -> new ArrayList<>()).add(result));
              if (match.rows().isEmpty()) {
                leaveOut(result, who + ": " + match.doubt());
              }
            });
  }

  /** Returns the rows of a submission's authors. */
  Set<Integer> rowsOf(Student student) {
    return matches(student).values().stream()
        .flatMap(match -> match.rows().stream())
        .collect(Collectors.toSet());
  }

  /** Returns the row that a name, an id, a login or an e-mail stands for, if there is just one. */
  Optional<Integer> rowOf(String key) {
    return finder.find(new Person(key, null, null)).rows().stream().findFirst();
  }

  /** Returns the copy, with the grades of all that has been added. */
  public byte[] filled() {
    boolean comma =
        sheet.filledRows().stream()
            .flatMap(row -> sheet.cells(row).stream())
            .anyMatch(cell -> cell.matches("[0-9]+,[0-9]{1,2}"));
    for (int row : columns.students) {
      List<Brief> fitting = claims.getOrDefault(row, List.of()).stream().distinct().toList();
      if (fitting.size() == 1) {
        fill(row, fitting.get(0), comma);
      } else if (fitting.isEmpty()) {
        notes.add("not matched: " + columns.describe(row) + ": no submission matched");
      } else {
        fitting.forEach(
            result ->
                leaveOut(
                    result,
                    result.source()
                        + ": another submission fits the same row, "
                        + columns.describe(row)));
      }
    }
    return sheet.bytes();
  }

  /** Whether any submission is without a row, once the copy is filled. */
  public boolean hasUnmatched() {
    return !unmatched.isEmpty();
  }

  public byte[] rosterToComplete() throws IOException {
    return roster.with(unmatched);
  }

  static boolean isVacant(String cell) {
    return cell.matches("(?i)|-|needs grading|in progress");
  }

  private void fill(int row, Brief result, boolean comma) {
    String old = sheet.cell(row, column.index);
    Optional<Double> oldNumber = Sheet.number(old.replaceFirst(" ?%$", ""));
    if (!result.hasGrade()) {
      String why =
          result.status() == Status.ERROR
              ? " was not graded, through a fault of the grader"
              : " could not be opened";
      notes.add("left alone: " + columns.describe(row) + ": " + result.source() + why);
    } else if (!isVacant(old) && oldNumber.isEmpty()) {
      notes.add("left alone: " + columns.describe(row) + ": its cell says '" + old + "'");
    } else {
      double score = result.score();
      for (Adjustment change :
          Objects.requireNonNullElse(result.adjustments(), List.<Adjustment>of())) {
        score =
            change.alone() && rowOf(change.student()).equals(Optional.of(row))
                ? change.applyTo(score)
                : score;
      }
      double grade = Points.round(score * column.maximum(row) / 100);
      String text = Points.format(grade).replace('.', comma ? ',' : '.');
      if (!oldNumber.equals(Optional.of(grade))) {
        sheet.set(row, column.index, text);
        oldNumber.ifPresent(
            any -> notes.add("replaced: " + columns.describe(row) + ": " + old + " by " + text));
      }
    }
  }

  /** The roster's word comes first, then the download's list of authors, then its one name. */
  private Map<String, RowFinder.Match> matches(Student student) {
    Map<String, RowFinder.Match> matches = new LinkedHashMap<>();
    roster
        .authorsOf(student)
        .forEach(
            person ->
                matches.put(student.source() + " (" + person.name() + ")", finder.find(person)));
    return matches.isEmpty() ? Map.of(student.source(), finder.find(student)) : matches;
  }

  private void leaveOut(Brief result, String note) {
    notes.add("not matched: " + note);
    unmatched.add(result.source());
  }
}
