package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The programs are linked statically where they can be, which halves the time of a run. */
class FuzzIT extends LauncherTestBase {
  private List<String> findings(String folder) throws IOException {
    List<String> scripts = new ArrayList<>();
    for (String name : new TreeSet<>(List.of(work.path(folder).toFile().list()))) {
      if (name.endsWith(".m")) {
        scripts.add(work.read(folder + "/" + name));
      }
    }
    return scripts;
  }

  @Test
  void findsEachBugOnceAndShrinksIt() throws Exception {
    Path binary =
        work.compile("two", Fixtures.student("sub-reversed", "pchar-takes-128"), "-static");
    assertThat(
            work.grader("fuzz", "--binary", binary, "--seed", 1, "--runs", 1000, "--out", "found")
                .exits(1)
                .stdout())
        .contains("seed 1", "- expected");
    assertThat(findings("found"))
        .hasSize(2)
        .contains("push 128\npchar\n")
        .anyMatch(script -> script.matches("push [12]\npush [12]\nsub\npall\n"));
    work.grader("run", "found").exits(0);
    work.grader("run", "found", "--binary", binary).exits(1);
    work.grader(
            "fuzz", "--binary", binary, "--seed", 1, "--runs", 1000, "--out", "again", "--jobs", 3)
        .exits(1);
    assertThat(findings("again")).isEqualTo(findings("found"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"swap-stale-prev", "rotl-stale-prev", "queue-stale-prev"})
  void findsADamagedListInAFewLines(String fault) throws Exception {
    Path binary = work.compile("ada", Fixtures.student(fault), "-static");
    work.grader("fuzz", "--binary", binary, "--seed", 1, "--runs", 1000, "--out", "found").exits(1);
    assertThat(findings("found"))
        .singleElement()
        .satisfies(script -> assertThat(script.lines()).hasSizeLessThanOrEqualTo(8));
  }

  @Test
  void accusesNeitherOpenRulesNorMissingOpcodes() throws Exception {
    List<String> changes = new ArrayList<>(Fixtures.names("variant"));
    changes.add("rotr-missing");
    Path binary =
        work.compile(
            "variant", Fixtures.student(changes.toArray(String[]::new)), "-ftrapv", "-static");
    assertThat(
            work.grader("fuzz", "--binary", binary, "--seed", 2, "--runs", 3000).exits(0).stdout())
        .contains("lacks them: rotr", "3000 scripts run");
  }

  @Test
  void buildsSourcesFirst() throws Exception {
    work.write("ada/monty.c", Fixtures.student("sub-reversed"));
    work.grader("fuzz", "--source", "ada", "--seed", 1, "--runs", 60, "--out", "found").exits(1);
    assertThat(findings("found")).singleElement().asString().contains("sub");
  }

  @Test
  void findingsInARunChangeNoScore() throws Exception {
    work.addCase("a", "push 1\npall\n", "1\n");
    work.grader(
            "run",
            "suite",
            "--binary",
            work.compile("bad", Fixtures.student("errors-on-stdout")),
            "--fuzz",
            300)
        .exits(0);
    assertThat(work.report().only().get("findings").findValuesAsText("kind"))
        .containsExactly("error-on-stdout");
  }
}
