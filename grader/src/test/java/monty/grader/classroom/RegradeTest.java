package monty.grader.classroom;

import static monty.grader.classroom.Term.plain;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import monty.grader.result.Person;
import monty.grader.result.Shard;
import monty.grader.result.Student;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which of several reports' adjustments count. */
class RegradeTest {
  private static final Student[] CLASS = {plain("ada", 100), plain("bo", 100)};

  private Term term;

  @BeforeEach
  void begin(@TempDir Path folder) {
    term = new Term(folder);
  }

  private static Student[] classOf(int size, int score, String assignment) {
    return IntStream.range(0, size)
        .mapToObj(i -> plain("s" + i, score).inAssignment(assignment))
        .toArray(Student[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "Queues, suite, a b, 90, 88, true",
    "Monty, other, a x y, 90, 88, true",
    "Monty, suite, x y, 90, 88, true",
    "Monty, suite, a b, 90, 89, true",
    "Monty, suite, a b, 80, 88, true",
    "Monty, copy, a b c, 90, 88, false",
    "Monty, suite, a x y, 90, 88, false"
  })
  void anotherAssignmentInheritsNothingAndLosesNothing(
      String title, String suite, String cases, int score, String assignment, boolean another)
      throws IOException {
    term.with("adjust", "s0,0,copied").grade(classOf(5, 90, "88")).with("adjust", null);
    Term next = new Term(term.folder);
    next.title = title;
    next.suite = suite;
    next.cases = List.of(cases.split(" "));

    assertThat(next.grade(classOf(5, score, assignment)).scores().get(0))
        .isEqualTo(another ? score : 0);
    assertThat(!next.summary.notes.isEmpty()).isEqualTo(another);
    assertThat(next.publisher.changes).isEmpty();
    assertThat(next.warnings().contains("another assignment's")).isEqualTo(another);
    assertThat(term.grade(classOf(5, 90, "88")).scores().get(0)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"suite, 0", "copy, 80"})
  void aSmallClassMayAllResubmitButNotToAnotherSuite(String suite, double score)
      throws IOException {
    term.with("adjust", "s0,0,copied").grade(classOf(2, 90, "88")).with("adjust", null);
    term.suite = suite;

    assertThat(term.grade(classOf(2, 80, "88")).scores()).containsExactly(score, 80.0);
  }

  @Test
  void aRegradeWithoutTheLastRunsRosterSaysSo() throws IOException {
    term.with("roster", "ada,Ada King").grade(CLASS);
    assertThat(term.grade(CLASS).warnings()).isEmpty();

    assertThat(term.with("roster", null).grade(CLASS).warnings())
        .contains("the last run had --roster", "roster.csv");
  }

  @Test
  void aRegradeWithoutTheLastRunsLateWorkSaysSo() {
    term.grade(
        plain("ada", 90).inDownload(2),
        plain("bo", 90).inDownload(2),
        plain("cy", 90).inDownload(2),
        plain("di", 90).inDownload(2));

    term.grade(plain("ada", 50), plain("bo", 90), plain("cy", 95).inDownload(2));

    assertThat(term.summary.warnings)
        .map(each -> each.split(",")[0])
        .containsExactly("the last run had late work of ada", "the last run had late work of di");
  }

  private void shards(String adjust, Student... students) throws IOException {
    for (int index = 1; index <= 2; index++) {
      term.shard = new Shard(index, 2);
      term.with("adjust", adjust).gradeInto("s" + index, students);
    }
    term.with("adjust", null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"bo,-5, | 95", "student,change | 100"})
  void aWithdrawnPenaltyDoesNotReturnFromTheShards(String second, double bo) throws IOException {
    shards("ada,-10,", CLASS);
    assertThat(term.merge("s1", "s2").scores()).containsExactly(90.0, 100.0);

    term.with("adjust", second).merge("s1", "s2").with("adjust", null);
    assertThat(term.merge("s1", "s2").scores()).containsExactly(100.0, bo);
    shards(null, CLASS);
    assertThat(term.merge("s2", "s1").scores()).containsExactly(100.0, bo);

    shards("ada,-20,", CLASS);
    assertThat(term.merge("s1", "s2").scores()).containsExactly(80.0, 100.0);
    shards("ada,-10,", CLASS);
    assertThat(term.merge("s1", "s2").scores()).containsExactly(90.0, 100.0);
  }

  @Test
  void aPenaltyCountsOnceThoughStudentsMoveBetweenShards() throws IOException {
    shards("ada,-10,~bo,-20,~abe,-30,", CLASS);
    shards(null, plain("abe", 100), CLASS[0], CLASS[1]);

    assertThat(term.merge("s1", "s2").scores()).containsExactly(70.0, 90.0, 80.0);
  }

  @Test
  void aRowThatOnlyOneShardCanPlaceCountsOnce() throws IOException {
    Person bo = new Person("Bo Li", "12", null);
    shards("submission_3,-10,", CLASS[0], Term.gradescope("submission_3", 100, bo));
    shards("submission_3,-10,", CLASS[0], Term.gradescope("submission_7", 100, bo));

    assertThat(term.merge("s1", "s2").scores()).containsExactly(100.0, 90.0);
  }

  @Test
  void anEarlierReleasesReportKeepsItsScores() throws IOException {
    String row =
        """
        {"student": "%s", "amount": %d, "replaces": %b, "reason": "", "alone": %b}""";
    Files.createDirectory(term.folder.resolve("old"));
    Files.writeString(
        term.folder.resolve("old/report.json"),
        """
        {"format": 1, "run": {"title": "Monty", "suite": "suite", "subject": "class", "settings": "", "inputs": "",
          "shard": {"index": 1, "count": 1}, "submissionCount": 1, "failUnder": 0, "tasks": []},
         "submissions": [{"name": "team", "source": "team", "status": "graded", "score": 80, "maxScore": 100, "earnedScore": 50,
          "adjustments": [%s, %s, %s, %s], "tasks": [], "problems": [], "cases": [], "traces": [], "findings": []}]}
        """
            .formatted(
                row.formatted("team", -10, false, false),
                row.formatted("team", 85, true, false),
                row.formatted("team", -5, false, false),
                row.formatted("Bo Li", -20, false, true)));

    Files.copy(
        term.folder.resolve("old/report.json"),
        Files.createDirectory(term.folder.resolve("reports")).resolve("report.json"));
    assertThat(term.grade(plain("team", 70)).scores()).containsExactly(80.0);
    assertThat(term.publisher.changes).isEmpty();
    assertThat(term.warnings())
        .contains("earned 50%", "now earns 70%")
        .doesNotContain("has changed");
    Files.delete(term.folder.resolve("reports/report.json"));

    assertThat(term.merge("old").scores()).containsExactly(80.0);
    term.with("roster", "team,Ada King~team,Bo Li")
        .with("gradebook", "Name,Monty~Ada King,~Bo Li,");
    assertThat(term.merge("old").cells()).containsExactly("80", "60");
    assertThat(term.grade(plain("team.zip", 70)).cells()).containsExactly("80", "60");
  }
}
