package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ClassIT extends LauncherTestBase {
  private static final String TASKS =
      "tasks:\n  - {kind: build, points: 10}\n  - {folder: t, points: 90}\n";

  @BeforeEach
  void writeSuite() throws IOException {
    work.addCase("t/a", "push 5\npush 2\nsub\npall\n", "3\n");
    work.addCase("t/b", "push 1\npall\n", "1\n");
    work.write("suite/suite.yml", TASKS + "build: {ladder: {official: gcc *.c -o monty}}\n");
  }

  private Workspace.Result grade(Object... more) throws Exception {
    return work.grader(
        Stream.concat(
                Stream.of("run", "suite", "--submissions", "class", "--fail-under", 0),
                Stream.of(more))
            .toArray());
  }

  @Test
  void messyWorkIsBuiltDownTheLadder() throws Exception {
    work.write("suite/suite.yml", TASKS);
    work.write("class/official/deep/er/monty.c", Fixtures.student());
    work.write("class/official/old/monty.c", Fixtures.student("sub-reversed"));
    work.write("class/official/deep/er/-o.c", "int tentative;\n");
    work.write("class/official/deep/er/twice.c", "int tentative;\n");
    Files.createSymbolicLink(work.path("class/official/deep/er/.#x.c"), Path.of("nowhere"));
    work.write("class/gnu/monty.c", Fixtures.student().replace("#define _GNU_SOURCE", ""));
    work.write("class/sloppy/monty.c", Fixtures.student() + "static int unused;\n");
    work.write("class/broken/monty.c", "int main(void) {\n" + "1 = 2;\n".repeat(1000) + "}\n");
    Files.move(work.compile("good", Fixtures.student()), work.path("class/broken/monty"));
    work.write("class/empty/README", "");
    work.write("class/huge/monty.c", new byte[33 << 20]);
    grade().exits(0);

    Report report = work.report();
    assertThat(report.submissions())
        .extracting(
            each ->
                each.get("name").asText()
                    + " "
                    + each.at("/build/level").asText()
                    + " "
                    + each.get("score").asInt())
        .containsExactly(
            "broken failed 0",
            "empty  0",
            "gnu gnu89 90",
            "huge  0",
            "official official 100",
            "sloppy no-werror 90");
    assertThat(report.named("gnu").at("/build/attempts/0/log").asText()).contains("getline");
    assertThat(report.named("broken").at("/build/attempts/0/errors").asInt())
        .isGreaterThanOrEqualTo(1000);
    assertThat(report.named("broken").at("/build/attempts/0/log").asText())
        .contains("monty.c:4:3: error", "more lines")
        .doesNotContain("monty.c:5:");
    assertThat(report.named("huge").get("reason").asText()).contains("32 MB");
    assertThat(work.read("reports/grades.csv"))
        .contains("\r\ngnu,,graded,90,100,90,0,gnu89,0,90,students/gnu-");
  }

  @Test
  void aSuiteCanChooseMake() throws Exception {
    Tools.require("make");
    work.write(
        "suite/suite.yml", TASKS + "build:\n  product: monty.run\n  ladder: {official: make}\n");
    work.write("class/ada/src/monty.c", Fixtures.student());
    work.write(
        "class/ada/Makefile",
        "monty.run:\n\tmkdir -p out && gcc src/*.c -o out/m\n\tcp out/m $@ && chmod +x $@ && touch $@\n");
    work.write("class/ada/monty.run", "committed");
    grade("--fail-under", 100).exits(0);
  }

  @Test
  void aMissingCompilerIsOurFault() throws Exception {
    work.write("suite/suite.yml", "build:\n  ladder: {official: no-such-gcc *.c -o monty}\n");
    work.write("class/ada/monty.c", Fixtures.student());
    assertThat(grade().exits(3).stderr()).contains("no-such-gcc is not installed");
    assertThat(work.path("reports/report.json")).doesNotExist();
  }

  @Test
  void resumeGradesOnlyWhatIsMissingOrChanged() throws Exception {
    for (String name : List.of("ada", "bob", "cy")) {
      work.write("class/" + name + "/monty.c", Fixtures.student());
    }
    grade().exits(0);
    work.write("class/bob/monty.c", Fixtures.student("sub-reversed"));
    Files.move(work.path("class/cy"), work.path("class/di"));
    assertThat(grade("--resume").exits(0).stdout())
        .contains("ada: 100% (resumed)", "bob: 55%", "di: 100%")
        .containsOnlyOnce("resumed");
    assertThat(work.path("reports/students").toFile().list())
        .hasSize(3)
        .noneMatch(name -> name.startsWith("cy"));
    assertThat(grade("--resume", "--timeout", 3).exits(0).stdout()).doesNotContain("resumed");
    work.addCase("t/c", "", "");
    assertThat(grade("--resume", "--timeout", 3).exits(0).stdout()).doesNotContain("resumed");
  }

  @Test
  void anInterruptedClassKeepsItsWorkAndTheEarlierReport() throws Exception {
    work.write("class/ada/monty.c", Fixtures.student());
    grade().exits(0);
    String earlier = work.read("reports/report.json");
    work.write("class/bob/monty.c", Fixtures.student("octal"));
    work.write("class/cy/monty.c", "#include <unistd.h>\nint main(void) { return sleep(1); }\n");
    work.environment.putAll(Map.of("JAVA_OPTS", "-Dmonty.terminal=true", "TERM", "xterm"));

    Process grader =
        work.start(Workspace.GRADER, "run", "suite", "--submissions", "class", "--jobs", 1);
    Workspace.await("bob is graded", () -> work.read(".stdout").contains("bob: "));
    grader.destroy();
    assertThat(grader.waitFor()).isEqualTo(143);
    assertThat(work.read(".stderr")).isEqualTo("grader: interrupted; add --resume to carry on\n");
    assertThat(work.read("reports/report.json")).isEqualTo(earlier);

    work.write("class/cy/monty.c", Fixtures.student());
    assertThat(grade("--resume").exits(0).stdout())
        .contains("bob: 100% (resumed)", "3 submissions graded");
  }

  @Test
  void mergedShardsGiveTheReportsOfOneRun() throws Exception {
    for (String name : List.of("lone-minus", "sub-reversed", "debug-print")) {
      work.write("class/" + name + "/monty.c", Fixtures.student(name));
    }
    grade().exits(0);
    for (int shard = 1; shard <= 4; shard++) {
      grade("--shard", shard + "/4", "--out", "s" + shard).exits(0);
    }
    work.grader("merge", "s4", "s2", "s1", "s3", "--out", "merged").exits(0);
    assertThat(new Report(work.path("merged")).root()).isEqualTo(work.report().root());
    work.run(
            "diff",
            "-r",
            "-x",
            ".resume",
            "-x",
            "report.json",
            "-x",
            "junit.xml",
            "-x",
            ".written",
            "merged",
            "reports")
        .exits(0);

    assertThat(work.grader("merge", "s1", "s2", "s4").exits(2).stderr()).contains("3/4 is missing");
    assertThat(work.grader("merge", "s1", "s1").exits(2).stderr()).contains("repeated");
    work.write("class/debug-print/monty.c", Fixtures.student());
    grade("--shard", "2/4", "--out", "s2", "--resume").exits(0);
    assertThat(work.grader("merge", "s1", "s2", "s3", "s4").exits(2).stderr())
        .contains("s2", "the same download");
    grade("--shard", "2/4", "--out", "s2", "--timeout", 9).exits(0);
    assertThat(work.grader("merge", "s1", "s2", "s3", "s4").exits(2).stderr())
        .contains("different suite, settings");
  }

  @Test
  void aClassKeepsLittleOfACaseWhoseProblemHasItsOwnScript() throws Exception {
    work.addCase(
        "long",
        "push 7\npall\npop\n".repeat(200) + "push 1\npush 3\nsub\npall\n",
        "7\n".repeat(200) + "-2\n");
    work.write("class/ada/monty.c", Fixtures.student("sub-reversed"));

    work.grader("run", "suite", "--submissions", "class").exits(1);

    JsonNode failure = Report.caseOf(work.report().named("ada"), "long").get("failure");
    JsonNode script = failure.at("/script/source");
    assertThat(script.get("text").asText()).hasSizeLessThanOrEqualTo(160).endsWith("sub\npall\n");
    assertThat(script.get("firstLine").asInt() + script.get("text").asText().lines().count() - 1)
        .isEqualTo(604);
    assertThat(failure.at("/stdout/actual/text").asText()).hasSizeLessThan(160).endsWith("7\n2\n");
  }
}
