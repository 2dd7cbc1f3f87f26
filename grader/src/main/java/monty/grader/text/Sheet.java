package monty.grader.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A CSV file's cells. It is split here, and not by a library, so that a copy can differ from it in
 * nothing but the cells that were set.
 */
public final class Sheet {
  private static final int MAX_MB = 64;
  private static final Pattern EXCEL_SEPARATOR = Pattern.compile("\"?sep=(.)\"?\\R");
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]++|\"\")*+\"");

  public final Path file;
  public final char separator;

  private final SavedText.Encoding encoding;
  private final boolean codePage;
  private final String preamble;

  /** Each as it was written, quotes and all. */
  private final List<List<String>> rows = new ArrayList<>();

  private final List<String> lineEnds = new ArrayList<>();

  /** Where the last column is written, if it was added and must stand before others. */
  private int placeOfAdded = -1;

  private final Set<Integer> widened = new HashSet<>();

  public Sheet(Path file) {
    this.file = file;
    byte[] bytes = SavedText.readAtMost(file, MAX_MB);
    SavedText.Encoding saved = SavedText.Encoding.of(bytes);
    // Latin-1 gives every byte back, which Windows-1252 does not.
    codePage = saved.charset().name().equals("windows-1252");
    encoding = codePage ? new SavedText.Encoding(ISO_8859_1, false) : saved;
    String text = encoding.decode(bytes);
    if (text.contains("\0")) {
      throw new BadInput(file, "not a text file; save it as CSV");
    }
    Matcher declared = EXCEL_SEPARATOR.matcher(text);
    preamble = declared.lookingAt() ? declared.group() : "";
    separator = preamble.isEmpty() ? separatorOf(text) : declared.group(1).charAt(0);
    split(text.substring(preamble.length()));
  }

  /** Takes the one that parts most of the first lines into the same number of cells. */
  private static char separatorOf(String text) {
    List<String> lines =
        text.substring(0, Math.min(text.length(), 1 << 16))
            .replaceAll("\"[^\"]*+\"", "")
            .lines()
            .limit(50)
            .toList();
    ToDoubleFunction<Character> fit =
        mark ->
            lines.stream()
                .map(line -> line.chars().filter(c -> c == mark).count())
                .filter(count -> count > 0)
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
                .entrySet()
                .stream()
                .mapToDouble(width -> width.getValue() + width.getKey() / 1e3)
                .max()
                .orElse(0);
    return Stream.of(',', ';', '\t').max(Comparator.comparingDouble(fit)).orElseThrow();
  }

  private void split(String text) {
    String plain = "[^" + Pattern.quote(String.valueOf(separator)) + "\r\n]*+";
    Matcher cell =
        Pattern.compile("( *" + QUOTED + plain + "|(?!\")" + plain + ")(\r\n|[\r\n]|\\z|.)")
            .matcher(text);
    List<String> row = new ArrayList<>();
    for (int at = 0; at < text.length() || !row.isEmpty(); at = cell.end()) {
      if (!cell.region(at, text.length()).lookingAt() || swallowsRows(cell.group(1))) {
        throw error(rows.size(), "a quotation mark is never closed");
      }
      row.add(cell.group(1));
      if (!cell.group(2).equals(String.valueOf(separator))) {
        rows.add(row);
        lineEnds.add(cell.group(2));
        row = new ArrayList<>();
      }
    }
  }

  /** A quotation mark that is left open is closed by the one that opens a cell of a later row. */
  private static boolean swallowsRows(String cell) {
    return cell.lines().count() > 1 && !QUOTED.matcher(cell.strip()).matches();
  }

  public BadInput error(int row, String cause) {
    return new BadInput(describe(row, cause));
  }

  public String describe(int row, String remark) {
    return file + ": row " + (row + 1) + ": " + remark;
  }

  /** Returns the numbers of the rows that are not empty. */
  public List<Integer> filledRows() {
    return IntStream.range(0, rows.size())
        .filter(row -> cells(row).stream().anyMatch(text -> !text.isEmpty()))
        .boxed()
        .toList();
  }

  public List<String> cells(int row) {
    return IntStream.range(0, rows.get(row).size()).mapToObj(column -> cell(row, column)).toList();
  }

  /** Returns a cell's text without quotes or outer blanks. One that is not there is empty. */
  public String cell(int row, int column) {
    String raw =
        column < 0 || column >= rows.get(row).size() ? "" : rows.get(row).get(column).strip();
    String text =
        raw.length() > 1 && raw.startsWith("\"") && raw.endsWith("\"")
            ? raw.substring(1, raw.length() - 1).replace("\"\"", "\"")
            : raw;
    return (codePage
            ? new String(text.getBytes(ISO_8859_1), Charset.forName("windows-1252"))
            : text)
        .replace('\u00a0', ' ')
        .strip();
  }

  public void set(int row, int column, String text) {
    List<String> cells = rows.get(row);
    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
    boolean quoted =
        cells.get(column).startsWith("\"")
            || text.indexOf(separator) >= 0
            || text.matches("(?s).*[\"\r\n].*");
    cells.set(column, quoted ? '"' + text.replace("\"", "\"\"") + '"' : text);
  }

  /**
   * Adds a column to the rows from {@code headerRow} on, and returns its number. It is written
   * before the column {@code before}, or last if that is -1. No other column's number changes.
   */
  public int addColumn(int headerRow, String header, int before) {
    filledRows().stream().filter(row -> row >= headerRow).forEach(widened::add);
    int added = widened.stream().mapToInt(row -> rows.get(row).size()).max().orElseThrow();
    widened.forEach(row -> set(row, added, row == headerRow ? header : ""));
    placeOfAdded = before;
    return added;
  }

  /** Reads a number with a decimal point or comma. */
  public static Optional<Double> number(String text) {
    String digits = text.replace(',', '.').replace('\u2212', '-');
    return digits.matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)")
        ? Optional.of(Double.valueOf(digits))
        : Optional.empty();
  }

  public byte[] bytes() {
    StringBuilder text = new StringBuilder(preamble);
    for (int row = 0; row < rows.size(); row++) {
      List<String> cells = new ArrayList<>(rows.get(row));
      if (placeOfAdded >= 0 && widened.contains(row)) {
        cells.add(placeOfAdded, cells.remove(cells.size() - 1));
      }
      text.append(String.join(String.valueOf(separator), cells)).append(lineEnds.get(row));
    }
    return encoding.encode(text.toString());
  }
}
