package monty.grader.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.result.Person;
import monty.grader.text.BadInput;
import monty.grader.text.Sheet;
import monty.grader.text.Words;

/** Finds a gradebook's header, its students' rows, and the columns that say who they are. */
final class Columns {
  static final Pattern CANVAS_ASSIGNMENT = Pattern.compile(".*\\([0-9]+\\)");

  /** What a row or a column of maximums is called. */
  static final Pattern MAXIMUM =
      Pattern.compile(
          "max(imum)?( ?(points|pts|grade|score|marks?))?|points possible|possible points|out of");

  private static final Pattern FULL_NAME = Pattern.compile("student|(full |student )?name");
  private static final Pattern FIRST_NAME = Pattern.compile("(first|given) ?name");
  private static final Pattern LAST_NAME = Pattern.compile("(last|family) ?name|surname");
  static final Pattern ID =
      Pattern.compile(
          "id|sis (user|login) id|integration id|id number|(student|user) id|sid|org ?defined ?id|username|e ?mail( address)?");
  private static final Pattern IDENTIFIER = Pattern.compile("id|ident\\p{L}*|kennung");
  private static final Pattern GROUP = Pattern.compile("gr(ou|u|oe)p\\p{L}{0,2}");
  private static final Pattern STATUS = Pattern.compile("status|statut|stato|estado|estat|etat");

  /**
   * The second part of a status, as in "Submitted for grading - 2 days 3 hours late". In any
   * language it is a span of time, where an extension has a date and "overdue" a colon.
   */
  private static final Pattern LATE =
      Pattern.compile("[^0-9]+? - ([^-:0-9]*[0-9]{1,3} [^-:0-9]+){1,2}( - .*| -)?");

  private static final Pattern PARTICIPANT = Pattern.compile("(\\p{L}{2}[^0-9@]*)([0-9]+)");

  final Sheet sheet;
  final int headerRow;

  /** In lower case, without accents or punctuation. */
  final List<String> headers;

  final List<Integer> students;
  final Optional<Integer> pointsPossible;

  /** The column of "Participant 12" in a Moodle assignment's worksheet; else -1. */
  final int participant;

  /** The students' rows that a stray separator has made longer than the header and than others. */
  final List<Integer> shifted;

  private final List<Integer> names;

  Columns(Sheet sheet) {
    this.sheet = sheet;
    // A title or a row of groupings may stand above the headers.
    List<Integer> wide =
        sheet.filledRows().stream()
            .filter(row -> sheet.cells(row).stream().filter(cell -> !cell.isEmpty()).count() > 1)
            .toList();
    headerRow =
        wide.stream()
            .limit(5)
            .filter(row -> sheet.cells(row).stream().anyMatch(Columns::isAKnownHeader))
            .findFirst()
            .or(() -> wide.stream().findFirst())
            .orElseThrow(
                () -> new BadInput(sheet.file, "no row of headers; is it a gradebook's export?"));
    headers = new ArrayList<>(sheet.cells(headerRow).stream().map(Words::plain).toList());
    List<Integer> body = sheet.filledRows().stream().filter(row -> row > headerRow).toList();
    pointsPossible =
        body.stream()
            .filter(this::isLabelledAsMaximums)
            .findFirst()
            .or(() -> unlabelledPoints(body));
    List<Integer> people =
        body.stream().filter(row -> !pointsPossible.equals(Optional.of(row))).toList();
    participant =
        headers.contains("student")
            ? -1
            : IntStream.range(0, headers.size())
                .filter(column -> numbersParticipants(column, people))
                .findFirst()
                .orElse(-1);
    names = nameColumns();
    students =
        people.stream()
            .filter(
                row ->
                    !name(row).isEmpty()
                        || !ids(row).isEmpty()
                        || !sheet.cell(row, participant).isEmpty())
            .toList();
    if (students.isEmpty()) {
      throw new BadInput(sheet.file, "it lists no students; is it a gradebook's export?");
    }
    int narrowest = students.stream().mapToInt(row -> sheet.cells(row).size()).min().orElseThrow();
    shifted =
        students.stream()
            .filter(row -> sheet.cells(row).size() > Math.max(narrowest, headers.size()))
            .toList();
  }

  /** A comment may say "maximum" too, but not in a row's first cell. A lone "Max" is a student. */
  private boolean isLabelledAsMaximums(int row) {
    List<String> cells =
        sheet.cells(row).stream().map(Words::plain).filter(cell -> !cell.isEmpty()).toList();
    return cells.contains("points possible")
        || cells.stream()
            .limit(1)
            .anyMatch(first -> !first.equals("max") && MAXIMUM.matcher(first).matches());
  }

  /** In any language, Canvas puts the maximums above the students, in a row without an ID. */
  private Optional<Integer> unlabelledPoints(List<Integer> body) {
    int id = headers.indexOf("id");
    List<Integer> above = body.stream().takeWhile(row -> sheet.cell(row, id).isEmpty()).toList();
    return above.stream()
        .filter(row -> above.size() < body.size())
        .filter(
            row ->
                IntStream.range(0, headers.size())
                    .anyMatch(
                        column ->
                            CANVAS_ASSIGNMENT.matcher(sheet.cell(headerRow, column)).matches()
                                && Sheet.number(sheet.cell(row, column)).isPresent()))
        .findFirst();
  }

  /** Moodle's headers may be in any language, so this goes by the cells too. */
  private boolean numbersParticipants(int column, List<Integer> rows) {
    String header = headers.get(column);
    boolean likely =
        IDENTIFIER.matcher(header).matches()
            || (column == 0
                && Stream.of(FULL_NAME, FIRST_NAME, LAST_NAME, ID)
                    .noneMatch(known -> known.matcher(header).matches()));
    return likely
        && 2
                * rows.stream()
                    .filter(row -> PARTICIPANT.matcher(sheet.cell(row, column)).matches())
                    .count()
            > rows.size();
  }

  private List<Integer> nameColumns() {
    if (find(FULL_NAME) >= 0 || (find(FIRST_NAME) >= 0 && find(LAST_NAME) >= 0)) {
      return find(FULL_NAME) >= 0
          ? List.of(find(FULL_NAME))
          : List.of(find(LAST_NAME), find(FIRST_NAME));
    }
    // In another language they are where Moodle puts them. With anonymous marking there are none.
    List<Integer> usual = participant >= 0 ? List.of(participant + 1) : List.of(1, 0);
    Predicate<Integer> holdsAName =
        column -> column < headers.size() && !headers.get(column).equals("status") && !isId(column);
    return usual.stream().allMatch(holdsAName) ? usual : List.of();
  }

  /** Returns it as it is written. */
  String header(int column) {
    return sheet.cell(headerRow, column);
  }

  int find(Pattern header) {
    return IntStream.range(0, headers.size())
        .filter(column -> header.matcher(headers.get(column)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Returns it with the surname first, where the sheet says which that is. */
  String name(int row) {
    return names.stream()
        .map(column -> sheet.cell(row, column))
        .collect(Collectors.joining(" "))
        .strip();
  }

  List<String> ids(int row) {
    return IntStream.range(0, headers.size())
        .filter(column -> isId(column) || sheet.cell(row, column).matches("\\S+@\\S+"))
        .mapToObj(column -> id(sheet.cell(row, column)))
        .filter(id -> !id.isEmpty())
        .toList();
  }

  /** Returns the id that the platform itself gives, which is empty if there is no such column. */
  String platformId(int row) {
    return participant >= 0 ? "" : id(sheet.cell(row, headers.indexOf("id")));
  }

  Optional<MatchResult> participant(int row) {
    return PARTICIPANT.matcher(sheet.cell(row, participant)).results().findFirst();
  }

  String group(int row) {
    return Words.plain(sheet.cell(row, find(GROUP)));
  }

  boolean isLate(int row) {
    return participant >= 0 && LATE.matcher(sheet.cell(row, find(STATUS))).matches();
  }

  /** With anonymous marking, the id is all the name that there is. */
  Person person(int row) {
    String id =
        Stream.concat(Stream.of(sheet.cell(row, participant)), ids(row).stream())
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    return new Person(name(row).isEmpty() ? id : name(row), id.isEmpty() ? null : id, null);
  }

  String describe(int row) {
    return "row " + (row + 1) + ", " + person(row).name();
  }

  private boolean isId(int column) {
    return column != participant && ID.matcher(headers.get(column)).matches();
  }

  /** Brightspace writes a # before each, and a spreadsheet may make 11.0 of 11. */
  static String id(String text) {
    return text.strip()
        .replaceFirst("^#", "")
        .replaceFirst("^([0-9]+)[.,]0$", "$1")
        .toLowerCase(Locale.ROOT);
  }

  private static boolean isAKnownHeader(String cell) {
    return Stream.of(FULL_NAME, LAST_NAME, ID, IDENTIFIER)
        .anyMatch(known -> known.matcher(Words.plain(cell)).matches());
  }
}
