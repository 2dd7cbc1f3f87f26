package monty.grader.classroom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import monty.grader.gradebook.Author;
import monty.grader.gradebook.ClassList;
import monty.grader.intake.Submission;
import monty.grader.result.Origin;
import monty.grader.result.Person;
import monty.grader.result.Student;
import monty.grader.text.Digest;

/** For a second chance, finds each author's work that was on time, and puts their last after it. */
final class WorkPairer {
  private final ClassList list;
  private final Map<Student, Submission> all;
  private final Map<Author, Author> earlier = new HashMap<>();

  /** {@code all} has the work of every download, by the name that it has in the list. */
  WorkPairer(ClassList list, Map<Student, Submission> all) {
    this.list = list;
    this.all = all;
    list.replaced().forEach((then, now) -> earlier.put(now, then));
  }

  /**
   * Returns one submission, unless its authors had different work on time and so differ in grade.
   */
  List<Submission> pair(Student listed) {
    Submission last = Objects.requireNonNull(all.get(listed));
    Map<Optional<Submission>, List<Person>> byOnTime = new LinkedHashMap<>();
    for (Author author : list.authorsOf(listed)) {
      byOnTime
          .computeIfAbsent(onTimeWorkOf(author), first -> new ArrayList<>())
          .add(author.person());
    }
    List<Submission> pairs = new ArrayList<>();
    for (Map.Entry<Optional<Submission>, List<Person>> group : byOnTime.entrySet()) {
      Student student =
          byOnTime.size() == 1 ? last.student() : partOf(last.student(), group.getValue());
      Submission onTime =
          group
              .getKey()
              .orElseGet(
                  () ->
                      Submission.missing(
                          student.withPassedOver(null), "nothing was handed in on time"));
      pairs.add(pair(student, onTime, last.later().orElse(last)));
    }
    return pairs;
  }

  private static Submission pair(Student student, Submission onTime, Submission later) {
    Student first = onTime.student();
    Student second = later.student();
    if (onTime.equals(later)
        || (Objects.equals(first.work(), second.work()) && !Student.NO_WORK.equals(first.work()))) {
      return onTime.copyFor(student);
    }
    List<String> notes = new ArrayList<>(first.passedOverOrNone());
    second.passedOverOrNone().stream()
        .filter(note -> !notes.contains(note))
        .toList()
        .forEach(note -> notes.add("in the later work, " + note));
    String both = new Digest().add(first.work() + " " + second.work()).finish();
    Submission pair = onTime.copyFor(student.withWork(both).passingOver(notes));
    pair.setLater(later.copyFor(second));
    return pair;
  }

  private Optional<Submission> onTimeWorkOf(Author last) {
    for (Author author = last; author != null; author = earlier.get(author)) {
      Submission work = Objects.requireNonNull(all.get(author.submission()));
      if (work.isOnTime()) {
        return Optional.of(work);
      }
    }
    return Optional.empty();
  }

  private static Student partOf(Student team, List<Person> members) {
    String names = members.stream().map(Person::name).collect(Collectors.joining(" & "));
    return team.withName(names)
        .withId(null)
        .withSource(team.source() + " (" + names + ")")
        .withOrigin(team.originOrUsual().withIdKind(Origin.IdKind.GENERAL).withMembers(members));
  }
}
