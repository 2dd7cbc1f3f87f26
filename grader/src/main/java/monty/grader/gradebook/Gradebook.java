package monty.grader.gradebook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import monty.grader.result.Person;
import monty.grader.result.Points;
import monty.grader.result.ResultSummary;
import monty.grader.result.Status;
import monty.grader.text.BadInput;
import monty.grader.text.Sheet;

/**
 * Fills a copy of a teacher's export. A cell gets the right grade, or stays as it was and is
 * listed.
 */
public final class Gradebook {

  private final Sheet sheet;
  private final Columns columns;
  private final GradeColumn column;
  private final RowFinder finder;
  private final Roster roster;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<Integer, Map<ResultSummary, Person>> claims = new HashMap<>();
  private final Map<Integer, Double> withoutWork = new HashMap<>();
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
    return "column '" + column.header() + "', out of " + Points.format(maximum());
  }

  public double maximum() {
    return column.maximum(columns.students.get(0));
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Returns a line for each cell left alone and each number replaced, once the copy is filled. */
  public List<String> notes() {
    return notes;
  }

  Columns columns() {
    return columns;
  }

  RowFinder finder() {
    return finder;
  }

  /** Whether it is Moodle's worksheet, and says that their work came late. */
  public boolean saysLate(Author author) {
    return author.row().filter(columns::isLate).isPresent();
  }

  public void add(ResultSummary result, List<Author> authors) {
    for (Author author : authors) {
      String name = author.person().name();
      if (author.row().isPresent()) {
        claims
            .computeIfAbsent(author.row().get(), first -> new LinkedHashMap<>())
            .put(result, author.person());
      } else {
        leaveOut(
            result, (name.equals(result.name()) ? "" : " (" + name + ")") + ": " + author.doubt());
      }
    }
  }

  /** Adds the percentages, by row, that the teacher has set for those who handed in nothing. */
  public void addWithoutWork(Map<Integer, Double> grades) {
    withoutWork.putAll(grades);
  }

  /** Returns the copy, with the grades of all that has been added. */
  public byte[] filled() {
    boolean comma = column.hasDecimalCommas();
    for (int row : columns.students) {
      Map<ResultSummary, Person> fitting = claims.getOrDefault(row, Map.of());
      if (fitting.size() == 1) {
        fitting.forEach(
            (result, author) ->
                result
                    .gradeOf(author)
                    .ifPresentOrElse(
                        score -> fill(row, score, comma), () -> leaveUngraded(row, result)));
      } else if (withoutWork.containsKey(row)) {
        String grade = Points.format(withoutWork.get(row)) + "%";
        notes.add("set by hand: " + columns.describe(row) + ", who has no submission: " + grade);
        fill(row, withoutWork.get(row), comma);
      } else if (fitting.isEmpty()) {
        notes.add("not matched: " + columns.describe(row) + ": no submission matched");
      } else {
        for (ResultSummary result : fitting.keySet()) {
          leaveOut(result, ": another submission fits the same row, " + columns.describe(row));
        }
      }
    }
    if (columns.participant >= 0) {
      notes.add(
          "import it before you upload any feedback, and export the worksheet again for a regrade: Moodle skips a row that was touched after the export");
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

  private void fill(int row, double score, boolean comma) {
    String old = sheet.cell(row, column.index);
    Optional<Double> oldNumber = Sheet.number(old.replaceFirst(" ?%$", ""));
    double grade = Points.round(score * column.maximum(row) / 100);
    String text = Points.format(grade).replace('.', comma ? ',' : '.');
    if (columns.shifted.contains(row)) {
      notes.add("left alone: " + columns.describe(row) + ": it has more cells than the others");
    } else if (!isVacant(old) && oldNumber.isEmpty()) {
      notes.add("left alone: " + columns.describe(row) + ": its cell says '" + old + "'");
    } else if (!oldNumber.equals(Optional.of(grade))) {
      sheet.set(row, column.index, text);
      if ((grade == 0 || score > 100) && columns.participant >= 0) {
        String why =
            grade == 0
                ? "the newest Moodle does not import a grade of 0"
                : "Moodle does not import a grade over the maximum";
        notes.add("enter by hand: " + columns.describe(row) + ": " + why);
      }
      if (oldNumber.isPresent()) {
        notes.add("replaced: " + columns.describe(row) + ": " + old + " by " + text);
      }
    }
  }

  private void leaveUngraded(int row, ResultSummary result) {
    String why =
        result.completion().status() == Status.ERROR
            ? " was not graded, through a fault of the grader"
            : " has no grade. " + result.completion().reason();
    notes.add("left alone: " + columns.describe(row) + ": " + result.student().source() + why);
  }

  private void leaveOut(ResultSummary result, String why) {
    notes.add("not matched: " + result.student().source() + why);
    unmatched.add(result.student().source());
  }
}
