package monty.grader.gradebook;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import monty.grader.result.Person;
import monty.grader.result.Student;
import monty.grader.text.Words;

/**
 * Finds whom a teacher means by a name, an id, a login, an e-mail or a folder. It never guesses.
 */
final class NameLookup {
  private final ClassList list;
  private final KeyIndex<Student> bySource = new KeyIndex<>();
  private final KeyIndex<Student> byBareSource = new KeyIndex<>();
  private final KeyIndex<Student> byNameOrId = new KeyIndex<>();
  private final KeyIndex<Student> byWords = new KeyIndex<>();

  /**
   * What a text stands for.
   *
   * @param people the authors of one submission, or some of them; or someone who handed in nothing
   * @param doubt why it leads to no submission
   */
  record Found(List<Author> people, String doubt) {
    static Found nobody(String doubt) {
      return new Found(List.of(), doubt);
    }

    boolean hasSubmission() {
      return !people.isEmpty() && people.get(0).submission() != null;
    }
  }

  NameLookup(ClassList list) {
    this.list = list;
    for (Student each : list.submissions()) {
      bySource.add(Roster.key(each.source()), each);
      bySource.add(
          Roster.key(Objects.requireNonNullElse(each.originOrUsual().repository(), "")), each);
      byBareSource.add(Roster.bareKey(each.source()), each);
      byNameOrId.add(Roster.key(each.name()), each);
      byNameOrId.add(Roster.key(Objects.requireNonNullElse(each.id(), "")), each);
      byWords.add(RowFinder.sortedWords(each.name()), each);
    }
  }

  /**
   * A submission's folder, file or repository means all its authors, even if it is named after one.
   */
  Found find(String text) {
    Set<Student> folders = bySource.get(Roster.key(text));
    if (folders.isEmpty()) {
      folders = byBareSource.get(Roster.bareKey(text));
    }
    if (!folders.isEmpty()) {
      return authorsOfOnly(folders);
    }
    if (list.rowsFitting(text) > 1) {
      return Found.nobody("fits " + list.rowsFitting(text) + " rows of the gradebook");
    }
    Author wanted = list.identify(new Person(text, null, null), null);
    List<Author> people = list.matching(wanted);
    Set<Student> submissions = new HashSet<>(byNameOrId.get(Roster.key(text)));
    people.forEach(each -> submissions.add(each.submission()));
    if (submissions.isEmpty()) {
      submissions.addAll(byWords.get(RowFinder.sortedWords(text)));
    }
    Found whole = authorsOfOnly(submissions);
    if (submissions.isEmpty()) {
      return new Found(List.of(wanted), whole.doubt());
    }
    if (submissions.size() == 1 && !people.isEmpty()) {
      return people.size() == 1
          ? new Found(people, "")
          : Found.nobody("names several members of a team");
    }
    return whole.hasSubmission() && whole.people().stream().allMatch(wanted::contradicts)
        ? Found.nobody("names one student's submission and another's row of the gradebook")
        : whole;
  }

  /** Whether a text that was taken for a team would also fit one of its members. */
  boolean isTeamAndMember(String text, Found found) {
    return found.people().size() > 1
        && list.matching(list.identify(new Person(text, null, null), null)).stream()
            .anyMatch(found.people()::contains);
  }

  private Found authorsOfOnly(Set<Student> submissions) {
    return submissions.size() == 1
        ? new Found(
            list.authorsOf(submissions.iterator().next()), "names work that has been replaced")
        : Found.nobody("names " + Words.count(submissions.size(), "submission"));
  }
}
