package monty.grader.gradebook;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.text.Sheet;
import monty.grader.text.Words;

/** Reads what a column's grades are out of, wherever the export states it. */
final class Scale {
  /** It takes in a letter O that was typed for a 0, so that 2O is refused and not read as 2. */
  private static final String NUMBER = "([0-9][0-9O]*(?:[.,][0-9]+)?)";

  /** The ways in which a header states its maximum, which is each pattern's first group. */
  private static final List<Pattern> STATED =
      Stream.of(
              "\\[Total.?Pts: *(?:up to )?([^ \\]]*)",
              "Max.?Points: *([^ >]*)",
              "(?<![0-9])/ *" + NUMBER + "(?![0-9]*/)",
              "\\b(?:out of|sur|max(?:imum)?(?: ?points)?)[.:= ]*" + NUMBER,
              NUMBER + "[ -]?(?:points|pts|marks)\\b(?! Grade)")
          .map(regex -> Pattern.compile(regex, Pattern.CASE_INSENSITIVE))
          .toList();

  private static final Pattern PERCENTAGE =
      Pattern.compile("(?i).*( Percentage\\]|\\(Percentage\\)).*");
  private static final Pattern NUMBER_IN_BRACKETS =
      Pattern.compile(".*[(\\[] *" + NUMBER + " *[)\\]].*");

  private Scale() {}

  static boolean isStatedIn(String header) {
    return STATED.stream().anyMatch(way -> way.matcher(header).find());
  }

  /** Returns a header without what it says of the scale: the name of the work. */
  static String nameIn(String header) {
    String name = header.replaceAll("\\[.*|<.*", "");
    for (Pattern way : STATED) {
      name = way.matcher(name).replaceAll("");
    }
    return name;
  }

  /**
   * Returns the maximum for each student's row. It is 100 where the export states none.
   *
   * @throws BadInput if one is stated, and is 0 or no number
   */
  static Map<Integer, Double> of(Columns columns, int column, List<String> warnings) {
    String header = columns.header(column);
    Optional<String> stated =
        PERCENTAGE.matcher(header).matches()
            ? Optional.of("100")
            : STATED.stream()
                .flatMap(way -> way.matcher(header).results())
                .map(found -> found.group(1))
                .findFirst();
    Optional<Integer> above =
        columns.pointsPossible.filter(row -> !columns.sheet.cell(row, column).isEmpty());
    Optional<Integer> beside = columnOfMaximums(columns, column);
    IntFunction<Double> maximum;
    // Canvas's row is what the import goes by, whatever the name of the work says.
    if (above.isPresent()) {
      maximum = row -> read(columns, header, columns.sheet.cell(above.get(), column), above.get());
    } else if (beside.isPresent()) {
      maximum = row -> inColumn(columns, header, beside.get(), row);
    } else if (stated.isPresent()) {
      maximum = row -> read(columns, header, stated.get(), columns.headerRow);
    } else {
      maximum = row -> 100.0;
      if (columns.pointsPossible.isEmpty() && NUMBER_IN_BRACKETS.matcher(header).matches()) {
        warnings.add(
            "the gradebook's column '"
                + header
                + "' is filled out of 100; if the number in brackets is its maximum, write that as in 'Monty /20'");
      }
    }
    return columns.students.stream().collect(Collectors.toMap(row -> row, maximum::apply));
  }

  /** Gradescope has "Monty - Max Points". Moodle's follows the grades, in any language. */
  private static Optional<Integer> columnOfMaximums(Columns columns, int column) {
    Pattern named =
        Pattern.compile(
            Pattern.quote(Words.plain(columns.header(column))) + " (" + Columns.MAXIMUM + ")");
    if (columns.participant >= 0) {
      int found = columns.find(Columns.MAXIMUM);
      return Optional.of(found >= 0 ? found : column + 1);
    }
    int found = columns.find(named);
    if (found >= 0) {
      return Optional.of(found);
    }
    boolean isNext = Columns.MAXIMUM.matcher(Words.plain(columns.header(column + 1))).matches();
    return isNext ? Optional.of(column + 1) : Optional.empty();
  }

  /** Someone who handed in nothing may have an empty cell there, and gets the others' maximum. */
  private static double inColumn(Columns columns, String header, int column, int row) {
    int stating =
        Stream.concat(Stream.of(row), columns.students.stream())
            .filter(each -> !columns.sheet.cell(each, column).isEmpty())
            .findFirst()
            .orElse(row);
    return read(columns, header, columns.sheet.cell(stating, column), stating);
  }

  /** Falling back on 100 for a maximum that is not understood would misgrade in silence. */
  private static double read(Columns columns, String header, String text, int row) {
    // Elsewhere 1.000 may be a thousand, but Moodle writes no separator of thousands.
    boolean unclear = columns.participant < 0 && text.matches(".*[.,][0-9]{3}");
    double most = Sheet.number(text).orElse(Double.NaN);
    if (unclear || Double.isNaN(most)) {
      throw columns.sheet.error(row, "the maximum grade, '" + text + "', is not a number");
    }
    if (most <= 0) {
      String message =
          "the maximum grade of '%s' is %s, so every grade would be 0; set its points, and export it again";
      throw columns.sheet.error(row, message.formatted(header, text));
    }
    return most;
  }
}
