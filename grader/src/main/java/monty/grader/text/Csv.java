package monty.grader.text;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;

/** Rows of cells, written so that a spreadsheet reads each as text or a number. */
public final class Csv {
  private static final CsvFactory FACTORY =
      new CsvFactory().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);

  /** A lone minus is Moodle's empty grade, and a negative number is no formula. */
  private static final Pattern FORMULA = Pattern.compile("(?s)(?!-[0-9.,]*$)(\\s*[=+@-]|[\t\r]).*");

  private Csv() {}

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
