package monty.grader.classroom;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import monty.grader.gradebook.Adjustments;
import monty.grader.gradebook.ClassList;
import monty.grader.gradebook.Gradebook;
import monty.grader.gradebook.Roster;
import monty.grader.result.Student;

/** Where a run's results go, and what the teacher adds to them. */
public record OutputOptions(
    Path folder,
    Roster roster,
    Optional<Adjustments> adjustments,
    Optional<Gradebook> gradebook,
    Optional<Path> gradescope) {
  public static OutputOptions in(Path folder) {
    return new OutputOptions(
        folder, Roster.NONE, Optional.empty(), Optional.empty(), Optional.empty());
  }

  ClassList classOf(List<Student> submissions) {
    return new ClassList(submissions, roster, gradebook);
  }

  List<Student> lateByWorksheet(List<Student> submissions) {
    if (gradebook.isEmpty()) {
      return List.of();
    }
    ClassList list = classOf(submissions);
    return submissions.stream()
        .filter(each -> list.authorsOf(each).stream().anyMatch(gradebook.get()::saysLate))
        .toList();
  }
}
