package monty.grader.gradebook;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import monty.grader.result.Origin;
import monty.grader.result.Person;
import monty.grader.result.Student;
import monty.grader.text.Words;

/** Finds people among the rows of a gradebook, by id and by name. It never guesses. */
final class RowFinder {
  private final Columns columns;
  private final KeyIndex<Integer> byId = new KeyIndex<>();
  private final KeyIndex<Integer> byPlatformId = new KeyIndex<>();
  private final KeyIndex<Integer> byParticipant = new KeyIndex<>();
  private final KeyIndex<Integer> byGroup = new KeyIndex<>();
  private final KeyIndex<Integer> byName = new KeyIndex<>();

  /**
   * What a search gave.
   *
   * @param doubt why there are no rows
   */
  record Match(Set<Integer> rows, String doubt) {
    static final Match NO_GRADEBOOK = none("");

    static Match of(Set<Integer> candidates) {
      return new Match(
          candidates.size() == 1 ? candidates : Set.of(),
          candidates.isEmpty() ? "not in the gradebook" : "fits " + candidates.size() + " rows");
    }

    static Match none(String doubt) {
      return new Match(Set.of(), doubt);
    }
  }

  RowFinder(Columns columns) {
    this.columns = columns;
    for (int row : columns.students) {
      columns.ids(row).forEach(id -> byId.add(id, row));
      byPlatformId.add(columns.platformId(row), row);
      byGroup.add(columns.group(row), row);
      columns
          .participant(row)
          .ifPresent(
              found -> {
                byParticipant.add(found.group(2), row);
                byId.add(Columns.id(found.group()), row);
              });
      byName.add(sortedWords(columns.name(row)), row);
      // Canvas names its downloads by surname and first name, run together.
      byName.add(String.join("", Words.of(columns.name(row))), row);
    }
  }

  /** Returns the members of the Moodle group that a download names; nobody if it names none. */
  List<Author> groupOf(Student student) {
    if (student.originOrUsual().idKind() != Origin.IdKind.PARTICIPANT) {
      return List.of();
    }
    return byGroup.get(Words.plain(student.name())).stream()
        .map(row -> new Author(columns.person(row), student, Optional.of(row), ""))
        .toList();
  }

  List<Author> allBut(Set<Integer> taken) {
    return columns.students.stream()
        .filter(row -> !taken.contains(row))
        .map(row -> new Author(columns.person(row), null, Optional.of(row), ""))
        .toList();
  }

  /** Finds the one student whom a download names. */
  Match find(Student student) {
    String id = Columns.id(Objects.requireNonNullElse(student.id(), student.name()));
    Set<Integer> named = byName.get(sortedWords(student.name()));
    return switch (student.originOrUsual().idKind()) {
      case GENERAL -> Match.of(agreed(byId.get(id), named));
      case PRIVATE ->
          Match.of(
              named.size() > 1 && !Collections.disjoint(named, byId.get(id))
                  ? agreed(byId.get(id), named)
                  : named);
      case PLATFORM ->
          byPlatformId.isEmpty() || !byPlatformId.get(id).isEmpty()
              ? Match.of(agreed(byPlatformId.get(id), named))
              : Match.none(
                  named.isEmpty() ? "not in the gradebook" : "the row of that name has another ID");
      case PARTICIPANT -> participant(student, id, named);
    };
  }

  Match find(Person person) {
    Predicate<String> isAnother =
        name -> !name.isEmpty() && Collections.disjoint(Words.of(name), Words.of(person.name()));
    if (person.id() != null
        && byEmail(person).isEmpty()
        && byId.get(Columns.id(person.id())).stream().map(columns::name).anyMatch(isAnother)) {
      return Match.none("its id is that of someone with another name");
    }
    return Match.of(fitting(person));
  }

  /** Returns every row that may be theirs. */
  Set<Integer> fitting(Person person) {
    Set<Integer> identified =
        agreed(
            byId.get(Columns.id(Objects.requireNonNullElse(person.id(), person.name()))),
            byEmail(person));
    return agreed(identified, byName.get(sortedWords(person.name())));
  }

  private Set<Integer> byEmail(Person person) {
    return byId.get(Columns.id(Objects.requireNonNullElse(person.email(), "")));
  }

  /** The number in a team's folder is the group's, and may be some other participant's as well. */
  private Match participant(Student student, String number, Set<Integer> named) {
    Set<Integer> numbered = byParticipant.get(number);

    if (numbered.stream().allMatch(row -> isNamed(row, Words.of(student.name())))) {
      return Match.of(numbered.isEmpty() ? named : numbered);
    }
    return Match.none(
        "its number is that of "
            + columns.describe(numbered.iterator().next())
            + ", whose name disagrees");
  }

  /**
   * A folder may have the group before the name; with anonymous marking, it has only "Participant".
   */
  private boolean isNamed(int row, List<String> words) {
    List<String> own = Words.of(columns.name(row));
    return (!own.isEmpty() && words.containsAll(own))
        || columns
            .participant(row)
            .filter(
                found ->
                    Words.of(found.group(1)).equals(words) || Words.of(found.group()).equals(words))
            .isPresent();
  }

  /** Where two ways of finding someone disagree, all their rows stand, and so none is taken. */
  private static Set<Integer> agreed(Set<Integer> one, Set<Integer> other) {
    Set<Integer> rows = new TreeSet<>(one);
    if (Collections.disjoint(one, other)) {
      rows.addAll(other);
    } else {
      rows.retainAll(other);
    }
    return rows;
  }

  static String sortedWords(String name) {
    return Words.of(name).stream().sorted().collect(Collectors.joining(" "));
  }
}
