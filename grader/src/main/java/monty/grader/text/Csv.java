package monty.grader.text;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Rows of cells, as spreadsheets read and write them. */
public final class Csv {
  private static final CsvFactory FACTORY =
      new CsvFactory().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);

  /** A lone minus is Moodle's empty grade, and a negative number is no formula. */
  private static final Pattern FORMULA = Pattern.compile("(?s)(?!-[0-9.,]*$)(\\s*[=+@-]|[\t\r]).*");

  private Csv() {}

  public static List<List<String>> read(String text, char separator) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    try (CsvParser parser = FACTORY.createParser(text)) {
      parser.setSchema(schema(separator));
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.START_ARRAY) {
          rows.add(new ArrayList<>());
        } else if (token.isScalarValue()) {
          rows.get(rows.size() - 1).add(parser.getText());
        }
      }
    }
    return rows;
  }

  /** Puts an apostrophe before any cell that a spreadsheet would run as a formula. */
  public static String row(List<String> cells, char separator) throws IOException {
    StringWriter text = new StringWriter();
    try (CsvGenerator csv = FACTORY.createGenerator(text)) {
      csv.setSchema(schema(separator));
      csv.writeStartArray();
      for (String cell : cells) {
        // Some spreadsheets also split at semicolons and tabs, which could start a new cell.
        csv.configure(
            CsvGenerator.Feature.ALWAYS_QUOTE_STRINGS, cell.contains(";") || cell.contains("\t"));
        csv.writeString(FORMULA.matcher(cell).matches() ? "'" + cell : cell);
      }
      csv.writeEndArray();
    }
    return text.toString();
  }

  private static CsvSchema schema(char separator) {
    return CsvSchema.emptySchema().withColumnSeparator(separator).withLineSeparator("\r\n");
  }
}
