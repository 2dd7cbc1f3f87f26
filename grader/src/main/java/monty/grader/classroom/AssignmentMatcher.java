package monty.grader.classroom;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.result.Header;
import monty.grader.result.Student;
import monty.grader.result.Task;
import monty.grader.suite.Suite;
import monty.grader.text.Digest;
import org.jspecify.annotations.Nullable;

/** Tells a regrade, perhaps with a corrected suite and some new work, from another assignment. */
final class AssignmentMatcher {
  private static final int SAMPLE_SIZE = 32;
  private static final int DIGITS = 8;

  /** In a class of this size, it is no chance if not one submission is as it was. */
  private static final int LEAST_CLASS = 5;

  private static final int LEAST_WITH_ANOTHER_SUITE = 2;

  private AssignmentMatcher() {}

  /** Takes the lowest digests, so that two suites' samples overlap about as their scripts do. */
  static List<String> sample(Suite suite) {
    return suite.cases().stream()
        .map(each -> new Digest().add(each.files()).finish().substring(0, DIGITS))
        .distinct()
        .sorted()
        .limit(SAMPLE_SIZE)
        .toList();
  }

  /** Says how a run differs from an earlier one, or nothing if it is of the same assignment. */
  static Optional<String> difference(
      Header before, List<Student> then, Header after, List<Student> now) {
    if (before.subject() != after.subject() || !Objects.equals(before.filter(), after.filter())) {
      return Optional.of("it is of another kind of run, or another --filter");
    }
    if (!before.title().equals(after.title())) {
      return Optional.of("its suite has the title '" + before.title() + "'");
    }
    if (!sharesCases(before, after)) {
      return Optional.of("its suite has other cases");
    }
    if (areDisjoint(then, now, each -> each.originOrUsual().assignment(), 1)) {
      return Optional.of("its download names another assignment");
    }
    if (!Collections.disjoint(repositoriesOf(then), repositoriesOf(now))) {
      return Optional.empty(); // Everyone may well have pushed since.
    }
    int least = before.suite().equals(after.suite()) ? LEAST_CLASS : LEAST_WITH_ANOTHER_SUITE;
    return areDisjoint(then, now, AssignmentMatcher::workOf, least)
        ? Optional.of("none of its submissions is the same")
        : Optional.empty();
  }

  /** A copy must keep half of the cases, and a suite that is edited in place any. */
  private static boolean sharesCases(Header before, Header after) {
    List<String> one = before.selection().caseSample();
    List<String> other = after.selection().caseSample();
    boolean inPlace = before.suite().equals(after.suite());
    if (one == null || other == null || one.equals(other)) {
      return inPlace || !Collections.disjoint(taskIds(before), taskIds(after));
    }
    List<String> lowest =
        Stream.concat(one.stream(), other.stream()).distinct().sorted().limit(SAMPLE_SIZE).toList();
    long shared = lowest.stream().filter(one::contains).filter(other::contains).count();
    return 2 * shared >= lowest.size() || (inPlace && shared > 0);
  }

  private static @Nullable String workOf(Student student) {
    return Student.NO_WORK.equals(student.work()) ? null : student.work();
  }

  private static Set<String> repositoriesOf(List<Student> students) {
    return students.stream()
        .flatMap(each -> Stream.ofNullable(each.originOrUsual().repository()))
        .collect(Collectors.toSet());
  }

  private static List<String> taskIds(Header header) {
    return header.tasks().stream().map(Task::id).toList();
  }

  /** Whether at least this many of each class have a value, and none has one of the other's. */
  private static boolean areDisjoint(
      List<Student> then, List<Student> now, Function<Student, @Nullable String> value, int least) {
    List<String> before = then.stream().map(value).filter(Objects::nonNull).toList();
    List<String> after = now.stream().map(value).filter(Objects::nonNull).toList();
    return Math.min(before.size(), after.size()) >= least
        && Collections.disjoint(new HashSet<>(before), after);
  }
}
