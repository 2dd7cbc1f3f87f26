package monty.grader.gradebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import monty.grader.result.Origin;
import monty.grader.result.Person;
import monty.grader.result.Student;
import org.jspecify.annotations.Nullable;

/**
 * A student, with all that the download, the roster and the gradebook say of who they are.
 *
 * @param submission null if they handed in nothing
 * @param row theirs in the gradebook
 * @param doubt why there is no row
 */
public record Author(
    Person person, @Nullable Student submission, Optional<Integer> row, String doubt) {
  static Author of(Person person, @Nullable Student submission, RowFinder.Match match) {
    return new Author(person, submission, match.rows().stream().findFirst(), match.doubt());
  }

  /** Returns what they go by, the surest first. Two authors who share one may be the same. */
  List<String> keys() {
    List<String> keys = exactKeys();
    Optional.of(RowFinder.sortedWords(person.name()))
        .filter(words -> !words.isEmpty())
        .ifPresent(words -> keys.add("words " + words));
    return keys;
  }

  /** Whether more than the words of their names says that they are the same. */
  boolean isSurely(Author other) {
    return !contradicts(other) && !Collections.disjoint(exactKeys(), other.exactKeys());
  }

  /** Whether they are known to be two people, such as namesakes. */
  boolean contradicts(Author other) {
    if (row.isPresent() && other.row.isPresent()) {
      return !row.equals(other.row);
    }
    if (person.email() != null && person.email().equalsIgnoreCase(other.person.email())) {
      return false;
    }
    if (person.id() != null && other.person.id() != null && idKind() == other.idKind()) {
      return !idKey().equals(other.idKey());
    }
    return person.email() != null && other.person.email() != null;
  }

  private List<String> exactKeys() {
    List<String> keys = new ArrayList<>();
    if (submission != null) {
      keys.add("source " + submission.source() + "/" + person.name());
    }
    row.ifPresent(number -> keys.add("row " + number));
    Optional.ofNullable(person.email()).ifPresent(email -> keys.add(textKey(email)));
    idKey().ifPresent(keys::add);
    keys.add(textKey(person.name()));
    return keys;
  }

  /** A platform's own number means nothing elsewhere, and Moodle gives a group a person's too. */
  private Optional<String> idKey() {
    String id = person.id();
    if (id == null) {
      return Optional.empty();
    }
    String exact = idKind() + " " + id;
    return Optional.of(
        switch (idKind()) {
          case GENERAL -> textKey(id);
          case PLATFORM, PRIVATE -> exact;
          case PARTICIPANT ->
              exact + " " + RowFinder.sortedWords(Objects.requireNonNull(submission).name());
        });
  }

  private Origin.IdKind idKind() {
    return submission == null ? Origin.IdKind.GENERAL : submission.originOrUsual().idKind();
  }

  /** A roster or a folder's name may hold a name, an id, a login or an e-mail. */
  private static String textKey(String text) {
    return "text " + Roster.key(text);
  }
}
