package monty.grader.classroom;

import static monty.grader.classroom.Term.moodle;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import monty.grader.output.OutputFilter;
import monty.grader.result.Origin;
import monty.grader.result.Student;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedbackTest {
  private static final String WORKSHEET =
      "Identifier,Full name,Group,Maximum Grade,Grade~Participant 4,Ada_King,Red,10,~Participant 5,李明,Red,10,~Participant 9,../Cy Lee,Blue,10,";

  private Term term;

  @BeforeEach
  void begin(@TempDir Path folder) {
    term = new Term(folder);
  }

  @Test
  void eachMemberOfAMoodleGroupGetsTheirOwnPageByTheirOwnNumber() throws IOException {
    term.with("gradebook", WORKSHEET)
        .with("adjust", "李明,-10,illness")
        .grade(moodle("Blue", 4, 50), moodle("Red", 9, 100), moodle("Gone", 5, 70));

    assertThat(term.feedback()).hasSize(3);
    assertThat(term.feedback().get("Ada King_4_assignsubmission_file/feedback.html"))
        .contains("100%", "<style>")
        .doesNotContain("illness", "href");
    assertThat(term.feedback().get("李明_5_assignsubmission_file/feedback.html"))
        .contains("90%", "illness");
    assertThat(term.feedback().get("Cy Lee_9_assignsubmission_file/feedback.html")).contains("50%");
    assertThat(term.publisher.feedbackNotes)
        .containsExactly("left out: Gone: not matched in the worksheet");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ada King,Bo Li,李明 | 3",
        "Participant,Participant | 2",
        "Ada King,Bo Li,Team Rocket | 2",
        "Red,Group B,Blue Whales | 0"
      })
  void withoutTheWorksheetAFolderNamedLikeAGroupIsLeftOut(String names, int pages)
      throws IOException {
    List<String> all = List.of(names.split(","));
    term.grade(
        IntStream.range(0, all.size())
            .mapToObj(i -> moodle(all.get(i), i + 1, 100))
            .toArray(Student[]::new));

    assertThat(term.feedback().keySet())
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, pages)
                .mapToObj(i -> all.get(i) + "_" + (i + 1) + "_assignsubmission_file/feedback.html")
                .toList());
    assertThat(term.publisher.feedbackNotes).last().asString().contains("worksheet");
  }

  @Test
  void aTeamOfTheRostersIsLeftOutAndAnOutdatedZipGoes() throws IOException {
    assertThat(term.grade(moodle("Blue Whales", 9, 100)).feedback()).hasSize(1);

    assertThat(
            term.with("roster", "Blue Whales,Ada King~Blue Whales,Bo Li")
                .grade(moodle("Blue Whales", 9, 100))
                .feedback())
        .isEmpty();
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
}
