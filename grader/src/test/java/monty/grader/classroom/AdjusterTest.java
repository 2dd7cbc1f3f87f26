package monty.grader.classroom;

import static monty.grader.classroom.Term.gradescope;
import static monty.grader.classroom.Term.moodle;
import static monty.grader.classroom.Term.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import monty.grader.report.StudentFolders;
import monty.grader.result.Person;
import monty.grader.result.ScoreChange;
import monty.grader.result.Student;
import monty.grader.text.BadInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whom an adjustment reaches, in the first report and in those after it. */
class AdjusterTest {
  private static final Person ADA = new Person("Ada King", "11", "ada@example.edu");
  private static final Person BO = new Person("Bo Li", "12", "bo@example.edu");
  private static final String IDS = "SID,Monty /20~11,~12,~13,";

  private Term term;

  @BeforeEach
  void begin(@TempDir Path folder) {
    term = new Term(folder);
  }

  @Test
  void aMembersPenaltyReachesTheirCellAndPageAlone() throws IOException {
    Student team = gradescope("submission_1", 100, ADA, BO);
    term.with("gradebook", IDS)
        .with("adjust", "BO@example.edu,-25,illness~submission_1,-10,late")
        .grade(team);

    assertThat(term.cells()).containsExactly("18", "13", "");
    assertThat(term.read(StudentFolders.of(team) + "index.html"))
        .contains("90%", "late")
        .doesNotContain("illness", "-25", "alone");
    assertThat(term.read(StudentFolders.of(team, BO) + "index.html"))
        .contains("65%", "late", "illness");
    assertThat(term.read("grades.csv"))
        .contains("illness", "Bo Li: " + StudentFolders.of(team, BO));
  }

  @Test
  void eachPersonHasARowWithTheirOwnGrade() throws IOException {
    Student team = gradescope("submission_1", 100, ADA, BO);
    term.with("gradebook", "SID,Name,Monty~11,Ada King,~12,Bo Li,~13,Cy,~14,Di,")
        .with("adjust", "Bo Li,-25~Cy,40")
        .failingOn("=1+1")
        .grade(team, plain("=1+1", 100));

    assertThat(term.read("students.csv").lines())
        .containsExactly(
            "\uFEFFstudent,id,score,submission,commit,page",
            "Ada King,11,100,submission_1,," + StudentFolders.of(team) + "index.html",
            "Bo Li,12,75,submission_1,," + StudentFolders.of(team, BO) + "index.html",
            "'=1+1,,,'=1+1,," + StudentFolders.of(plain("=1+1", 100)) + "index.html",
            "Cy,13,40,,,",
            "Di,14,,,,");
  }

  @ParameterizedTest
  @CsvSource({"submission_3, true", "submission_3, false", "ada@example.edu, false", "11, true"})
  void aPenaltyFollowsAResubmission(String name, boolean givenAgain) throws IOException {
    term.with("adjust", name + ",-10,late").grade(gradescope("submission_3", 50, ADA));
    if (!givenAgain) {
      term.with("adjust", null);
    }

    term.grade(gradescope("submission_7", 80, ADA));
    assertThat(term.scores()).containsExactly(70.0);
    assertThat(term.publisher.changes)
        .singleElement()
        .extracting(ScoreChange::describe)
        .isEqualTo("from 40% to 70%");
    assertThat(term.summary.notes).isEmpty();
    assertThat(term.grade(gradescope("submission_9", 90, ADA)).scores()).containsExactly(80.0);
  }

  @Test
  void aFoldersNameDoesNotHandAPenaltyToSomeoneElse() throws IOException {
    term.with("adjust", "submission_1,-10,~José,-20,")
        .grade(gradescope("submission_1", 100, ADA), plain("José", 100), plain("Josè", 100));

    term.with("adjust", null)
        .grade(
            gradescope("submission_1", 100, BO),
            gradescope("submission_2", 100, ADA),
            plain("Josè", 100));

    assertThat(term.scores()).containsExactly(100.0, 90.0, 100.0);
    assertThat(term.warnings()).contains("'José' no longer has one submission");
  }

  @ParameterizedTest
  @CsvSource({"team, team.zip", "team.tar.gz, team"})
  void theRosterAndThePenaltiesOutliveAChangeOfPacking(String first, String second)
      throws IOException {
    term.with("gradebook", IDS).with("roster", first + ",11~" + first + ",12");
    term.with("adjust", first + ",-10,~12,-50,").grade(plain(first, 50));

    assertThat(term.with("adjust", null).grade(plain(second, 100)).cells())
        .containsExactly("18", "8", "");
    assertThat(term.warnings())
        .contains(first + ": -10 percentage points", "12: -50 percentage points")
        .doesNotContain("roster");
  }

  @Test
  void aPenaltyStaysWithItsStudentWhenTeamsChange() throws IOException {
    term.with("gradebook", IDS)
        .with("adjust", "submission_1,-10,")
        .grade(gradescope("submission_1", 100, ADA, BO));
    term.with("adjust", null);
    Person cy = new Person("Cy Lee", "13", null);

    assertThat(term.grade(gradescope("submission_2", 100, ADA, cy)).cells())
        .containsExactly("18", "", "20");
    assertThat(term.grade(gradescope("submission_3", 100, ADA, BO)).cells())
        .containsExactly("18", "18", "");
  }

  @Test
  void aRunWithoutTheRosterOrTheGradebookLosesNothing() throws IOException {
    String book = "Name,Email,Monty~Ada King,ada@example.edu,~Bo Li,bo@example.edu,";
    String roster = "team,Ada King~team,Bo Li";
    term.with("gradebook", book)
        .with("roster", roster)
        .with("adjust", "bo@example.edu,-10,")
        .grade(plain("team", 100));

    term.with("gradebook", null)
        .with("roster", null)
        .with("adjust", null)
        .grade(plain("team", 100));
    assertThat(term.scores()).containsExactly(100.0);
    assertThat(
            term.with("gradebook", book).with("roster", roster).grade(plain("team", 100)).cells())
        .containsExactly("100", "90");
  }

  @Test
  void aScoreIsEnteredWithoutWorkOrAGrade() throws IOException {
    term.with("gradebook", IDS)
        .with("adjust", "11,50,oral~13,0,nothing~13,+25,effort")
        .failingOn("11")
        .failingOn("12");

    assertThat(term.grade(plain("11", 100), plain("12", 100)).cells())
        .containsExactly("10", "", "5");
    assertThat(term.warnings()).isEmpty();
    assertThat(term.read("grades.csv")).contains("11,,error,50,100,,,", "12,,error,,100");
    assertThat(term.with("adjust", null).grade(plain("11", 100), plain("12", 100)).cells())
        .containsExactly("10", "", "5");
  }

  @Test
  void aScoreIsFlaggedOnceItsWorkChangesOrArrivesAndUntilItIsConfirmed() throws IOException {
    String rows = "11,60,~12,60,~13,0,~11,-5,";
    term.with("gradebook", IDS).with("adjust", rows).grade(plain("11", 50), plain("12", 50));
    Student[] later = {plain("11", 90), plain("12", 50), plain("13", 70)};

    for (int run = 0; run < 2; run++) {
      term.with("adjust", null).grade(later);
      assertThat(term.summary.warnings)
          .filteredOn(line -> line.contains("has changed"))
          .satisfiesExactly(
              first -> assertThat(first).contains("of 11", "now earns 90%"),
              second -> assertThat(second).contains("of 13", "now earns 70%"));
      assertThat(term.read("index.html")).contains("changed since its score was set");
    }
    assertThat(term.with("adjust", rows).grade(later).warnings()).isEmpty();
    assertThat(term.grade(plain("11", 95), later[1], later[2]).warnings())
        .contains("now earns 95%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Sam Lee | fits 2 rows", "7 | another's row"})
  void aNameThatFitsTwoPeopleReachesNeither(String name, String doubt) throws IOException {
    term.with(
        "gradebook",
        "Identifier,Full name,ID number,Maximum Grade,Grade~Participant 7,Sam Lee,1,100,~Participant 8,Sam Lee,7,100,");

    assertThat(term.with("adjust", name + ",0,").grade(moodle("Sam Lee", 7, 100)).cells())
        .containsExactly("100", "");
    assertThat(term.warnings()).contains(doubt);
  }

  @Test
  void twoScoresForOneStudentAreRefusedButAMembersGoesBeforeTheTeams() throws IOException {
    Student team = gradescope("submission_1", 100, ADA, BO);
    assertThat(
            term.with("gradebook", IDS)
                .with("adjust", "11,50,~submission_1,75,")
                .grade(team)
                .cells())
        .containsExactly("10", "15", "");

    term.with("adjust", "11,50,~Ada King,60,");
    assertThatThrownBy(() -> term.grade(team))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("adjust.csv", "50 for '11'", "60 for 'Ada King'");
  }

  @Test
  void aTeamsFolderThatIsNamedAfterAMemberIsRemarkedOn() throws IOException {
    term.with("gradebook", IDS).with("roster", "11,11~11,12").with("adjust", "11,-10,");

    assertThat(term.grade(plain("11", 100)).cells()).containsExactly("18", "18", "");
    assertThat(term.warnings()).contains("taken for the whole team");
  }

  @Test
  void aFormerPartnerDoesNotSeeTheReasonEither() throws IOException {
    Student team = gradescope("submission_1", 100, ADA, BO);
    term.with("gradebook", IDS)
        .with("adjust", "11,-10,illness")
        .grade(team, gradescope("submission_2", 50, BO).inDownload(2));

    assertThat(term.cells()).containsExactly("18", "10", "");
    assertThat(term.read(StudentFolders.of(team) + "index.html")).doesNotContain("illness");
  }
}
