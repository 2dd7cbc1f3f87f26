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
import java.util.function.Function;
import monty.grader.result.Completion;
import monty.grader.result.Marks;
import monty.grader.result.Origin;
import monty.grader.result.ResultSummary;
import monty.grader.result.Revision;
import monty.grader.result.Student;
import monty.grader.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GradebookTest {
  private static final String CANVAS =
      """
      Student,ID,SIS User ID,Section,Essay (1),Monty (2)
      Points Possible,,,,10,50
      "Núñez, José",11,s1,A,7,
      "Lee, Sam",12,s2,A,8,
      "Lee, Sam",13,s3,A,9,
      """;

  @TempDir Path folder;

  private Gradebook book;

  /** Gives each of them 75%. */
  private byte[] fill(byte[] export, Student... students) throws IOException {
    book =
        new Gradebook(
            Files.write(folder.resolve("export.csv"), export), Optional.empty(), Roster.NONE);
    ClassList list = new ClassList(List.of(students), Roster.NONE, Optional.of(book));
    for (Student each : students) {
      book.add(
          new ResultSummary(each, Revision.NONE, Completion.GRADED, Marks.of(75)),
          list.authorsOf(each));
    }
    return book.filled();
  }

  private String fill(String export, Student... students) throws IOException {
    return new String(fill(export.getBytes(UTF_8), students), UTF_8);
  }

  private static Student canvas(String name, String id) {
    return Student.of(name, id, name + "_" + id, Origin.IdKind.PLATFORM);
  }

  private static Student moodle(String name, String number) {
    return Student.of(name, number, name + "_" + number, Origin.IdKind.PARTICIPANT);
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
    Function<String, byte[]> saved =
        text ->
            ((marked ? "\uFEFF" : "") + text.replaceAll(",(?! )", separator))
                .getBytes(Charset.forName(charset));

    assertThat(fill(saved.apply(CANVAS), canvas("nunezjose", "11"), canvas("leesam", "13")))
        .isEqualTo(saved.apply(CANVAS.replace("7,", "7,37.5").replace("9,", "9,37.5")));
  }

  @Test
  void neverGuesses() throws IOException {
    assertThat(
            fill(
                CANVAS,
                Student.named("Sam Lee"),
                Student.named("Jose Nunez"),
                Student.named("s1"),
                Student.named("nobody"),
                canvas("nunezjose", "12"),
                canvas("nunezjose", "99")))
        .isEqualTo(CANVAS);
    assertThat(String.join("\n", book.notes()))
        .contains(
            "Sam Lee: fits 2 rows",
            "nobody: not in the gradebook",
            "s1: another submission fits the same row",
            "nunezjose_12: fits 2 rows",
            "nunezjose_99: the row of that name has another ID");
  }

  @Test
  void findsColumnsByTheirHeaders() throws IOException {
    String export = "Section,Monty (2),ID,Student\n,20,,  Points Possible\nA,,11,\"Lee, Sam\"\n";

    assertThat(fill(export, canvas("leesam", "11"))).isEqualTo(export.replace("A,,", "A,15,"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ID;Vollständiger Name;Status;Bewertung;Bestwertung | Teilnehmer/in",
        "Identyfikator;Imię i nazwisko;Status;Ocena;Maksymalna ocena | 'Uczestnik '",
        "Tunniste;Koko nimi;Tila;Arvosana;Maksimiarvosana | 'Osallistuja '"
      })
  void fillsAMoodleWorksheetInAnyLanguage(String headers, String participant) throws IOException {
    String start = headers + "\n" + participant + "7;Bo Li;x;;10,00\n" + participant + "8;Bo Li;x;";

    assertThat(fill(start + ";10,00\n", moodle("Bo Li", "8"))).isEqualTo(start + "7,5;10,00\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Grade;Maximum Grade | 100.000 | 75",
        "Grade;Maximum Grade | 10,000 | 7,5",
        "Arvosana;Maksimi | 10 | 7.5"
      })
  void moodlesMaximumHasAnyNumberOfDecimals(String headers, String maximum, String grade)
      throws IOException {
    String start = "Identifier;Full name;" + headers + "\nParticipant 8;Bo Li;";

    assertThat(fill(start + ";" + maximum, moodle("Bo Li", "8")))
        .isEqualTo(start + grade + ";" + maximum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Name,Section,Monty /10~Ada,\"1,2\", | 7.5",
        "Name;Section;Monty /10~Ada;10,11; | 7.5",
        "Name,Lab,Monty /10~Ada,\"1,2\", | 7.5",
        "Name,Quiz,Monty /10~Ada,\"1,20\", | \"7,5\"",
        "Name;Quiz;Monty /10~Bo;EX;~Ada;1,2; | 7,5"
      })
  void onlyGradesSayHowDecimalsAreWritten(String export, String grade) throws IOException {
    String text = export.replace('~', '\n');

    assertThat(fill(text, Student.named("Ada"))).isEqualTo(text + grade);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Monty comments",
        "Comment on Monty",
        "Monty notes",
        "Notes on Monty",
        "Link to the Monty project",
        "Partner for Monty",
        "Monty repo",
        "Monty late days",
        "Monty comments (7)"
      })
  void anEmptyColumnForTextGetsNoGrades(String header) throws IOException {
    assertThat(fill("Name," + header + "\nAda,\n", Student.named("Ada")))
        .endsWith(",Monty\nAda,,75\n");
  }

  @ParameterizedTest
  @CsvSource({
    "Monty reviewer, 1",
    "Monty Hall quiz, 1",
    "Monty project, 0",
    "Monty VM (7), 0",
    "Notes /100, 0"
  })
  void aColumnIsQueriedIfNothingShowsThatItIsForGrades(String header, int queries)
      throws IOException {
    String export = "Name," + header + "\nAda,";

    assertThat(fill(export, Student.named("Ada"))).isEqualTo(export + "75");
    assertThat(book.warnings()).filteredOn(text -> text.contains("is taken")).hasSize(queries);
  }

  @Test
  void aRowWithAStrayCommaIsLeftAlone() throws IOException {
    String export = "ID,Name,Quiz,Monty\n1,Ada,4,\n2,Li, Bo,5,\n";

    assertThat(fill(export, Student.named("1"), Student.named("2")))
        .isEqualTo(export.replace("4,", "4,75"));
    assertThat(book.notes())
        .containsExactly("left alone: row 3, Li: it has more cells than the others");
  }

  @Test
  void aNumberWhoseNameDisagreesIsNotTrusted() throws IOException {
    String export = "Identifier,Full name,Grade,Maximum Grade\nParticipant 9,Bo Li,,10\n";

    assertThat(fill(export, moodle("Red", "9"))).isEqualTo(export);
    assertThat(book.notes().get(0)).contains("whose name disagrees");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Student,ID,Monty (2)~Points Possible,,50 pts~Ada,1, | row 2: the maximum grade, '50 pts', is not a number",
        "Student,ID,Monty (2)~Points Possible,,0.00~Ada,1, | every grade would be 0",
        "Identifier,Full name,Grade,Scale~Participant 7,Bo Li,,Pass | 'Pass'",
        "Tunniste,Koko nimi,Arvosana,Asteikko~Osallistuja 7,Bo Li,,Hyvä | --gradebook-column",
        "Student,ID,Monty A,Monty B~Ada,1,, | --gradebook-column",
        "Student,ID~\"Ada,1 | never closed"
      })
  void whatIsNotClearIsRefused(String export, String message) {
    assertThatThrownBy(() -> fill(export.replace('~', '\n')))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("export.csv", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Essay (1)", "Monty Hall quiz (1)", "Grade", "Note /20"})
  void leavesOtherWorkAlone(String header) throws IOException {
    assertThat(fill("Student,ID," + header + "\nAda L,1,9\n", Student.named("ada l")))
        .isEqualTo("Student,ID," + header + ",Monty\nAda L,1,9,75\n");
  }

  @Test
  void keepsExcusesAndTextAndListsWhatItReplaces() throws IOException {
    String export =
        "Student,ID,Monty,Feedback\r\nAda,1,EX,- see me\r\n\"Bo\",2,N/A,\"=1\nand \"\"more\"\"\"\r\nCy,3,12.00,";

    assertThat(fill(export, Student.named("ada"), Student.named("bo"), Student.named("cy")))
        .isEqualTo(export.replace("12.00", "75"));
    assertThat(book.notes())
        .containsExactly(
            "left alone: row 2, Ada: its cell says 'EX'",
            "left alone: row 3, Bo: its cell says 'N/A'",
            "replaced: row 4, Cy: 12.00 by 75");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Student,ID,Monty (2)\nPuntos posibles,,20\nSam Lee,12,",
        "Student,ID,Monty (2)\nPoints Possible,,20\nSam Lee,12.0,",
        "Student,ID,MONTY [TOTAL PTS: 20 SCORE] |1\nSam Lee,12,",
        "Student,ID,Monty Points Grade <Numeric Max Points:20>\nSam Lee,12,",
        "Student,ID,Monty /20\nSam Lee,12,",
        "Student,ID,Quiz /5,Monty 2025/26 (/ 20)\nSam Lee,12,4,",
        "Student,ID,Monty (out of 20)\nSam Lee,12,",
        "Student,ID,Monty [20 pts]\nSam Lee,12,",
        "Student,ID,Monty (max. 20)\nSam Lee,12,",
        "Student,ID,Grade/20\nSam Lee,12,",
        "Student,ID,Monty\nMax Points,,20\nSam Lee,12,",
        "Student,ID,Monty 100 points (2)\nPoints Possible,,20\nSam Lee,12,"
      })
  void scalesToAMaximumHoweverItIsLabelled(String export) throws IOException {
    assertThat(fill(export + "\n", canvas("leesam", "12"))).isEqualTo(export + "15\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,SID,Monty VM,Monty VM - Max Points,Monty VM - Submission Time,Monty VM - Lateness (H:M:S)\nSam Lee,12,{},20.0,,\n",
        "Name,SID,Quiz,Quiz - Max Points,Monty,Monty - Max Points\nMax,11,4,5,,20\nSam Lee,12,4,5,{},\n",
        "Name,SID,Monty,Max Points,Comment\nSam Lee,12,{},20,Maximum points!\n"
      })
  void scalesToAColumnOfMaximums(String export) throws IOException {
    assertThat(fill(export.replace("{}", ""), Student.named("Sam Lee")))
        .isEqualTo(export.replace("{}", "15"));
    assertThat(book.describeColumn()).endsWith("out of 20");
  }

  @Test
  void aNumberThatMayBeAMaximumIsRemarkedOn() throws IOException {
    assertThat(fill("Name,Monty (20)\nSam Lee,\n", Student.named("Sam Lee"))).endsWith(",75\n");
    assertThat(book.warnings()).singleElement().asString().contains("out of 100", "Monty /20");
  }

  @Test
  void aNewColumnIsNamedAndPlacedAsBrightspaceNeeds() throws IOException {
    assertThat(
            fill(
                "OrgDefinedId,Username,End-of-Line Indicator\r\n#1,#ada,#\r\n#2,#bo,#\r\n",
                Student.named("ada")))
        .isEqualTo(
            "OrgDefinedId,Username,Monty Points Grade,End-of-Line Indicator\r\n#1,#ada,75,#\r\n#2,#bo,,#\r\n");
  }
}
