package monty.grader.gradebook;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.result.Points;
import monty.grader.text.BadInput;
import monty.grader.text.Csv;
import monty.grader.text.SavedText;
import monty.grader.text.Words;

/** A gradebook's cells, read as they were saved and written back the same way. */
final class GradeSheet {
  private static final int MAX_MB = 64;
  private static final Pattern EXCEL_SEPARATOR = Pattern.compile("\"?sep=.\"?");

  private final SavedText.Encoding encoding;
  private final List<List<String>> rows;
  private final char separator;
  private final int headerRow;

  GradeSheet(Path file) {
    try {
      if (Files.size(file) > MAX_MB << 20) {
        throw new BadInput(file, "larger than the limit of " + MAX_MB + " MB");
      }
      byte[] bytes = Files.readAllBytes(file);
      encoding = SavedText.Encoding.of(bytes);
      String text = encoding.decode(bytes);
      if (text.contains("\0")) {
        throw new BadInput(file, "not a text file; export the gradebook as CSV");
      }
      text = EXCEL_SEPARATOR.matcher(text).lookingAt() ? text.replaceFirst(".*\\R", "") : text;
      separator = separatorOf(text);
      rows = Csv.read(text, separator);
    } catch (JsonProcessingException e) {
      throw new BadInput(file, "not valid CSV: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw new BadInput(file, e);
    }
    // A title or empty rows may stand above the headers.
    headerRow =
        IntStream.range(0, rows.size())
            .filter(row -> rows.get(row).stream().filter(cell -> !cell.isBlank()).count() > 1)
            .findFirst()
            .orElseThrow(
                () -> new BadInput(file, "no row of headers; is it a Canvas or Moodle export?"));
  }

  /** Counts outside quotes, in the first line that has any. */
  private static char separatorOf(String text) {
    String line =
        text.lines()
            .map(each -> each.replaceAll("\"[^\"]*\"", ""))
            .filter(each -> each.matches(".*[,;\t].*[,;\t].*"))
            .findFirst()
            .orElse(text.lines().findFirst().orElse(""));
    return Stream.of(',', ';', '\t')
        .max(Comparator.comparingLong(mark -> line.chars().filter(c -> c == mark).count()))
        .orElseThrow();
  }

  /** Returns the headers in lower case, without accents or punctuation. */
  List<String> headers() {
    return rows.get(headerRow).stream().map(cell -> String.join(" ", Words.of(cell))).toList();
  }

  /** Returns the rows below the headers that are not empty, by number, at full width. */
  Map<Integer, List<String>> body() {
    Map<Integer, List<String>> body = new TreeMap<>();
    for (int row = headerRow + 1; row < rows.size(); row++) {
      if (rows.get(row).stream().anyMatch(cell -> !cell.isBlank())) {
        List<String> cells = rows.get(row);
        cells.addAll(
            Collections.nCopies(Math.max(0, rows.get(headerRow).size() - cells.size()), ""));
        body.put(row, cells);
      }
    }
    return body;
  }

  int addColumn(String header) {
    rows.get(headerRow).add(header);
    return rows.get(headerRow).size() - 1;
  }

  String header(int column) {
    return rows.get(headerRow).get(column);
  }

  /** Writes a decimal comma if the sheet's own numbers have one. */
  Function<Double, String> numberFormat() {
    boolean comma =
        rows.stream().flatMap(List::stream).anyMatch(cell -> cell.matches("[0-9]+,[0-9]{1,2}"));
    return number -> Points.format(number).replace('.', comma ? ',' : '.');
  }

  byte[] bytes() throws IOException {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(Csv.row(row, separator));
    }
    return encoding.encode(text.toString());
  }
}
