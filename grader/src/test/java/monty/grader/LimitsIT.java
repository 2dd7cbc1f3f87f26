package monty.grader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsIT extends LauncherTestBase {
  /** The name that the rogue's children take, so that they can be looked for. */
  private final String mark = "m" + Long.toHexString(System.nanoTime());

  private Path rogue;

  @BeforeEach
  void compileRogue() throws Exception {
    rogue = work.compile("rogue", Fixtures.rogue());
  }

  private void useOwnScratchFolder() throws IOException {
    work.environment.put("TMPDIR", Files.createDirectory(work.path("tmp")).toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"local", "none"})
  void eachMisbehaviourGetsItsVerdict(String sandbox) throws Exception {
    useOwnScratchFolder();
    Map<String, String> expected =
        Map.of(
            "spin",
            "timeout",
            "sleep",
            "timeout",
            "flood",
            "output-limit",
            "hog",
            "memory-limit",
            "abort",
            "crash",
            "exit",
            "wrong",
            "child",
            "pass",
            "daemon",
            "pass",
            "bytes",
            "wrong",
            "fill",
            "output-limit");
    for (String behaviour : expected.keySet()) {
      work.addCase(
          behaviour, behaviour + " " + (behaviour.equals("exit") ? "134" : mark) + "\n", "done\n");
    }
    Workspace.Result result =
        work.grader(
                "run",
                "suite",
                "--binary",
                rogue,
                "--sandbox",
                sandbox,
                "--timeout",
                0.5,
                "--memory-limit",
                32)
            .exits(1);
    JsonNode submission = work.report().only();
    assertThat(Report.verdicts(submission)).isEqualTo(expected);
    assertThat(Report.caseOf(submission, "abort").at("/failure/exit/signal").asText())
        .isEqualTo("SIGABRT");
    assertThat(Report.caseOf(submission, "flood").at("/failure/stdout/actual/text").asText())
        .startsWith("flood\n");
    assertThat(
            Base64.getDecoder()
                .decode(
                    Report.caseOf(submission, "bytes")
                        .at("/failure/stdout/actual/base64")
                        .asText()))
        .startsWith(0xFF, 0, 0x1B);
    assertThat(result.stdout()).doesNotContain("\033");
    assertThat(work.read("reports/index.html")).doesNotContain("<script>");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(work.path("reports/junit.xml").toFile())
                .getElementsByTagName("failure")
                .getLength())
        .isEqualTo(8);
    assertThat(survivors()).isZero();
    assertThat(work.path("tmp")).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nothingOutlivesTheGraderAndTheEarlierReportStays(boolean forcibly) throws Exception {
    useOwnScratchFolder();
    work.addCase("sleep", "sleep " + mark + "\n", "");
    work.write("reports/report.json", "earlier");
    Process grader =
        work.start(Workspace.GRADER, "run", "suite", "--binary", rogue, "--timeout", 100);
    Workspace.await("the program starts", () -> survivors() > 0);
    (forcibly ? grader.destroyForcibly() : destroyed(grader)).waitFor();
    Workspace.await(
        "everything is cleaned up",
        () -> survivors() == 0 && work.path("tmp").toFile().list().length == 0);
    assertThat(work.read("reports/report.json")).isEqualTo("earlier");
  }

  @ParameterizedTest
  @ValueSource(strings = {"worker", "watchdog", "both"})
  void nothingOutlivesAKilledSupervisor(String which) throws Exception {
    useOwnScratchFolder();
    work.addCase("sleep", "sleep " + mark + "\n", "");
    Process grader =
        work.start(
            Workspace.GRADER, "run", "suite", "--binary", rogue, "--timeout", 100, "--jobs", 1);
    Workspace.await("the program starts", () -> survivors() > 0);
    ProcessHandle watchdog = grader.children().findFirst().orElseThrow();
    ProcessHandle worker = watchdog.children().findFirst().orElseThrow();

    if (which.equals("both")) {
      new Workspace(Files.createDirectory(work.path("other")))
          .shell(
              "kill -STOP "
                  + watchdog.pid()
                  + "; kill -KILL "
                  + worker.pid()
                  + " "
                  + watchdog.pid())
          .exits(0);
    } else {
      (which.equals("worker") ? worker : watchdog).destroyForcibly();
    }

    assertThat(grader.waitFor()).isEqualTo(3);
    Workspace.await(
        "everything is cleaned up",
        () -> survivors() == 0 && work.path("tmp").toFile().list().length == 0);
  }

  @Test
  void ordinaryThingsWorkAndUnwaitedChildrenCount() throws Exception {
    for (String probe : List.of("log", "tmpfile", "shared", "interrupted")) {
      work.addCase(probe, probe + "\n", "allowed\n");
    }
    work.addCase("unwaited", "unwaited\n", "done\n");

    work.grader("run", "suite", "--binary", rogue, "--memory-limit", 64, "--timeout", 1).exits(1);

    assertThat(Report.verdicts(work.report().only()))
        .isEqualTo(
            Map.of(
                "log",
                "pass",
                "tmpfile",
                "pass",
                "shared",
                "pass",
                "interrupted",
                "pass",
                "unwaited",
                "timeout"));
  }

  @Test
  void addressesAreTheSameInEveryRun() throws Exception {
    work.addCase("a", "address\n", "");
    work.addCase("b", "address\n", "");
    work.grader("run", "suite", "--binary", rogue).exits(1);
    JsonNode cases = work.report().only().get("cases");
    assertThat(cases.at("/0/failure/stdout/actual/text").asText())
        .startsWith("0x")
        .isEqualTo(cases.at("/1/failure/stdout/actual/text").asText());
  }

  @Test
  void aTimeoutInAnUntimedCaseCostsNothing() throws Exception {
    work.addCase("large", "spin\n", "x\n");
    work.addCase("small", "echo x\n", "x\n");
    work.write("suite/suite.yml", "untimed: [large]\n");
    work.grader("run", "suite", "--binary", rogue, "--timeout", 0.2).exits(0);
    assertThat(Report.verdicts(work.report().only())).containsEntry("large", "timeout");
  }

  private static Process destroyed(Process process) {
    process.destroy();
    return process;
  }

  private long survivors() {
    return ProcessHandle.allProcesses().filter(process -> isMarked(process.pid())).count();
  }

  private boolean isMarked(long pid) {
    try {
      return Files.readString(Path.of("/proc/" + pid + "/comm"), ISO_8859_1).strip().equals(mark);
    } catch (IOException e) {
      return false;
    }
  }
}
