package monty.grader.gradebook;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A small CSV file that a teacher has typed, with a header or without. */
final class Table {
  final Sheet sheet;
  final List<Integer> rows;

  private final List<String> headers;

  /** Without a header, its columns are these. With one, it is the first row that has the first. */
  Table(Path file, String... usual) {
    sheet = new Sheet(file);
    Optional<Integer> header =
        sheet.filledRows().stream()
            .limit(5)
            .filter(
                row ->
                    sheet.cells(row).stream()
                        .anyMatch(cell -> Columns.plain(cell).equals(usual[0])))
            .findFirst();
    headers =
        header
            .map(row -> sheet.cells(row).stream().map(Columns::plain).toList())
            .orElse(List.of(usual));
    rows = sheet.filledRows().stream().filter(row -> row > header.orElse(-1)).toList();
  }

  boolean has(String header) {
    return headers.contains(header);
  }

  /** Takes off the apostrophe that keeps a spreadsheet from running a cell as a formula. */
  String cell(int row, String header) {
    return sheet.cell(row, headers.indexOf(header)).replaceFirst("^'(?=[-=+@])", "");
  }
}
