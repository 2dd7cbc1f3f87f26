package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunIT extends LauncherTestBase {
  @Test
  void theReferencePassesEveryShippedCase() throws Exception {
    Workspace.Result result = work.launch("run", Workspace.SUITE).exits(0);
    assertThat(result.stdout()).contains("Score 100%", "reports/index.html").doesNotContain("\033");
    assertThat(result.stderr()).isEmpty();
    assertThat(Report.verdicts(work.report().only()).values())
        .hasSizeBetween(300, 399)
        .containsOnly("pass");
  }

  @Test
  void aCorrectBinaryGetsFullMarksAndAFaultyOneADiff() throws Exception {
    work.grader("run", Workspace.SUITE, "--binary", work.compile("good", Fixtures.student()))
        .exits(0);
    assertThat(work.report().only().get("score").asDouble()).isEqualTo(100);
    Workspace.Result bad =
        work.grader(
                "run",
                Workspace.SUITE,
                "--binary",
                work.compile("bad", Fixtures.student("sub-reversed")),
                "--filter",
                "06-sub/two-values")
            .exits(1);
    assertThat(bad.stdout())
        .contains(">  3 | sub", "- -1", "+ 1", "2 1 (top first)", "the second minus the top");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run missing | missing: no such file or folder",
        "run empty | no cases",
        "run suite --filter zzz | no case matches",
        "run suite --binary missing | missing: no such file",
        "run suite --binary suite/a.m | not executable",
        "run suite --binary garbage | cannot be started",
        "run suite --jobs 0 | --jobs must be",
        "run suite --timeout NaN | --timeout must be",
        "run suite --shard 3/2 | --shard must be",
        "run suite --jbos 1 | did you mean --jobs",
        "run suite --binary a --source b | cannot be used together",
        "run suite --env A --binary garbage | NAME=VALUE",
        "run suite --env LD_PRELOAD=x --binary garbage | --heap off",
        "run suite --repeat 0 | --repeat must be",
        "run suite --binary garbage -- x y | cannot be used together",
        "run suite --sandbox local -- x y | cannot be confined",
        "run suite -- x y | no such file",
        "run suite --submissions empty | no submissions",
        "run suite --out garbage | cannot write here",
        "merge empty | report.json: no such file",
        "fuzz | usage",
        "grade | unknown command"
      })
  void aWrongCallGetsOneLineAndExitTwo(String call, String message) throws Exception {
    work.addCase("a", "push 1\npall\n", "1\n");
    Files.createDirectory(work.path("empty"));
    work.write("garbage", "not a program").toFile().setExecutable(true);
    assertThat(work.grader((Object[]) call.split(" ")).exits(2).stderr())
        .contains(message)
        .hasLineCount(1);
  }

  @Test
  void listNamesTheSelectedCasesAndRunsNothing() throws Exception {
    work.addCase("a", "", "wrong\n");
    work.addCase("x/b", "", "");
    work.addCase("x/c", "", "");
    assertThat(
            work.grader("run", "suite", "--list", "--exclude", "b", "--binary", "missing")
                .exits(0)
                .stdout())
        .isEqualTo("a\nx/c\n");
    assertThat(work.path("reports")).doesNotExist();
  }

  @Test
  void helpVersionAndDiagnosticsWork() throws Exception {
    for (String command : List.of("run", "bless", "fuzz", "merge", "similar")) {
      assertThat(work.grader(command, "--help").exits(0).stdout())
          .contains("Usage: grader " + command, "--verbose");
    }
    assertThat(work.launch("--version").exits(0).stdout())
        .isEqualTo("grader " + System.getProperty("project.version") + "\n");
    work.addCase("a", "", "");
    assertThat(work.launch("run", "suite", "--verbose").exits(0).stderr())
        .contains("INFO")
        .doesNotContain("Score");
  }

  @Test
  void aScriptIsUncheckedUntilItIsBlessed() throws Exception {
    work.write("suite/a.m", "push 4\npall\nadd\n");
    work.write("reports/notes.txt", "mine");
    work.grader("run", "suite").exits(1);
    assertThat(Report.verdicts(work.report().only())).containsEntry("a", "unchecked");
    work.grader("bless", "suite").exits(0);
    assertThat(
            work.read("suite/a.stdout") + work.read("suite/a.stderr") + work.read("suite/a.exit"))
        .isEqualTo("4\nL3: can't add, stack too short\n1\n");
    work.grader("run", "suite").exits(0);
    assertThat(work.read("reports/notes.txt")).isEqualTo("mine");
  }

  @Test
  void quadraticOutputMeetsTheLimitAndNotTheHeap() throws Exception {
    work.addCase("a", "push 1000000\npall\n".repeat(100_000), "");
    work.environment.put("JAVA_OPTS", "-Xmx64m");
    work.grader("run", "suite").exits(1);
    assertThat(Report.verdicts(work.report().only())).containsEntry("a", "output-limit");
  }

  @Test
  void warnsOfAnExpectedFileThatTheReferenceDisagreesWith() throws Exception {
    work.addCase("typo", "push 1\npall\n", " 1\n");
    work.addCase("blank", "push 1\npall\n", "\n1\n");
    work.addCase("silent", "pop\n", "");
    work.addCase("code", "nop\n", "");
    work.write("suite/code.exit", "3");
    assertThat(
            work.grader("run", "suite", "--binary", work.compile("good", Fixtures.student()))
                .exits(1)
                .stderr())
        .contains(
            "typo: the expected files disagree with the reference: line 1 of stdout is \" 1\", not \"1\"",
            "line 1 of stdout is \"\", not \"1\"",
            "line 1 of stderr is absent, not \"L1: can't pop an empty stack\"",
            "the exit code is 3, not 0");
  }

  @Test
  void resultsAreTheSameInAnyLocale() throws Exception {
    work.addCase("un café/PINT", "push 1\npint\n", "2\n");
    work.launch("run", "suite").exits(1);
    JsonNode usual = work.report().root();
    for (String language : List.of("tr", "de")) {
      work.environment.putAll(
          Map.of("LC_ALL", "C", "JAVA_TOOL_OPTIONS", "-Duser.language=" + language));
      work.grader("run", "suite").exits(1);
      assertThat(work.report().root()).isEqualTo(usual);
      assertThat(work.read("reports/junit.xml"))
          .containsPattern("time=\"[0-9]+\\.[0-9]{3}\"")
          .contains("<failure", "un café");
    }
  }
}
