package monty.grader.gradebook;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import monty.grader.result.Adjustment;
import monty.grader.text.Digest;

/** A teacher's file of penalties and overrides. */
public record Adjustments(Path file, List<Adjustment> rows) {
  private static final String EITHER = "change or score";
  private static final int MAX_FACTOR = 2;

  /**
   * Reads the file. Where one column holds both, a number with a sign is a change.
   *
   * @throws BadInput if a row is not clear
   */
  public static Adjustments read(Path file) {
    Table table = new Table(file, "student", EITHER, "reason");
    return new Adjustments(file, table.rows.stream().map(row -> readRow(table, row)).toList());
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

  private static Adjustment readRow(Table table, int row) {
    List<String> given =
        Stream.of("change", "score", EITHER)
            .filter(header -> !table.cell(row, header).isEmpty())
            .toList();
    boolean hasFactor = !table.cell(row, "factor").isEmpty();
    if (given.size() > 1
        || (given.isEmpty() && !hasFactor)
        || table.cell(row, "student").isEmpty()) {
      throw table.sheet.error(
          row, "it needs a student, and a factor or either a change or a score");
    }
    String text = given.isEmpty() ? "+0" : table.cell(row, given.get(0)).replaceFirst(" ?%$", "");
    boolean replaces = given.contains(EITHER) ? text.matches("[0-9.].*") : given.contains("score");
    double amount =
        Sheet.number(text)
            .filter(number -> Math.abs(number) <= 100 && (number >= 0 || !replaces))
            .orElseThrow(
                () ->
                    table.sheet.error(
                        row,
                        "'"
                            + text
                            + "' must be a number from "
                            + (replaces ? "0" : "-100")
                            + " to 100"));
    return Adjustment.of(
        table.cell(row, "student"),
        amount,
        replaces,
        hasFactor ? factor(table, row) : null,
        table.cell(row, "reason"));
  }

  /**
   * A spreadsheet may show 0.9 as 90%. A bare 90 is refused, as it would give anyone full marks.
   */
  private static double factor(Table table, int row) {
    String text = table.cell(row, "factor");
    return Sheet.number(text.replaceFirst(" ?%$", ""))
        .map(
            number ->
                text.endsWith("%")
                    ? BigDecimal.valueOf(number).movePointLeft(2).doubleValue()
                    : number)
        .filter(number -> number >= 0 && number <= MAX_FACTOR)
        .orElseThrow(
            () ->
                table.sheet.error(
                    row,
                    "the factor '"
                        + text
                        + "' must be a number from 0 to "
                        + MAX_FACTOR
                        + ", such as 0.9"));
  }
}
