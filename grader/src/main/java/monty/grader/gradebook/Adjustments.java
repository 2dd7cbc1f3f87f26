package monty.grader.gradebook;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.grader.result.Adjustment;
import monty.grader.result.Header;
import monty.grader.result.Points;
import monty.grader.result.Task;
import monty.grader.text.BadInput;
import monty.grader.text.Digest;
import monty.grader.text.Sheet;
import monty.grader.text.Table;
import monty.grader.text.Words;

/**
 * A teacher's files of penalties, overrides, appeals and comments.
 *
 * @param places the file and the number of each row
 */
public record Adjustments(List<Path> files, List<Adjustment> rows, List<String> places) {
  private static final String EITHER = "change or score";
  private static final List<String> AMOUNTS = List.of("factor", "change", "score", "points");
  private static final List<String> OPTIONAL =
      List.of("factor", "change", "score", "task", "points", "comment");
  private static final Pattern LIKE_AN_AMOUNT =
      Pattern.compile("(?i)[-+\u2212x×*']* ?([0-9]{1,3}|[0-9]*[.,][0-9]+) ?(%|pts|points?)?");
  private static final int MAX_FACTOR = 2;

  /**
   * Reads the files. Where one column holds both, a number with a sign is a change.
   *
   * @param maximum what the gradebook's grades are out of
   * @throws BadInput if a row or a column is not clear
   */
  public static Adjustments read(List<Path> files, double maximum, List<String> warnings) {
    List<Adjustment> rows = new ArrayList<>();
    List<String> places = new ArrayList<>();
    for (Path file : files) {
      Table table = new Table(file, List.of("student", EITHER, "reason"), OPTIONAL, warnings);
      table.unknown.forEach(column -> requireNoAmounts(table, column));
      for (int row : table.rows) {
        Adjustment read = readRow(table, row);
        if (rows.contains(read) && !read.overrides()) {
          warnings.add(table.sheet.describe(row, "it repeats an earlier row, and both apply"));
        }
        doubt(table, row, read, maximum)
            .ifPresent(doubt -> warnings.add(table.sheet.describe(row, doubt)));
        rows.add(read);
        places.add(table.sheet.describe(row, ""));
      }
    }
    return new Adjustments(files, rows, places);
  }

  /**
   * Returns them with each task called by its id.
   *
   * @throws BadInput if a row asks for what the run's tasks cannot give
   */
  public Adjustments checkedAgainst(Header run) {
    double ceiling = Task.ceilingOf(run.tasks());
    List<Adjustment> checked = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Adjustment row = rows.get(i);
      requireWithin(row.amount(), row.replaces() ? 0 : -ceiling, ceiling, places.get(i));
      checked.add(row.task() == null ? row : checkedAppeal(row, row.task(), run, places.get(i)));
    }
    return new Adjustments(files, checked, places);
  }

  private static Adjustment checkedAppeal(Adjustment row, String name, Header run, String place) {
    for (Task task : run.tasks()) {
      if (name.equalsIgnoreCase(task.id()) || name.equalsIgnoreCase(task.title())) {
        requireWithin(row.setting(), 0, task.points(), place);
        return row.withTask(task.id());
      }
    }
    if (run.filter() != null) {
      return row; // A trial on a few cases may be given the file of the whole run.
    }
    String nearest = Words.nearest(name, run.tasks().stream().map(Task::id).toList()).orElseThrow();
    throw new BadInput(place + "there is no task '" + name + "'; did you mean '" + nearest + "'?");
  }

  private static void requireWithin(double number, double least, double most, String place) {
    if (number < least || number > most) {
      String range =
          "' must be a number from " + Points.format(least) + " to " + Points.format(most);
      throw new BadInput(place + "'" + Points.format(number) + range);
    }
  }

  /** Returns a digest of the rows, whatever their order. */
  public String digest() {
    Digest digest = new Digest();
    rows.stream()
        .map(row -> row.student() + "\n" + row.amount() + "\n" + row.describe())
        .sorted()
        .forEach(digest::add);
    return digest.finish();
  }

  /** A penalty under a misspelt header would be lost, and a warning is easily missed. */
  private static void requireNoAmounts(Table table, int column) {
    String header = table.header(column);
    boolean misspelt = AMOUNTS.stream().anyMatch(known -> Words.distance(header, known) < 2);
    for (int row : table.rows) {
      String cell = table.sheet.cell(row, column);
      if (misspelt
          ? !cell.isEmpty()
          : LIKE_AN_AMOUNT.matcher(cell).matches() && !Columns.ID.matcher(header).matches()) {
        String message =
            "'%s' is in %s, which is none of factor, change, score and points; rename the column, or remove it";
        throw table.sheet.error(row, message.formatted(cell, table.describe(column)));
      }
    }
  }

  private static Adjustment readRow(Table table, int row) {
    List<String> given =
        Stream.of("change", "score", EITHER)
            .filter(header -> !table.cell(row, header).isEmpty())
            .toList();
    boolean hasFactor = !table.cell(row, "factor").isEmpty();
    String reason = (table.cell(row, "reason") + " " + table.cell(row, "comment")).strip();
    if (given.size() > 1 || table.cell(row, "student").isEmpty()) {
      throw table.sheet.error(row, "it needs a student, and cannot have both a change and a score");
    }
    if (given.isEmpty() && !hasFactor) {
      return appealOrComment(table, row, reason);
    }
    if (!table.cell(row, "points").isEmpty()) {
      throw table.sheet.error(row, "a task's points need a row of their own");
    }
    String text = given.isEmpty() ? "+0" : table.cell(row, given.get(0)).replaceFirst(" ?%$", "");
    boolean replaces = given.contains(EITHER) ? text.matches("[0-9.,].*") : given.contains("score");
    double amount = number(table, row, text);
    if (table.cell(row, "factor").equals("0") && text.matches("0*[1-9][0-9]*")) {
      throw table.sheet.error(
          row, "it has a factor of 0, and then " + text + "; write 0." + text + " with a point");
    }
    return Adjustment.of(
        table.cell(row, "student"),
        amount,
        replaces,
        hasFactor ? factor(table, row) : null,
        reason);
  }

  private static Adjustment appealOrComment(Table table, int row, String reason) {
    Adjustment comment = Adjustment.of(table.cell(row, "student"), 0, false, null, reason);
    String task = table.cell(row, "task");
    String points = table.cell(row, "points");
    if (!task.isEmpty() && !points.isEmpty()) {
      return comment.withTask(task).withPoints(number(table, row, points));
    }
    // An amount that is one cell too far to the right must not pass for a comment.
    if (!(task + points).isEmpty()
        || reason.isEmpty()
        || LIKE_AN_AMOUNT.matcher(reason).matches()) {
      throw table.sheet.error(
          row, "it needs a factor, a change, a score, a task with its points, or only a comment");
    }
    return comment;
  }

  private static double number(Table table, int row, String text) {
    return Sheet.number(text)
        .orElseThrow(() -> table.sheet.error(row, "'" + text + "' must be a number"));
  }

  /**
   * A spreadsheet may show 0.9 as 90%. A bare 90 is refused, as it would give anyone full marks.
   */
  private static double factor(Table table, int row) {
    String text = table.cell(row, "factor");
    double number = Sheet.number(text.replaceFirst(" ?%$", "")).orElse(-1.0);
    double factor =
        BigDecimal.valueOf(number).movePointLeft(text.endsWith("%") ? 2 : 0).doubleValue();
    if (factor < 0 || factor > MAX_FACTOR) {
      throw table.sheet.error(
          row,
          "the factor '" + text + "' must be a number from 0 to " + MAX_FACTOR + ", such as 0.9");
    }
    return factor;
  }

  /** Queries a row that can be read, but may well have been meant otherwise. */
  private static Optional<String> doubt(Table table, int row, Adjustment read, double maximum) {
    if (table.sheet.separator == ',' && read.reason().matches("[0-9]+")) {
      return Optional.of(
          "its reason is " + read.reason() + "; if those are decimals, write a point before them");
    }
    if (read.task() == null && !table.cell(row, "task").isEmpty()) {
      return Optional.of("its task is not used, as it has no points");
    }
    boolean bare = !(table.cell(row, "score") + table.cell(row, EITHER)).endsWith("%");
    double outOf = maximum < 100 ? maximum : 1;
    if (read.replaces() && bare && read.amount() > 0 && read.amount() <= outOf) {
      return Optional.of(
          String.format(
              "the score of %s is taken as %s%%, which is %s out of %s; for %2$s out of %s, write %s%%",
              read.student(),
              Points.format(read.amount()),
              Points.format(read.amount() * maximum / 100),
              Points.format(maximum),
              Points.format(outOf),
              Points.format(100 * read.amount() / outOf)));
    }
    return Optional.empty();
  }
}
