package monty.grader.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import monty.grader.gradebook.Author;
import monty.grader.gradebook.ClassList;
import monty.grader.output.Staging;
import monty.grader.report.FormatWriter;
import monty.grader.report.StudentFolders;
import monty.grader.result.Person;
import monty.grader.result.Points;
import monty.grader.result.ResultSummary;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.text.Csv;
import monty.grader.text.Visible;

/**
 * Writes {@code students.csv}: a row for each person, where {@code grades.csv} has one for a team.
 */
final class StudentsCsv implements FormatWriter {
  private final Staging staging;
  private final ClassList list;
  private final Map<Integer, Double> gradesWithoutWork;
  private final StringBuilder text =
      new StringBuilder("\uFEFFstudent,id,score,submission,commit,page\r\n");

  /** {@code gradesWithoutWork} are those set by hand, by the row of the gradebook. */
  StudentsCsv(Staging staging, ClassList list, Map<Integer, Double> gradesWithoutWork) {
    this.staging = staging;
    this.list = list;
    this.gradesWithoutWork = gradesWithoutWork;
  }

  @Override
  public void add(SubmissionResult submission) throws IOException {
    ResultSummary result = submission.summary();
    Student team = result.student();
    String commit = Objects.requireNonNullElse(result.revision().commit(), "");
    for (Author author : list.authorsOf(team)) {
      Person person = author.person();
      String folder =
          result.adjustedMembers().contains(person)
              ? StudentFolders.of(team, person)
              : StudentFolders.of(team);
      addRow(person, result.gradeOf(person), team.source(), commit, folder + StudentFolders.PAGE);
    }
  }

  @Override
  public void finish() throws IOException {
    for (Author absent : list.withoutWork()) {
      addRow(absent.person(), absent.row().map(gradesWithoutWork::get), "", "", "");
    }
    staging.write("students.csv", text.toString().getBytes(UTF_8));
  }

  private void addRow(Person person, Optional<Double> grade, String... rest) throws IOException {
    String id = Objects.requireNonNullElse(person.id(), "");
    Stream<String> own = Stream.of(person.name(), id, grade.map(Points::format).orElse(""));
    text.append(Csv.row(Stream.concat(own, Stream.of(rest)).map(Visible::line).toList(), ','));
  }
}
