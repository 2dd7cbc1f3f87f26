package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import monty.grader.classroom.ResumeFiles;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.run.Fakes;
import org.junit.jupiter.api.Test;

class FormatsIT extends LauncherTestBase {
  private static final Path FORMAT_1 = Workspace.RESOURCES.resolve("format-1");

  @Test
  void aFormatOneReportOpensWhole() throws Exception {
    work.grader("merge", FORMAT_1.resolve("report"), "--out", "reports").exits(1);
    assertThat(work.report().root()).isEqualTo(new Report(FORMAT_1.resolve("report")).root());
  }

  @Test
  void aFormatOneSuiteGivesTheSameScore() throws Exception {
    work.write("ada/monty.c", Fixtures.student("sub-reversed", "pop-leaks"));
    work.grader("run", FORMAT_1.resolve("suite"), "--source", "ada").exits(1);
    JsonNode then = new Report(FORMAT_1.resolve("report")).only();
    assertThat(work.report().only().get("tasks")).isEqualTo(then.get("tasks"));
  }

  @Test
  void aFormatOneResumeFileOpensWhole() throws Exception {
    SubmissionResult saved =
        new ResumeFiles(FORMAT_1.resolve("report"), Fakes.SILENT).load(Student.named("ada"));
    assertThat(saved.score())
        .isEqualTo(new Report(FORMAT_1.resolve("report")).only().get("score").asDouble());
    assertThat(saved.cases()).hasSize(6);
  }

  @Test
  void aNewerOrDamagedReportIsRefused() throws Exception {
    String report = Files.readString(FORMAT_1.resolve("report/report.json"));
    work.write("newer/report.json", report.replaceFirst("\"format\" : 1", "\"format\" : 2"));
    work.write("cut/report.json", report.substring(0, report.length() / 2));
    assertThat(work.grader("merge", "newer").exits(2).stderr()).contains("format 2", "newer");
    assertThat(work.grader("merge", "cut").exits(2).stderr())
        .contains("cut/report.json", "cut short")
        .hasLineCount(1);
    assertThat(work.grader("run", FORMAT_1.resolve("suite"), "--out", "cut").exits(2).stderr())
        .contains("nothing is replaced");
  }

  @Test
  void aHiddenCaseAppearsInNothingForTheStudent() throws Exception {
    work.addCase("shown", "echo x\n", "y\n");
    work.addCase("classified", "echo topsecret\n", "answer42\n");
    work.write("suite/suite.yml", "hidden: [classified]\n");
    Workspace.Result result =
        work.grader(
                "run",
                "suite",
                "--binary",
                work.compile("rogue", Fixtures.rogue()),
                "--gradescope",
                "results.json")
            .exits(1);
    for (String text :
        List.of(
            result.stdout(),
            work.read("reports/index.html"),
            work.read("reports/junit.xml"),
            work.read("results.json"))) {
      assertThat(text)
          .contains("shown", "hidden")
          .doesNotContain("topsecret", "answer42", "classified");
    }
  }

  @Test
  void gradescopeGetsResultsAfterAFailedBuild() throws Exception {
    work.write("ada/monty.c", "not C");
    work.grader("run", Workspace.SUITE, "--source", "ada", "--gradescope", "out/results.json")
        .exits(1);
    JsonNode results = new ObjectMapper().readTree(work.read("out/results.json"));
    assertThat(results.get("score").asDouble()).isZero();
    assertThat(results.get("output").asText()).contains("monty.c:1");
    assertThat(results.get("test_output_format").asText()).isEqualTo("text");
    assertThat(
            results
                .get("tests")
                .valueStream()
                .mapToDouble(test -> test.get("max_score").asDouble())
                .sum())
        .isEqualTo(100);
  }

  @Test
  void aGradebookIsFilledAndNamesStayText() throws Exception {
    work.addCase("a", "push 1\npall\n", "1\n");
    for (String name :
        List.of(
            "李明",
            "Йосип Ґудзь",
            "हिन्दी",
            "=1+1",
            "<b>A<b>, \"B\"",
            "Zoë Öz_7_assignsubmission_file")) {
      work.write("class/" + name + "/monty.c", Fixtures.student());
    }
    work.write("moodle.csv", "First name,Surname,Assignment: Monty (Real)\nZoë,Öz,-\n");
    assertThat(
            work.grader("run", "suite", "--submissions", "class", "--gradebook", "moodle.csv")
                .exits(0)
                .stdout())
        .contains("not matched: =1+1");
    assertThat(work.read("reports/gradebook-filled.csv")).endsWith("Zoë,Öz,100\n");
    assertThat(work.read("reports/grades.csv"))
        .startsWith("\uFEFFname,")
        .contains("\n'=1+1,", "\n\"<b>A<b>, \"\"B\"\"\",", "\nZoë Öz,7,graded,100");
    assertThat(work.read("reports/index.html")).doesNotContain("<b>A");
    assertThat(work.read("reports/grades.csv"))
        .contains(
            ",students/李明-", ",students/йосип-ґудзь-", ",students/हिन्दी-", ",students/zoe-oz-");
    assertThat(
            work.shell(
                    "cd reports; tail -n +2 grades.csv | tr -d '\\r' | sed 's/.*,//' | xargs grep -l 'cases passed'")
                .exits(0)
                .stdout())
        .hasLineCount(6);
  }

  @Test
  void theTeacherAloneCanReadAHiddenFailure() throws Exception {
    work.addCase("shown", "push 1\npall\n", "1\n");
    work.addCase("classified", "# <b>topsecret\npush 7001\npush 2\nsub\npall\n", "6999\n");
    work.write("suite/suite.yml", "hidden: [classified]\n");
    work.write("class/Ada King_7_assignsubmission_file/monty.c", Fixtures.student("sub-reversed"));

    assertThat(work.grader("run", "suite", "--submissions", "class").exits(1).stdout())
        .contains("reports/teacher-only/hidden-cases.html")
        .doesNotContain("topsecret", "classified");

    assertThat(work.shell("cat reports/teacher-only/ada-king-*.html").exits(0).stdout())
        .contains("For the teacher alone", "classified", "&lt;b&gt;topsecret", "6999");
    assertThat(
            work.shell(
                    "cd reports; find . -type f | xargs zgrep -lE 'topsecret|classified|teacher-only' | cut -d/ -f2 | sort -u")
                .stdout()
                .lines())
        .containsExactlyInAnyOrder(".resume", ".written", "report.json", "teacher-only");
    assertThat(Zips.read(work.path("reports/feedback.zip")).values())
        .singleElement()
        .asString()
        .contains("0 of 1 hidden")
        .doesNotContain("topsecret", "classified", "6999");
  }
}
