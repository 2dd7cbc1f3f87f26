package monty.grader.gradebook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import monty.grader.result.Adjustment;
import monty.grader.result.Person;
import monty.grader.result.Student;
import monty.grader.text.BadInput;
import monty.grader.text.Words;

/** A teacher's late penalties and overrides. */
public final class Adjustments {
  private static final String EITHER = "change or score";

  private final Path file;
  private final List<Adjustment> all = new ArrayList<>();

  /**
   * Reads the file. Where one column holds both, a number with a sign is a change.
   *
   * @throws BadInput if a row is not clear
   */
  public Adjustments(Path file) {
    this.file = file;
    Table table = new Table(file, "student", EITHER, "reason");
    for (int row : table.rows) {
      List<String> given =
          Stream.of("change", "score", EITHER)
              .filter(header -> !table.cell(row, header).isEmpty())
              .toList();
      if (given.size() != 1 || table.cell(row, "student").isEmpty()) {
        throw table.sheet.error(row, "it needs a student, and either a change or a score");
      }
      String text = table.cell(row, given.get(0)).replaceFirst(" ?%$", "");
      boolean replaces =
          given.get(0).equals(EITHER) ? text.matches("[0-9.].*") : given.get(0).equals("score");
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
      all.add(
          new Adjustment(
              table.cell(row, "student"), amount, replaces, table.cell(row, "reason"), false));
    }
  }

  /**
   * Returns each submission's by its source. One that fits no submission, or several, is a warning.
   */
  public Map<String, List<Adjustment>> assign(
      List<Student> submissions,
      Roster roster,
      Optional<Gradebook> gradebook,
      List<String> warnings) {
    Map<String, Set<Student>> owners = new HashMap<>();
    Map<String, Integer> teamSizes = new HashMap<>();
    for (Student student : submissions) {
      Set<Integer> rows = gradebook.map(book -> book.rowsOf(student)).orElse(Set.of());
      List<Person> authors = roster.authorsOf(student);
      teamSizes.put(student.source(), Math.max(rows.size(), authors.size()));
      Stream.of(
              Roster.keysOf(student),
              Stream.of(RowFinder.sortedWords(student.name())),
              authors.stream().flatMap(Adjustments::keysOf),
              rows.stream().map(row -> "\0" + row))
          .flatMap(keys -> keys)
          .forEach(key -> owners.computeIfAbsent(key, first -> new HashSet<>()).add(student));
    }
    Map<String, List<Adjustment>> assigned = new HashMap<>();
    for (Adjustment each : all) {
      Optional<Integer> row = gradebook.flatMap(book -> book.rowOf(each.student()));
      List<String> keys =
          List.of(
              Roster.key(each.student()),
              row.map(number -> "\0" + number).orElse("\0"),
              RowFinder.sortedWords(each.student()));
      Set<Student> fitting =
          keys.stream().map(owners::get).filter(Objects::nonNull).findFirst().orElse(Set.of());
      if (fitting.size() == 1) {
        Student owner = fitting.iterator().next();
        boolean member =
            row.isPresent()
                || roster.authorsOf(owner).stream()
                    .flatMap(Adjustments::keysOf)
                    .anyMatch(keys::contains);
        boolean alone =
            member
                && teamSizes.getOrDefault(owner.source(), 0) > 1
                && !keys.get(0).equals(Roster.key(owner.source()));
        assigned
            .computeIfAbsent(owner.source(), first -> new ArrayList<>())
            .add(
                new Adjustment(
                    each.student(), each.amount(), each.replaces(), each.reason(), alone));
      } else {
        warnings.add(
            file
                + ": '"
                + each.student()
                + "' names "
                + Words.count(fitting.size(), "submission")
                + ", so that row is not applied");
      }
    }
    return assigned;
  }

  private static Stream<String> keysOf(Person person) {
    return Stream.concat(
        Stream.of(person.name(), person.id(), person.email())
            .filter(Objects::nonNull)
            .map(Roster::key),
        Stream.of(RowFinder.sortedWords(person.name())));
  }
}
