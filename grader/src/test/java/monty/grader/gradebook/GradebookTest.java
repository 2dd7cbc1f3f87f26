package monty.grader.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import monty.grader.result.Facts;
import monty.grader.result.Points;
import monty.grader.result.Status;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.TaskResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradebookTest {
  private static final String CANVAS =
      """
      Student,ID,SIS User ID,Section,Essay (1),Monty (2)
          Points Possible,,,,10,50
      "Núñez, José",11,s1,A,7,
      "Lee, Sam",12,s2,A,8,
      "Lee, Sam",13,s3,A,9,
      """;

  @TempDir Path out;

  private Gradebook fill(byte[] export, Student... students) throws IOException {
    Gradebook book =
        new Gradebook(Files.write(out.resolve("export.csv"), export), Optional.empty());

    for (Student student : students) {
      var task = new TaskResult("t", "t", true, new Points(3, 4), 3, 4, true, null);
      book.add(
          SubmissionResult.of(
              student,
              new Facts(
                  Status.GRADED, null, null, List.of(), List.of(), List.of(), List.of(), List.of()),
              List.of(task),
              List.of()));
    }
    Files.write(out.resolve(Gradebook.COPY), book.filled());
    return book;
  }

  private String copy(String charset) throws IOException {
    return Files.readString(out.resolve(Gradebook.COPY), Charset.forName(charset))
        .replace("\r\n", "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UTF-8 | true | ,",
        "UTF-8 | false | ;",
        "UTF-16LE | true | '\t'",
        "windows-1252 | false | ;"
      })
  void fillsCanvasAsItWasSaved(String charset, boolean marked, String separator)
      throws IOException {
    String export =
        (marked ? "\uFEFF" : "")
            + CANVAS.replaceAll(",(?! )", separator).replace("Student", "STUDENT");
    fill(
        export.getBytes(charset),
        new Student("nunezjose", "11", "a"),
        new Student("leesam", "13", "b"));
    assertThat(copy(charset).replace(separator, ","))
        .startsWith(marked ? "\uFEFFSTUDENT" : "STUDENT")
        .contains("José", ",11,s1,A,7,37.5\n", ",12,s2,A,8,\n", ",13,s3,A,9,37.5\n");
  }

  @Test
  void neverGuesses() throws IOException {
    Gradebook book =
        fill(
            CANVAS.getBytes(UTF_8),
            Student.named("Sam Lee"),
            Student.named("Jose Nunez"),
            Student.named("s1"),
            Student.named("nobody"),
            new Student("nunezjose", "12", "crossed"));
    assertThat(copy("UTF-8")).isEqualTo(CANVAS);
    assertThat(book.unmatched())
        .contains(
            "Sam Lee: fits 2 rows",
            "nobody: not in the gradebook",
            "s1: another submission fits the same row",
            "crossed: fits 2 rows");
  }

  @Test
  void fillsAGermanMoodleWorksheet() throws IOException {
    String export =
        "ID;Vollständiger Name;Status;Bewertung;Bestwertung\nTeilnehmer/in7;Bo Li;x;;10,00\nTeilnehmer/in8;Bo Li;x;;10,00\n";
    fill(export.getBytes(UTF_8), new Student("Bo Li", "8", "Bo Li_8_assignsubmission_file"));
    assertThat(copy("UTF-8")).contains("in7;Bo Li;x;;10,00", "in8;Bo Li;x;7,5;10,00");
  }

  @Test
  void refusesAMaximumThatIsNotANumber() {
    assertThatThrownBy(() -> fill(CANVAS.replace(",50", ",50 pts").getBytes(UTF_8)))
        .hasMessageEndingWith("export.csv: row 2: the maximum grade, '50 pts', is not a number");
    String scaled = "Identifier,Full name,Grade,Scale\nParticipant 7,Bo Li,,Pass\n";
    assertThatThrownBy(() -> fill(scaled.getBytes(UTF_8))).hasMessageContaining("'Pass'");
  }

  @Test
  void leavesOtherWorkAlone() throws IOException {
    fill("Student,ID,Section,Essay (1)\nAda L,1,A,9\n".getBytes(UTF_8), Student.named("ada l"));
    assertThat(copy("UTF-8")).isEqualTo("Student,ID,Section,Essay (1),Monty\nAda L,1,A,9,75\n");
    assertThatThrownBy(() -> fill("Student,ID,Monty A,Monty B\nAda,1,,\n".getBytes(UTF_8)))
        .hasMessageContaining("--gradebook-column");
  }
}
