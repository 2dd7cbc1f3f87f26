package monty.grader.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A small CSV file that a teacher has typed. Each of its cells is used, named or refused. */
public final class Table {
  public final Sheet sheet;
  public final List<Integer> rows;

  /** The columns that have a place in the header, and no meaning here. */
  public final List<Integer> unknown = new ArrayList<>();

  private final int headerRow;
  private final List<String> headers;

  /**
   * The header is the first row that has the first of the {@code usual} columns. Without one, the
   * file has just those.
   */
  public Table(Path file, List<String> usual, List<String> others, List<String> warnings) {
    sheet = new Sheet(file);
    headerRow =
        sheet.filledRows().stream()
            .limit(5)
            .filter(
                row -> sheet.cells(row).stream().map(Words::plain).anyMatch(usual.get(0)::equals))
            .findFirst()
            .orElse(-1);
    headers = headerRow < 0 ? usual : sheet.cells(headerRow).stream().map(Words::plain).toList();
    rows = sheet.filledRows().stream().filter(row -> row > headerRow).toList();
    sheet.filledRows().stream()
        .filter(row -> row < headerRow)
        .forEach(
            row ->
                warnings.add(sheet.describe(row, "it stands above the header, and is not used")));
    for (int column = 0; column < headers.size(); column++) {
      String header = headers.get(column);
      if (usual.contains(header) || others.contains(header)) {
        if (headers.indexOf(header) < column) {
          throw sheet.error(
              headerRow,
              "there are two columns '" + header + "'; use one, with a row for each value");
        }
      } else if (!header.isEmpty() || hasText(column)) {
        unknown.add(column);
        warnings.add(file + ": " + describe(column) + " is not used");
      }
    }
    rows.forEach(this::requireFits);
    if (rows.isEmpty()) {
      warnings.add(file + ": it has no rows");
    }
  }

  private boolean hasText(int column) {
    return rows.stream().anyMatch(row -> !sheet.cell(row, column).isEmpty());
  }

  /** A comma too many moves all that follows it into the wrong columns, unless it is the last. */
  private void requireFits(int row) {
    List<String> cells = sheet.cells(row);
    boolean overflows = cells.stream().skip(headers.size()).anyMatch(cell -> !cell.isEmpty());
    boolean splitsANumber =
        sheet.separator == ','
            && String.join("\n", cells).matches("(?s).*\n[-+]?[0-9]+\n[0-9]+\n.*");
    if (overflows || (cells.size() > headers.size() && splitsANumber)) {
      String message =
          "it has %s cells for %s columns; write 0.9 and not 0,9, and put quotes around text with a '%s'";
      throw sheet.error(row, message.formatted(cells.size(), headers.size(), sheet.separator));
    }
  }

  public String header(int column) {
    return headers.get(column);
  }

  public String describe(int column) {
    return "the column "
        + (header(column).isEmpty() ? column + 1 : "'" + sheet.cell(headerRow, column) + "'");
  }

  public boolean has(String header) {
    return headers.contains(header);
  }

  /** Takes off the apostrophe that keeps a spreadsheet from running a cell as a formula. */
  public String cell(int row, String header) {
    return sheet.cell(row, headers.indexOf(header)).replaceFirst("^'(?=[-=+@])", "");
  }
}
