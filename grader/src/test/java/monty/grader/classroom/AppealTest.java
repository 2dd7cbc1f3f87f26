package monty.grader.classroom;

import static monty.grader.classroom.Term.gradescope;
import static monty.grader.classroom.Term.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import monty.grader.report.StudentFolders;
import monty.grader.result.Person;
import monty.grader.result.Shard;
import monty.grader.result.Student;
import monty.grader.text.BadInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Appeals, comments and rows for everyone. A score of 60 is 50 in pint and 10 in pop. */
class AppealTest {
  private static final String HEADER = "student,task,points,change,reason~";

  private Term term;

  @BeforeEach
  void begin(@TempDir Path folder) {
    term = new Term(folder).withThreeTasks();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ada,02-pop,40 | 90",
        "ada,2. POP,40 | 90",
        "ada,01-pint,0 | 10",
        "ada,06-sub,70~ada,02-pop,50 | 170",
        "ada,,,-5~ada,02-pop,40 | 85",
        "*,02-pop,50 | 100",
        "ada,02-pop,20~*,02-pop,50 | 70",
        "*,,,+3~ada,,,-1 | 62",
        "ada,,,,Well done | 60"
      })
  void aRowGivesItsGradeAndKeepsItThroughARegrade(String rows, double fromSixty)
      throws IOException {
    assertThat(term.with("adjust", HEADER + rows).grade(plain("ada", 60)).scores())
        .containsExactly(fromSixty);
    assertThat(term.with("adjust", null).grade(plain("ada", 60)).scores())
        .containsExactly(fromSixty);
    assertThat(term.merge("reports").scores()).containsExactly(fromSixty);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ada,02-pops,1 | row 2: there is no task '02-pops'; did you mean '02-pop'?",
        "ada,02-pop,51 | row 2: '51' must be a number from 0 to 50",
        "ada,02-pop,1~ADA,2. pop,2 | several points for 02-pop: 1 for 'ada' and 2 for 'ADA'",
        "*,02-pop,1~*,02-pop,2 | several points for 02-pop"
      })
  void anUnclearAppealIsRefused(String rows, String message) throws IOException {
    term.with("adjust", HEADER + rows);

    assertThatThrownBy(() -> term.grade(plain("ada", 60)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void anAppealShowsInItsTaskUntilItIsWithdrawn() throws IOException {
    term.with("adjust", HEADER + "ada,02-pop,40,,Upheld").grade(plain("ada", 60));
    assertThat(term.read("grades.csv")).contains("ada,,graded,90,100,90,0,,50,40,0,60,");
    assertThat(term.read(StudentFolders.of(plain("ada", 60)) + "index.html"))
        .contains("40 / 50", "Points for 02-pop set to 40: Upheld");

    term.with("adjust", HEADER).merge("reports");
    assertThat(term.read("grades.csv")).contains("ada,,graded,60,100,60,0,,50,10,0,");
  }

  @Test
  void anAppealFollowsNewWorkAndIsFlagged() throws IOException {
    term.with("adjust", HEADER + "ada,02-pop,40").grade(plain("ada", 60));

    assertThat(term.with("adjust", null).grade(plain("ada", 120)).scores()).containsExactly(110.0);
    assertThat(term.warnings()).contains("the work of ada has changed", "02-pop set to 40");
  }

  @Test
  void anAppealForATaskThatHasGoneIsNamed() throws IOException {
    term.with("adjust", HEADER + "ada,06-sub,40").grade(plain("ada", 60));
    term.tasks = term.tasks.subList(0, 2);

    assertThat(term.with("adjust", null).grade(plain("ada", 60)).scores()).containsExactly(60.0);
    assertThat(term.warnings())
        .contains("no such task, so this is not applied: ada: Points for 06-sub");
  }

  @Test
  void aMembersAppealIsTheirsAlone() throws IOException {
    Person bo = new Person("Bo Li", "12", null);
    Student team = gradescope("submission_1", 60, new Person("Ada King", "11", null), bo);
    term.with("gradebook", "SID,Monty~11,~12,")
        .with("adjust", HEADER + "Bo Li,02-pop,45~submission_1,02-pop,20")
        .grade(team);

    assertThat(term.cells()).containsExactly("70", "95");
    assertThat(term.read(StudentFolders.of(team) + "index.html"))
        .contains("20 / 50")
        .doesNotContain("45");
    assertThat(term.read(StudentFolders.of(team, bo) + "index.html")).contains("45 / 50", ">95%<");
  }

  @Test
  void aRowForEveryoneAppliesOnceAfterShardsAndAlsoToNewcomers() throws IOException {
    term.with("adjust", "student,change,score~*,+5,~cy,,40")
        .with("gradebook", "Name,Monty~ada,~bo,~cy,~di,");
    for (int index = 1; index <= 2; index++) {
      term.shard = new Shard(index, 2);
      term.gradeInto("part" + index, plain("ada", 60), plain("bo", 70));
    }
    term.shard = Shard.WHOLE;

    assertThat(term.with("adjust", null).merge("part1", "part2").cells())
        .containsExactly("65", "75", "45", "");
    assertThat(term.summary.adjustments).containsExactly("everyone: +5 percentage points");
    assertThat(term.grade(plain("ada", 60), plain("bo", 70), plain("di", 10)).cells())
        .containsExactly("65", "75", "45", "15");
  }

  @Test
  void aCommentIsShownAsText() throws IOException {
    term.with("adjust", "student,comment~ada,<b>Well</b> done").grade(plain("ada", 60));

    assertThat(term.read(StudentFolders.of(plain("ada", 60)) + "index.html"))
        .contains("Comment: &lt;b&gt;Well&lt;/b&gt; done")
        .doesNotContain("before these adjustments");
  }
}
