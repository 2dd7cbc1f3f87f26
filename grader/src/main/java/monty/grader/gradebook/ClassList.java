package monty.grader.gradebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.result.Person;
import monty.grader.result.Student;
import org.jspecify.annotations.Nullable;

/**
 * Says who is behind each submission of a class. The roster, the adjustments, the gradebook and the
 * feedback all go by it, so that they agree on who a student is.
 */
public final class ClassList {
  private final Roster roster;
  private final Optional<RowFinder> rows;
  private final Map<Student, List<Author>> authors = new LinkedHashMap<>();
  private final KeyIndex<Author> byKey = new KeyIndex<>();
  private final Map<Author, Author> replacedBy = new LinkedHashMap<>();
  private final List<Author> unclear = new ArrayList<>();

  /** Someone whose work is in several downloads is an author only in the last of them. */
  public ClassList(List<Student> submissions, Roster roster, Optional<Gradebook> gradebook) {
    this.roster = roster;
    rows = gradebook.map(Gradebook::finder);
    submissions.forEach(each -> authors.put(each, new ArrayList<>(listedFor(each))));
    authors.keySet().stream()
        .collect(Collectors.groupingBy(Student::download, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(this::addDownload);
  }

  private void addDownload(List<Student> download) {
    List<Author> all = download.stream().flatMap(each -> authorsOf(each).stream()).toList();
    for (Author later : all) {
      List<Author> earlier = matching(later);
      if (earlier.size() == 1) {
        replacedBy.put(earlier.get(0), later);
      } else if (!earlier.isEmpty()) {
        unclear.add(later);
      }
    }
    for (Author replaced : replacedBy.keySet()) {
      Objects.requireNonNull(authors.get(replaced.submission())).remove(replaced);
    }
    for (Author author : all) {
      author.keys().forEach(key -> byKey.add(key, author));
    }
  }

  public List<Student> submissions() {
    return List.copyOf(authors.keySet());
  }

  /** Returns those whose grade a submission gives. It need not be of this class. */
  public List<Author> authorsOf(Student submission) {
    return authors.containsKey(submission)
        ? List.copyOf(authors.get(submission))
        : listedFor(submission);
  }

  /** Returns the people of the gradebook who are the authors of no submission. */
  public List<Author> withoutWork() {
    List<Author> all = authors.values().stream().flatMap(List::stream).toList();
    Set<Integer> taken =
        all.stream().flatMap(each -> each.row().stream()).collect(Collectors.toSet());
    return rows.map(finder -> finder.allBut(taken)).orElse(List.of());
  }

  /** Returns each author of work that a later download has replaced, and who they are there. */
  public Map<Author, Author> replaced() {
    return replacedBy;
  }

  /** Returns the authors in a later download who fit several in an earlier one. */
  public List<Author> unclear() {
    return unclear;
  }

  /** Returns who someone of another list, such as an earlier report's, is in this one. */
  public Optional<Author> counterpart(Author author, ClassList theirs) {
    List<Author> found = matching(author);
    // Someone who was in that list as themselves does not stand in for a name that is alike.
    return found.stream()
        .filter(only -> found.size() == 1)
        .filter(
            only ->
                only.isSurely(author) || theirs.matching(only).stream().noneMatch(only::isSurely))
        .findFirst();
  }

  /**
   * Whether two submissions have an author in common, or one is named as an author of the other.
   */
  public boolean arePartners(Student one, Student other) {
    Function<Student, Stream<Author>> people =
        each -> Stream.concat(authorsOf(each).stream(), Stream.of(uploader(each)));
    BiPredicate<Author, Author> mayBeOne =
        (first, second) ->
            !first.contradicts(second) && !Collections.disjoint(first.keys(), second.keys());
    return (hasNamedAuthors(one) || hasNamedAuthors(other))
        && people
            .apply(one)
            .anyMatch(
                first -> people.apply(other).anyMatch(second -> mayBeOne.test(first, second)));
  }

  /** Whether the roster or the download says who made it, beyond the submission's own name. */
  boolean hasNamedAuthors(Student submission) {
    return !listedFor(submission).equals(List.of(uploader(submission)));
  }

  /** Returns those who share the surest key with them that anyone does. */
  List<Author> matching(Author author) {
    for (String key : author.keys()) {
      List<Author> found = new ArrayList<>(byKey.get(key));
      found.removeIf(each -> replacedBy.containsKey(each) || each.contradicts(author));
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** Finds a person's row. */
  Author identify(Person person, @Nullable Student submission) {
    return Author.of(
        person,
        submission,
        rows.map(finder -> finder.find(person)).orElse(RowFinder.Match.NO_GRADEBOOK));
  }

  /** Counts the gradebook's rows that a name, an id, a login or an e-mail may stand for. */
  int rowsFitting(String text) {
    return rows.map(finder -> finder.fitting(new Person(text, null, null)).size()).orElse(0);
  }

  /** Returns whoever the download names, whatever the roster says. A Moodle group has several. */
  private List<Author> asDownloaded(Student submission) {
    List<Person> members = submission.originOrUsual().members();
    if (!members.isEmpty()) {
      return members.stream().map(member -> identify(member, submission)).toList();
    }
    List<Author> group = rows.map(finder -> finder.groupOf(submission)).orElse(List.of());
    return group.isEmpty() ? List.of(uploader(submission)) : group;
  }

  /** Returns the one person whom a submission is named after. */
  Author uploader(Student submission) {
    Person named = new Person(submission.name(), submission.id(), null);
    return Author.of(
        named,
        submission,
        rows.map(finder -> finder.find(submission)).orElse(RowFinder.Match.NO_GRADEBOOK));
  }

  /**
   * Returns all its authors, with later work or not. The roster's word comes before the download's.
   */
  public List<Author> listedFor(Student submission) {
    List<Author> downloaded = asDownloaded(submission);
    Map<Object, Author> named = new LinkedHashMap<>();
    for (String name : roster.namesFor(submission)) {
      Author author = identify(new Person(name, null, null), submission);
      named.putIfAbsent(author.row().isPresent() ? author.row() : Roster.key(name), author);
    }
    if (named.size() == 1 && downloaded.size() == 1) {
      // It is one person under two names, and their next upload will have only the download's.
      Author author = named.values().iterator().next();
      Person known = downloaded.get(0).person();
      return List.of(
          new Author(
              new Person(author.person().name(), known.id(), known.email()),
              submission,
              author.row(),
              author.doubt()));
    }
    return named.isEmpty() ? downloaded : List.copyOf(named.values());
  }
}
