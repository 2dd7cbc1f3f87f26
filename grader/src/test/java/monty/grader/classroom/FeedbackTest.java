package monty.grader.classroom;

import static monty.grader.classroom.Term.moodle;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import monty.grader.intake.ClassFolder;
import monty.grader.output.OutputFilter;
import monty.grader.result.Origin;
import monty.grader.result.Student;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeedbackTest {
  private static final String WORKSHEET =
      "Identifier,Full name,Group,Maximum Grade,Grade~Participant 4,Ada_King,Red,10,~Participant 5,李明,Red,10,~Participant 9,../Cy Lee,Blue,10,";

  private static final String PAGE = "_assignsubmission_file/feedback.html";

  private Term term;

  @BeforeEach
  void begin(@TempDir Path folder) {
    term = new Term(folder);
  }

  @Test
  void aMoodleTeamGetsOneFolderByItsOwnNumberWithNothingOfAMembers() throws IOException {
    term.with("gradebook", WORKSHEET)
        .with("adjust", "李明,-10,illness~Red,-5,late")
        .grade(moodle("Blue", 4, 50), moodle("Red", 9, 100));

    assertThat(term.feedback()).containsOnlyKeys("Blue_4" + PAGE, "Red_9" + PAGE);
    assertThat(term.feedback().get("Red_9" + PAGE))
        .contains(">95%<", "late", "<style>")
        .doesNotContain("illness", "href");
    assertThat(term.feedback().get("Blue_4" + PAGE)).contains(">50%<");
    assertThat(term.cells()).containsExactly("9.5", "8.5", "5");
    assertThat(term.publisher.feedbackNotes)
        .singleElement()
        .asString()
        .contains("before October 2024");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Group", "Ryhmä"})
  void aParticipantsNumberIsNeverWrittenAmongGroups(String header) throws IOException {
    term.with("gradebook", WORKSHEET.replace("Group", header))
        .with("roster", "Red,Ada King~Red,李明")
        .grade(moodle("Red", 7, 100), Term.plain("Cy Lee", 50));

    assertThat(term.feedback()).containsOnlyKeys("Red_7" + PAGE);
    assertThat(term.publisher.feedbackNotes).first().asString().startsWith("left out: Cy Lee");
  }

  @Test
  void partnersInAnAssignmentWithoutGroupsGetTheirOwnPages() throws IOException {
    term.with("gradebook", WORKSHEET.replaceAll("Group,|Red,|Blue,", ""))
        .with("roster", "Ada King,Ada King~Ada King,李明")
        .with("adjust", "李明,-10,illness")
        .grade(moodle("Ada King", 4, 100), Term.plain("Cy Lee", 50));

    assertThat(term.feedback())
        .containsOnlyKeys("Ada King_4" + PAGE, "李明_5" + PAGE, "Cy Lee_9" + PAGE);
    assertThat(term.feedback().get("Ada King_4" + PAGE)).doesNotContain("illness");
    assertThat(term.feedback().get("李明_5" + PAGE)).contains(">90%<", "illness");
    assertThat(term.publisher.feedbackNotes).isEmpty();
  }

  @Test
  void withoutTheWorksheetTheDownloadsNamesAreUsedAndAnOutdatedZipGoes() throws IOException {
    assertThat(term.grade(moodle("Red", 7, 100), moodle("Bo Li", 3, 50)).feedback())
        .containsOnlyKeys("Red_7" + PAGE, "Bo Li_3" + PAGE);

    assertThat(term.grade(Term.plain("Red", 100), Term.plain("Bo Li", 50)).feedback()).isEmpty();
  }

  @Test
  void theDefaultGroupGetsItsGradeButNoFolder() throws IOException {
    Path download = term.folder.resolve("class");
    Files.writeString(
        Files.createDirectories(download.resolve("Default group_assignsubmission_file"))
            .resolve("m.c"),
        "");
    try (ClassFolder folder = new ClassFolder(download, path -> false)) {
      term.with("gradebook", WORKSHEET.replace("Red", "Default group"))
          .grade(Term.handsIn(folder.submissions().get(0).student(), 80));
    }

    assertThat(term.cells()).containsExactly("8", "8", "");
    assertThat(term.feedback()).isEmpty();
    assertThat(term.publisher.feedbackNotes.get(0)).startsWith("left out: Default group");
  }

  @Test
  void theTeacherIsToldWhatMoodlesImportSkips() throws IOException {
    term.with("gradebook", WORKSHEET).grade(moodle("Blue", 4, 0), moodle("Red", 9, 100));

    assertThat(term.publisher.outputs.gradebook().orElseThrow().notes())
        .satisfiesExactly(
            zero -> assertThat(zero).contains("enter by hand", "Cy Lee"),
            order ->
                assertThat(order)
                    .contains("before you upload any feedback", "again for a regrade"));
  }

  @Test
  void brightspacesFolderReachesTheUploaderWithNothingOfAPartners() throws IOException {
    Student ada = Term.handsIn(Student.of("Ada King", "501", "501-88", Origin.IdKind.PRIVATE), 100);
    term.with("roster", "501,Ada King~501,Bo Li")
        .with("adjust", "Ada King,-10,late~Bo Li,-20,illness")
        .grade(ada);

    assertThat(term.feedback()).containsOnlyKeys("501-88 - Ada King/feedback.html");
    assertThat(term.feedback().values())
        .singleElement()
        .asString()
        .contains("90%")
        .doesNotContain("illness");
    assertThat(term.publisher.feedbackNotes)
        .singleElement()
        .asString()
        .startsWith("left out: Bo Li");
  }

  @Test
  void otherDownloadsGetNoZip() throws IOException {
    assertThat(term.grade(Term.plain("501-88", 100)).feedback()).isEmpty();
    assertThat(term.publisher.feedbackNotes).isEmpty();
  }

  @Test
  void theZipDoesNotMakeItsFolderAStudentsWork() throws IOException {
    assertThat(term.grade(moodle("Ada King", 9, 100)).feedback()).hasSize(1);

    assertThat(new OutputFilter(term.folder.resolve("reports")))
        .accepts(term.folder.resolve("reports"));
  }

  @ParameterizedTest
  @CsvSource({
    "Submitted for grading - 2 days 3 hours late, true",
    "Submitted for grading - 1 min 5 secs late - Graded, true",
    "Submitted for grading - 40 secs late -  -, true",
    "Zur Bewertung abgegeben - 3 Stunden 12 Minuten zu spät, true",
    "Remis pour évaluation - En retard de 2 jours 1 heure, true",
    "Submitted for grading - Graded, false",
    "'Submitted for grading - Extension granted until: Monday, 2 March 2026, 11:59 PM', false",
    "No submission - Assignment is overdue by: 2 days 3 hours, false"
  })
  void workIsLateIfTheWorksheetSaysSoEvenAtAMerge(String status, boolean late) throws IOException {
    term.gradeInto("part", moodle("Ada King", 4, 100))
        .with(
            "gradebook",
            "Identifier,Full name,Status,Grade,Maximum Grade~Participant 4,Ada King,\""
                + status
                + "\",,20")
        .merge("part");

    assertThat(term.read("grades.csv").contains(",yes,")).isEqualTo(late);
    assertThat(term.feedback().values())
        .singleElement()
        .matches(page -> page.contains("Handed in late") == late);
  }
}
