package monty.grader.gradebook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import monty.grader.result.Status;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.text.BadInput;
import monty.grader.text.Words;

/** A teacher's Canvas or Moodle export, and the filling in of a copy of it. */
public final class Gradebook {
  public static final String COPY = "gradebook-filled.csv";

  public static final String ROSTER = "roster.csv";

  private static final String NEW_COLUMN = "Monty";
  private static final Set<String> GRADE =
      Set.of("grade", "note", "bewertung", "calificacion", "nota", "valutazione", "cijfer");
  private static final Pattern CANVAS_ASSIGNMENT = Pattern.compile(".*\\([0-9]+\\)\\s*");

  private final GradeSheet sheet;
  private final int column;
  private final Map<Integer, List<String>> students;
  private final Roster roster;
  private final List<String> unmatched = new ArrayList<>();
  private final Map<Integer, Double> maximums = new HashMap<>();
  private final Map<Integer, Map<Student, Double>> claims = new TreeMap<>();

  /**
   * Reads the export before any grading, so that a mistake in it costs no time.
   *
   * @throws BadInput if it is unreadable, or the column to fill is not clear
   */
  public Gradebook(Path file, Optional<String> columnName) {
    sheet = new GradeSheet(file);
    column = columnName.map(name -> named(name, file)).orElseGet(() -> usualColumn(file));
    students = sheet.body();
    double possible = 100;
    for (Map.Entry<Integer, List<String>> row : students.entrySet()) {
      List<String> cells = row.getValue();
      if (isPointsPossible(cells)) {
        possible = maximum(cells.get(column), row.getKey(), file).orElse(possible);
        cells.set(column, cells.get(column).isBlank() ? "100" : cells.get(column));
      }
    }
    students
        .values()
        .removeIf(cells -> isPointsPossible(cells) || (cells.get(0) + cells.get(1)).isBlank());
    if (students.isEmpty()) {
      throw new BadInput(file, "it lists no students; is it a Canvas or Moodle export?");
    }
    roster = new Roster(sheet.headers(), students);
    // In Moodle's worksheet the maximum stands beside each grade.
    boolean beside =
        Roster.isWorksheet(sheet.headers(), students.values())
            && column + 1 < sheet.headers().size();
    for (Map.Entry<Integer, List<String>> row : students.entrySet()) {
      String cell = beside ? row.getValue().get(column + 1) : "";
      maximums.put(row.getKey(), maximum(cell, row.getKey(), file).orElse(possible));
    }
  }

  public String columnName() {
    return sheet.header(column);
  }

  /** Returns who got no grade in the copy, and why, once it has been written. */
  public List<String> unmatched() {
    return unmatched;
  }

  private int named(String name, Path file) {
    String wanted = String.join(" ", Words.of(name));
    int exact = sheet.headers().indexOf(wanted);
    return exact >= 0
        ? exact
        : only(i -> sheet.headers().get(i).startsWith(wanted + " "), file)
            .orElseGet(() -> sheet.addColumn(name));
  }

  /**
   * A column with other work's grades is never taken: a new one is added, as both systems allow.
   */
  private int usualColumn(Path file) {
    List<String> headers = sheet.headers();
    Collection<List<String>> rows = sheet.body().values();
    IntPredicate emptyAssignment =
        i ->
            CANVAS_ASSIGNMENT.matcher(sheet.header(i)).matches()
                && rows.stream()
                    .allMatch(cells -> isPointsPossible(cells) || cells.get(i).isBlank());
    boolean oneAssignment =
        IntStream.range(0, headers.size())
                .filter(i -> CANVAS_ASSIGNMENT.matcher(sheet.header(i)).matches())
                .count()
            == 1;
    return only(
            i ->
                headers.get(i).contains("monty")
                    && !headers
                        .get(i)
                        .matches(".*(feedback|(current|final) (score|points|grade)).*"),
            file)
        .or(() -> only(i -> GRADE.contains(headers.get(i)), file))
        .or(() -> oneAssignment ? only(emptyAssignment, file) : Optional.empty())
        .orElseGet(() -> sheet.addColumn(NEW_COLUMN));
  }

  private Optional<Integer> only(IntPredicate test, Path file) {
    List<Integer> columns =
        IntStream.range(0, sheet.headers().size()).filter(test).boxed().toList();
    if (columns.size() > 1) {
      String choices =
          columns.stream()
              .map(i -> "'" + sheet.header(i) + "'")
              .collect(Collectors.joining(" or "));
      throw new BadInput(
          file, "the grades could go in " + choices + "; choose with --gradebook-column");
    }
    return columns.stream().findFirst();
  }

  public void add(SubmissionResult submission) {
    Set<Integer> rows = roster.candidates(submission.student());
    if (submission.status() == Status.ERROR) {
      unmatched.add(submission.source() + ": not graded, through a fault of the grader");
    } else if (rows.size() == 1) {
      claims
          .computeIfAbsent(rows.iterator().next(), row -> new LinkedHashMap<>())
          .put(submission.student(), submission.score());
    } else {
      unmatched.add(
          submission.source()
              + (rows.isEmpty() ? ": not in the gradebook" : ": fits " + rows.size() + " rows"));
    }
  }

  /** Returns the copy, with the grades of all that has been added. */
  public byte[] filled() throws IOException {
    fill();
    return sheet.bytes();
  }

  private void fill() {
    Function<Double, String> format = sheet.numberFormat();
    students.forEach(
        (row, cells) -> {
          Map<Student, Double> scores = claims.getOrDefault(row, Map.of());
          if (scores.size() == 1) {
            double most = Objects.requireNonNull(maximums.get(row));
            cells.set(column, format.apply(scores.values().iterator().next() * most / 100));
          } else if (scores.isEmpty()) {
            unmatched.add(
                "row "
                    + (row + 1)
                    + ", "
                    + (cells.get(0) + " " + cells.get(1)).strip()
                    + ": no submission matched");
          } else {
            scores
                .keySet()
                .forEach(
                    student ->
                        unmatched.add(student.source() + ": another submission fits the same row"));
          }
        });
  }

  private static boolean isPointsPossible(List<String> cells) {
    return Words.of(cells.get(0)).equals(List.of("points", "possible"));
  }

  /** Falling back on 100 for a maximum that is not understood would misgrade in silence. */
  private static Optional<Double> maximum(String cell, int row, Path file) {
    String text = cell.strip().replace(',', '.');
    if (!text.matches("([0-9]+(\\.[0-9]+)?)?")) {
      throw new BadInput(
          file, "row " + (row + 1) + ": the maximum grade, '" + cell + "', is not a number");
    }
    return text.isEmpty() ? Optional.empty() : Optional.of(Double.valueOf(text));
  }
}
