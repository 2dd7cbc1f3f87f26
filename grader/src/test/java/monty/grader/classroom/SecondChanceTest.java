package monty.grader.classroom;

import static monty.grader.classroom.Term.plain;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import monty.grader.report.StudentFolders;
import monty.grader.result.Completion;
import monty.grader.text.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecondChanceTest {
  private Term term;

  @BeforeEach
  void begin(@TempDir Path folder) {
    term = new Term(folder).withThreeTasks();
  }

  private String page() throws IOException {
    return term.read(StudentFolders.of(plain("ada", 0)) + "index.html");
  }

  @ParameterizedTest
  @CsvSource({
    "60, 100, 0.5, 80",
    "60, 100, 1, 100",
    "60, 100, 0, 60",
    "60, 20, 1, 60",
    "0, 90, 0.65, 58.5",
    "90, 190, 0.25, 115"
  })
  void theGradeIsTheFirstScoreAndAShareOfAnyGain(int onTime, int later, double credit, double grade)
      throws IOException {
    term.later = term.resultOf(plain("ada", later));
    term.lateCredit = credit;

    assertThat(term.grade(plain("ada", onTime)).scores()).containsExactly(grade);
    assertThat(term.merge("reports").scores()).containsExactly(grade);
    assertThat(page()).contains("On time: " + onTime + "%", "Later: " + later + "%");
    assertThat(term.read("grades.csv").strip()).endsWith("," + onTime + "," + later);
  }

  /** On time it has 50 in pint and 10 in pop, and later 50 and 40. */
  @ParameterizedTest
  @CsvSource({"'ada,02-pop,50', 100", "'ada,06-sub,20', 95", "'ada,01-pint,0~ada,,,0.5', 12.5"})
  void anAppealIsForBothAndOtherRowsAreForTheSum(String rows, double grade) throws IOException {
    term.later = term.resultOf(plain("ada", 90));
    term.with("adjust", "student,task,points,factor~" + rows);

    assertThat(term.grade(plain("ada", 60)).scores()).containsExactly(grade);
    assertThat(page()).contains("% after appeals");
    assertThat(term.with("adjust", "student,change").merge("reports").scores())
        .containsExactly(75.0);
    assertThat(page()).contains("60 + 0.5 × (90 − 60) = 75%").doesNotContain("appeal");
  }

  @Test
  void laterWorkThatCannotBeOpenedGainsNothingAndGivesNoZero() throws IOException {
    term.later =
        term.resultOf(plain("ada", 0))
            .withCompletion(Completion.refused(new Refusal("it is a rar")));

    term.with("gradebook", "Name,Monty~ada,~bo,").grade(plain("ada", 60), plain("bo", 0));

    assertThat(term.cells()).containsExactly("60", "");
    assertThat(term.warnings())
        .contains("ada has no later work that counts", "bo has no grade", "a rar");
  }

  @Test
  void aFaultOfOursInEitherLeavesNoGrade() throws IOException {
    term.with("gradebook", "Name,Monty~ada,").later = term.resultOf(plain("later", 100));
    assertThat(term.failingOn("ada").grade(plain("ada", 60)).cells()).containsExactly("");

    term.later = term.resultOf(plain("ada", 100));
    assertThat(term.with("gradebook", "Name,Monty~bo,").grade(plain("bo", 60)).cells())
        .containsExactly("");
    assertThat(term.summary.faults).hasSize(1);
  }
}
