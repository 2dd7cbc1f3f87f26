package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PipelinesIT extends LauncherTestBase {
  @Test
  void theJenkinsfileRunsAndTreatsParametersAsData() throws Exception {
    String awkward = "a b'\"$(touch injected)";
    Files.move(work.compile("good", Fixtures.student()), work.path(awkward));
    work.write(awkward + "s/ada/monty.c", Fixtures.student());
    work.write(awkward + "s/bob/monty.c", "not C");
    Files.createSymbolicLink(work.path("bin"), Workspace.ROOT.resolve("bin"));
    work.addCase("a", "push 1\npall\n", "1\n");
    work.useOneBuildCommand();
    Files.move(work.path("suite"), work.path("testcases"));
    // The real Maven is what is running this test.
    work.write("tools/mvn", "#!/bin/sh\necho \"$@\" >maven-call\n").toFile().setExecutable(true);
    work.environment.put("PATH", work.path("tools") + ":" + System.getenv("PATH"));

    BiConsumer<String, Map<String, String>> shell =
        (script, variables) -> {
          work.environment.putAll(variables);
          try {
            work.run("sh", "-ec", script).exits(0);
          } catch (Exception e) {
            throw new AssertionError(e);
          }
        };
    List<String> published = new ArrayList<>();
    Map<String, String> given =
        Map.of("BINARY", awkward, "SUBMISSIONS", awkward + "s", "SHARDS", "2");
    GroovyShell groovy =
        new GroovyShell(
            new Binding(
                new HashMap<>(Map.of("shell", shell, "published", published, "given", given))));
    groovy.evaluate(Files.readString(Workspace.RESOURCES.resolve("jenkins-steps.groovy")));
    groovy.evaluate(Files.readString(Workspace.ROOT.resolve("Jenkinsfile")));

    assertThat(work.read("maven-call")).contains("verify");
    assertThat(work.path("injected")).doesNotExist();
    assertThat(new Report(work.path("reports/binary")).only().get("score").asDouble())
        .isEqualTo(100);
    assertThat(new Report(work.path("reports/class")).submissions()).hasSize(2);
    assertThat(published)
        .hasSize(3)
        .contains("reports")
        .anyMatch(pattern -> pattern.contains("reports/*/junit.xml"));
    var archived =
        FileSystems.getDefault().getPathMatcher("glob:{" + published.get(2).replace(" ", "") + "}");
    assertThat(
            Stream.of(
                "class/index.html",
                "class/students/ada/index.html",
                "class/report.json",
                "class/teacher-only/ada.html",
                "shards/1/teacher-only/ada.html"))
        .filteredOn(file -> archived.matches(Path.of(file)))
        .containsExactly("class/index.html", "class/students/ada/index.html");
  }

  @Test
  void aSlurmArrayResumesAfterATaskIsKilled() throws Exception {
    Tools.service("SLURM_CONF");
    work.addCase("a", "push 1\npall\n", "1\n");
    for (int i = 1; i <= 6; i++) {
      work.write(
          "class/s" + i + "/monty.c",
          Fixtures.student()
              .replace("quit(EXIT_SUCCESS);", "usleep(400000); quit(0); /* " + i + " */"));
    }
    Object[] command = {
      Workspace.ROOT.resolve("cluster/slurm-grade"),
      2,
      "suite",
      "class",
      "reports",
      "--gradebook",
      "book.csv",
      "--timeout",
      5
    };
    work.write("book.csv", "Student,ID,Monty\ns1,1,\ns2,2,\n");
    work.environment.put("SBATCH_EXPORT", "NONE");
    Process first = work.start(command);
    Path log = work.path("reports/shards/1.log");
    Workspace.await(
        "a task saves a result",
        () -> Files.exists(log) && Files.readString(log).contains("[1/3]"));
    String job = work.read(".stdout").replaceAll("[^0-9]", "");
    Workspace other = new Workspace(Files.createDirectory(work.path("other")));
    assertThat(other.run("squeue", "-h", "-j", job, "-o", "%N").exits(0).stdout().lines())
        .containsExactlyInAnyOrder("one", "two");
    other.run("scancel", "--signal=KILL", "--full", job + "_1").exits(0);
    assertThat(first.waitFor(2, TimeUnit.MINUTES)).isTrue();
    assertThat(first.exitValue()).isEqualTo(3);

    work.run(command).exits(0);
    assertThat(Files.readString(log))
        .contains("s1: 100% (resumed)")
        .doesNotContain("s5: 100% (resumed)");
    assertThat(work.report().submissions())
        .hasSize(6)
        .allMatch(each -> each.get("score").asDouble() == 100);
    assertThat(work.read("reports/gradebook-filled.csv"))
        .isEqualTo("Student,ID,Monty\ns1,1,100\ns2,2,100\n");
  }

  @Test
  void theZippedPackageIsAGradescopeAutograder() throws Exception {
    Path source =
        Files.move(
            work.unpack(),
            Files.createDirectories(work.path("autograder/results")).resolveSibling("source"));
    work.shell("chmod -x autograder/source/bin/*; cp autograder/source/run_autograder autograder/")
        .exits(0);
    work.write("autograder/submission/monty.c", Fixtures.student("sub-reversed"));
    work.write("tools/apt-get", "#!/bin/sh\necho \"$@\" >>apt-calls\n")
        .toFile()
        .setExecutable(true);
    work.environment.put("PATH", work.path("tools") + ":" + System.getenv("PATH"));

    work.run(source.resolve("setup.sh")).exits(0);
    work.run("autograder/run_autograder").exits(0);

    assertThat(work.read("apt-calls")).contains("openjdk-17-jre-headless", "gcc", "make");
    JsonNode results = new ObjectMapper().readTree(work.read("autograder/results/results.json"));
    assertThat(results.get("score").asDouble()).isBetween(87.0, 89.4);
    assertThat(results.get("tests").toString()).contains("sub gives 1 instead of -1");
  }

  @Test
  void withoutLandlockGradescopesSuiteAndResultsAreHiddenOrTheRunIsRefused() throws Exception {
    Tools.require(Tools.isRoot(), "changing user needs root");
    Path old = work.compile("old-kernel", Fixtures.oldKernel());
    Path top = Files.createDirectories(work.path("autograder/results")).getParent();
    Path suite = top.resolve("source/testcases");
    work.write("autograder/source/testcases/a.m", "push 1\npall\n");
    work.write("autograder/source/testcases/a.stdout", "1\n");
    work.shell(
            "chmod 755 . && ln -s \"${2%/*}\" autograder/source/bin && cp \"${2%/*}/../gradescope/run_autograder\" autograder")
        .exits(0);
    String spy =
        "if (fopen(\"%s/a.stdout\", \"r\") || fopen(\"%s/results/forged\", \"w\")) return 9;"
            .formatted(suite, top);
    work.write(
        "autograder/submission/monty.c",
        Fixtures.student().replace("size_t size = 0;", "size_t size = 0;" + spy));
    Path results = top.resolve("results/results.json");

    work.run(
            old,
            Workspace.GRADER,
            "run",
            suite,
            "--source",
            top.resolve("submission"),
            "--gradescope",
            results)
        .exits(3);
    assertRefused(results, "every user can read");

    work.run(old, "/bin/sh", "autograder/run_autograder").exits(0);
    assertThat(new ObjectMapper().readTree(results.toFile()).get("score").asDouble())
        .isEqualTo(100);
    assertThat(top.resolve("results/forged")).doesNotExist();

    work.shell("chmod 777 .").exits(0);
    work.run(old, "/bin/sh", "autograder/run_autograder").exits(1);
    assertRefused(results, "or replace");
  }

  private static void assertRefused(Path results, String cause) throws Exception {
    JsonNode refusal = new ObjectMapper().readTree(results.toFile());
    assertThat(refusal.has("score")).isFalse();
    assertThat(refusal.get("output").asText()).contains("Landlock", cause);
  }
}
