package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import monty.grader.report.StudentFolders;
import monty.grader.result.Student;
import org.junit.jupiter.api.Test;

/**
 * Takes a class of repositories through a deadline, a second chance, an appeal and a regrade. Right
 * work gets 100% and a bonus of 50; with a wrong sub it gets 50% and the bonus.
 */
class CourseIT extends RegradeTestBase {
  private StudentRepository pair;
  private String inTime;
  private String late;

  CourseIT() throws IOException {
    super("--submissions", "class.csv", "--deadline", "2026-03-10T23:59");
  }

  /** Returns those of Ada, Bo, Cy, Di and Ed. */
  private List<String> scores() throws IOException {
    return work.read("reports/students.csv")
        .lines()
        .skip(1)
        .map(row -> row.split(",", -1)[2])
        .toList();
  }

  private String pageOf(String name) throws IOException {
    return work.read("reports/" + StudentFolders.of(Student.named(name)) + "index.html");
  }

  @Test
  void fromTheDeadlineToTheRegrade() throws Exception {
    setUpTheCourse();
    gradeAtTheDeadline();
    giveASecondChance();
    upholdAnAppeal();
    regradeAfterBackdating();
    gradeInShardsAndCompare();
  }

  private void setUpTheCourse() throws Exception {
    work.environment.putAll(
        Map.of("XDG_CACHE_HOME", work.path("cache").toString(), "TZ", "Africa/Lagos"));
    work.addCase("pall/one", "push 1\npall\n", "1\n");
    work.addCase("sub/two", "push 5\npush 2\nsub\npall\n", "3\n");
    work.addCase("add/two", "push 5\npush 2\nadd\npall\n", "7\n");
    work.write(
        "suite/suite.yml",
        """
        build: {ladder: {official: gcc *.c -o monty}}
        tasks: [{folder: pall, points: 5}, {folder: sub, points: 5}, {folder: add, points: 5, bonus: true}]
        """);
    work.write("class.csv", "student,repository\nAda,pair\nBo,./pair/\nCy,cy\nDi,di\nEd,ed\n");
    pair = new StudentRepository(work.path("pair"));
    inTime = pair.commit("2026-03-10T22:59:00Z", wrong);
    late = pair.commit("2026-03-10T23:00:00Z", right);
    new StudentRepository(work.path("cy")).commit("01", right);
    new StudentRepository(work.path("di")).commit("20", wrong);
  }

  private void gradeAtTheDeadline() throws Exception {
    assertThat(grade())
        .contains("2026-03-10 23:59:00 +01:00, in the time zone Africa/Lagos", "fetched Ada & Bo")
        .contains(
            "later commits are not graded: Ada & Bo, Di", "Ed has no grade", "cannot be fetched");
    assertThat(scores()).containsExactly("100", "100", "150", "", "");
    assertThat(work.report().named("Ada & Bo").get("commit").asText()).isEqualTo(inTime);
    assertThat(List.of(pageOf("Ada & Bo"), work.read("reports/grades.csv")))
        .allMatch(text -> text.contains(inTime));
    assertThat(work.read("reports/index.html")).contains(inTime.substring(0, 12));
  }

  private void giveASecondChance() throws Exception {
    command.addAll(List.of("--late-credit", 0.5));
    assertThat(grade())
        .contains(
            "Ada & Bo: 100% (resumed)",
            "Ada & Bo, from 100% to 125%", "Di, 0 + 0.5 × (100 − 0) = 50%");
    assertThat(scores()).containsExactly("125", "125", "150", "50", "");
    assertThat(work.report().named("Ada & Bo").get("commit").asText()).isEqualTo(late);
    assertThat(pageOf("Ada & Bo"))
        .contains(
            inTime,
            late,
            "100 + 0.5 × (150 − 100) = 125%",
            "The work that was on time",
            "1 problem");
  }

  private void upholdAnAppeal() throws Exception {
    work.write(
        "adjust.csv",
        "student,task,points,change,reason\nBo,sub,5,,Upheld\n*,,,-1,\nCy,,,,Well done\n");
    grade("--adjust", "adjust.csv");
    assertThat(scores()).containsExactly("124", "149", "149", "49", "");
    assertThat(pageOf("Ada & Bo")).doesNotContain("Upheld");
    assertThat(pageOf("Cy")).contains("Well done");
  }

  private void regradeAfterBackdating() throws Exception {
    pair.git("reset", "--quiet", "--soft", inTime);
    String backdated = pair.commit("2026-03-10T22:59:00Z");
    new StudentRepository(work.path("ed")).commit("02", wrong);

    assertThat(grade()).contains("may be backdated", inTime, backdated, "Cy: 150% (resumed)");
    assertThat(scores()).containsExactly("149", "149", "149", "49", "99");
    assertThat(work.read("reports/index.html")).contains("may be backdated");
    assertThat(pageOf("Ada & Bo")).doesNotContain("backdated");

    work.write(
        "class.csv",
        "student,repository,commit\nAda,pair," + inTime + "\nBo,pair\nCy,cy\nDi,di\nEd,ed\n");
    assertThat(grade()).doesNotContain("backdated");
    assertThat(scores()).containsExactly("124", "149", "149", "49", "99");
  }

  private void gradeInShardsAndCompare() throws Exception {
    String whole = work.read("reports/students.csv");
    grade("--shard", "1/2", "--out", "one");
    grade("--shard", "2/2", "--out", "two");
    work.grader("merge", "one", "two", "--adjust", "adjust.csv", "--out", "merged").exits(0);
    assertThat(work.read("merged/students.csv")).isEqualTo(whole);

    assertThat(
            work.grader("similar", "class.csv", "--deadline", "2026-03-10", "--out", "similar")
                .exits(0)
                .stdout())
        .contains("3 submissions: Ada & Bo, Cy, Ed");
  }
}
