package monty.grader.classroom;

import static monty.grader.classroom.Term.moodle;
import static monty.grader.classroom.Term.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import monty.grader.text.BadInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BonusTest {
  private Term term;

  @BeforeEach
  void begin(@TempDir Path folder) {
    term = new Term(folder).withThreeTasks();
  }

  @Test
  void aScorePasses100AndAdjustmentsStopAtWhatTheBonusAllows() throws IOException {
    term.with("adjust", "student,change,score~bo,-10,~cy,+30,~di,,180")
        .grade(plain("ada", 150), plain("bo", 150), plain("cy", 190), plain("di", 0));

    assertThat(term.scores()).containsExactly(150.0, 140.0, 200.0, 180.0);
    assertThat(term.read("grades.csv")).contains("ada,,graded,150,100,100,50,", "cy,,graded,200,");
    assertThat(term.read("index.html")).contains(">0–19%", ">180–200%");
  }

  @Test
  void aScoreOverThatIsRefused() throws IOException {
    term.with("adjust", "ada,201");

    assertThatThrownBy(() -> term.grade(plain("ada", 0)))
        .isInstanceOf(BadInput.class)
        .hasMessageEndingWith("adjust.csv: row 1: '201' must be a number from 0 to 200");
  }

  @Test
  void aGradeThatMoodleWouldSkipIsListed() throws IOException {
    term.with("gradebook", "Identifier,Full name,Grade,Maximum Grade~Participant 4,Ada King,,20")
        .grade(moodle("Ada King", 4, 150));

    assertThat(term.read("gradebook-filled.csv")).contains("Ada King,30,20");
    assertThat(term.publisher.outputs.gradebook().orElseThrow().notes())
        .contains(
            "enter by hand: row 2, Ada King: Moodle does not import a grade over the maximum");
  }

  @Test
  void aRunOfBonusTasksAloneIsOutOfTheirPoints() {
    term.tasks = term.tasks.subList(2, 3);

    assertThat(term.grade(plain("ada", 40)).scores()).containsExactly(40.0);
  }
}
