package monty.grader.gradebook;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import monty.grader.result.Points;
import monty.grader.text.BadInput;
import monty.grader.text.Sheet;
import monty.grader.text.Words;

/** Chooses the column for the grades, and knows what each row's is out of. A guess is named. */
final class GradeColumn {
  private static final String NEW = "Monty";
  private static final String ADVICE = "; choose with --gradebook-column";
  private static final Pattern GRADE =
      Pattern.compile("grade|note|bewertung|calificacion|nota|valutazione|cijfer|ocena");

  private static final String DETAIL =
      "(notes|link|url|repo(sitory)?|team|group|partner|status|date|days|late.*|time|submitted|"
          + Columns.MAXIMUM
          + ")";

  /** Headers of columns that are about the work, and hold something else than its grades. */
  private static final Pattern NO_GRADES =
      Pattern.compile(
          String.join(
              "|",
              ".*(feedback|[ck]omment|remark|remarque|bemerkung|observa|(current|final) (score|points|grade)).*",
              ".* " + DETAIL,
              "(.* )?" + DETAIL + " (on|for|to|of|about) .*"));

  /** Headers of columns whose numbers are names. */
  private static final Pattern LABELS =
      Pattern.compile(
          "(.* )?(se[ck]+[tc]ion|gr(ou|u|oe)p|team|class|klasse|cohort|period|room)\\p{L}{0,2}");

  private static final Pattern OTHER_SCALE =
      Pattern.compile(
          "(?i).*(\\[Total Pts: .* (Letter|Text|Complete/Incomplete)\\]|\\(Letter\\)).*");
  private static final Pattern END_OF_LINE = Pattern.compile("end of line indicator");
  private static final Pattern BRIGHTSPACE = Pattern.compile(END_OF_LINE + "|org ?defined ?id");

  /** What a header may have besides "monty", and still be sure to mean this assignment. */
  private static final Pattern USUAL_WORDS =
      Pattern.compile(
          "monty|interpreter|bytecodes?|project|assignment|homework|hw|lab|the|c|0x19|[0-9]+|real|percentage|points|grade");

  final int index;

  private final Columns columns;
  private final Sheet sheet;
  private final List<String> warnings;
  private final Map<Integer, Double> maximums;

  GradeColumn(Columns columns, Optional<String> name, List<String> warnings) {
    this.columns = columns;
    this.sheet = columns.sheet;
    this.warnings = warnings;
    index =
        name.map(this::named).orElseGet(() -> columns.participant >= 0 ? ofWorksheet() : usual());
    if (OTHER_SCALE.matcher(header(index)).matches()) {
      throw new BadInput(
          sheet.file, "the column '" + header(index) + "' does not take numbers" + ADVICE);
    }
    maximums = Scale.of(columns, index, warnings);
    columns
        .pointsPossible
        .filter(row -> sheet.cell(row, index).isEmpty())
        .ifPresent(row -> sheet.set(row, index, Points.format(maximum(columns.students.get(0)))));
  }

  String header() {
    return header(index);
  }

  double maximum(int row) {
    return Objects.requireNonNull(maximums.get(row));
  }

  /** Whether the export writes decimals with a comma. A section named 1,2 says nothing of that. */
  boolean hasDecimalCommas() {
    // Where commas also part the cells, one in a number is less to be expected.
    String usual = sheet.separator == ',' ? "[0-9]+,[0-9]{2}" : "[0-9]+(,[0-9]+)?";
    for (int i : where(column -> !LABELS.matcher(columns.headers.get(column)).matches())) {
      List<String> numbers =
          sheet.filledRows().stream()
              .filter(row -> row > columns.headerRow)
              .map(row -> sheet.cell(row, i))
              .filter(cell -> cell.matches(".*[0-9].*"))
              .toList();
      boolean ofGrades =
          i == index || isAssignment(i) || (columns.participant >= 0 && i == index + 1);
      if (numbers.stream().anyMatch(cell -> cell.matches("[0-9]+,[0-9]+"))
          && (ofGrades || numbers.stream().allMatch(cell -> cell.matches(usual)))) {
        return true;
      }
    }
    return false;
  }

  private boolean isAssignment(int column) {
    return Columns.CANVAS_ASSIGNMENT.matcher(header(column)).matches()
        || Scale.isStatedIn(header(column));
  }

  private int named(String name) {
    String wanted = Words.plain(name);
    return only(i -> columns.headers.get(i).equals(wanted))
        .or(() -> only(i -> columns.headers.get(i).startsWith(wanted + " ")))
        .orElseGet(
            () -> {
              warnings.add("the gradebook has no column '" + name + "', so one is added");
              return add(name);
            });
  }

  /** Its import reads only its own column, which comes just before the maximum in any language. */
  private int ofWorksheet() {
    String unclear = "it is a Moodle worksheet, and its column of grades is not clear";
    return only(i -> GRADE.matcher(columns.headers.get(i)).matches())
        .or(() -> only(this::isFollowedByAMaximum))
        .orElseThrow(() -> new BadInput(sheet.file, unclear + ADVICE));
  }

  private boolean isFollowedByAMaximum(int column) {
    Predicate<String> isTheMaximum =
        cell ->
            cell.matches("[1-9][0-9]*([.,][0-9]+)?")
                && cell.equals(sheet.cell(columns.students.get(0), column + 1));
    return column > columns.participant + 1
        && all(column, cell -> cell.isEmpty() || Sheet.number(cell).isPresent())
        && all(column + 1, isTheMaximum);
  }

  /** A column that may hold other work's grades is never taken: a new one is added. */
  private int usual() {
    IntPredicate forGrades =
        i -> !NO_GRADES.matcher(Words.plain(Scale.nameIn(header(i)))).matches();
    IntPredicate mentions = forGrades.and(i -> columns.headers.get(i).contains("monty"));
    IntPredicate general = i -> GRADE.matcher(Words.plain(Scale.nameIn(header(i)))).matches();
    IntPredicate empty = i -> all(i, cell -> Gradebook.isVacant(cell));
    List<Integer> assignments = where(this::isAssignment);
    IntPredicate loneAssignment = i -> assignments.equals(List.of(i));
    List<IntPredicate> likeliestFirst =
        List.of(
            mentions.and(this::hasUsualName),
            where(mentions).size() > 1 ? mentions : mentions.and(empty),
            general.and(empty),
            loneAssignment.and(empty).and(forGrades));
    for (IntPredicate choice : likeliestFirst) {
      int found = only(choice).orElse(-1);
      if (found < 0) {
        continue;
      }
      if (!hasUsualName(found) && !general.test(found) && !isAssignment(found)) {
        warn(found, "is taken for the grades, but may be for something else" + ADVICE);
      }
      return found;
    }
    for (int other : where(mentions.or(general))) {
      warn(
          other,
          "has grades and may be other work's, so it is left alone; to fill it, name it with --gradebook-column");
    }
    return add(NEW);
  }

  private boolean hasUsualName(int column) {
    return Words.of(Scale.nameIn(header(column))).stream().allMatch(USUAL_WORDS.asMatchPredicate());
  }

  private void warn(int column, String remark) {
    warnings.add("the gradebook's column '" + header(column) + "' " + remark);
  }

  private int add(String name) {
    if (columns.participant >= 0) {
      throw new BadInput(
          sheet.file,
          "it has no column '" + name + "', and Moodle would ignore a new one" + ADVICE);
    }
    // Brightspace's import ignores a column of another name, or after the end of the line.
    boolean needsSuffix =
        columns.find(BRIGHTSPACE) >= 0 && !Words.plain(name).endsWith("points grade");
    return sheet.addColumn(
        columns.headerRow, needsSuffix ? name + " Points Grade" : name, columns.find(END_OF_LINE));
  }

  private Optional<Integer> only(IntPredicate test) {
    List<Integer> found = where(test);
    if (found.size() > 1) {
      throw new BadInput(
          sheet.file,
          "the grades could go in "
              + found.stream().map(i -> "'" + header(i) + "'").collect(Collectors.joining(" or "))
              + ADVICE);
    }
    return found.stream().findFirst();
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, columns.headers.size()).filter(test).boxed().toList();
  }

  private boolean all(int column, Predicate<String> test) {
    return columns.students.stream().allMatch(row -> test.test(sheet.cell(row, column)));
  }

  private String header(int column) {
    return columns.header(column);
  }
}
