package monty.grader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class MontyIT extends LauncherTestBase {
  @Test
  void passesTheSuiteAsABinary() throws Exception {
    work.grader(
            "run",
            Workspace.SUITE,
            "--binary",
            Workspace.MONTY,
            "--sandbox",
            "none",
            "--memory-limit",
            1024,
            "--timeout",
            20,
            "--filter",
            "{command-line,open-rules,07-div}")
        .exits(0);
    assertThat(Report.verdicts(work.report().only()).values())
        .hasSizeGreaterThan(40)
        .containsOnly("pass");
  }

  @Test
  void runningOutOfMemoryIsOneLine() throws Exception {
    work.write("deep.m", "push 7\npint\n" + "push 1\n".repeat(5_000_000));
    work.environment.put("JAVA_TOOL_OPTIONS", "-Xmx16m");
    assertThat(work.run(Workspace.MONTY, "deep.m"))
        .isEqualTo(new Workspace.Result(1, "7\n", "Error: malloc failed\n"));
  }

  @Test
  void aClosedPipeIsQuietAndAFullDiskIsNot() throws Exception {
    work.write("loud.m", "push 1\n".repeat(2000) + "pall\n".repeat(2000));
    assertThat(work.shell("\"$1\" loud.m | head -1; exit ${PIPESTATUS[0]}"))
        .isEqualTo(new Workspace.Result(141, "1\n", ""));
    assertThat(work.shell("\"$1\" loud.m >/dev/full").exits(1).stderr())
        .isEqualTo("Error: Can't write output: No space left on device\n");
  }

  @Test
  void anErrorIsReportedWhileItsPipeIsStillOpen() throws Exception {
    Process monty = work.start(Workspace.MONTY, "/dev/stdin");
    try (OutputStream pipe = monty.getOutputStream()) {
      pipe.write(("nop\n".repeat(200_000) + "pop\n").getBytes(UTF_8));
      pipe.flush();
      Workspace.await("monty ends", () -> !monty.isAlive());
    } finally {
      monty.destroyForcibly();
    }
    assertThat(work.read(".stderr")).isEqualTo("L200001: can't pop an empty stack\n");
  }

  @Test
  void fileNamesAreBytesInAnyLocale() throws Exception {
    work.environment.put("LC_ALL", "C");
    // In this locale Java cannot open the jar where it lies, if the clone's path has an accent.
    Files.copy(Workspace.ROOT.resolve("interpreter/target/monty.jar"), work.path("monty.jar"));
    String script =
        """
        for name in $'caf\\xc3\\xa9 a.m' $'caf\\xe9.m' @list; do
          "$1" "$name" 2>&1 | cmp - <(echo "Error: Can't open file $name")
          printf 'push 1\\npall' >"$name"
          "$1" "$name"
          "$JAVA_HOME/bin/java" -jar monty.jar "$name"
          rm "$name"
        done
        """;
    assertThat(work.shell(script)).isEqualTo(new Workspace.Result(0, "1\n".repeat(6), ""));
  }

  @Test
  void quotesKeepASpaceWithinAnOptionForJava() throws Exception {
    work.addCase("a", "push 1\npall\n", "1\n");
    work.environment.put(
        "JAVA_TOOL_OPTIONS",
        "-XshowSettings:properties -Dnote=\"a b\" '-Dother=$(c)  *' -Dname=o'k");
    for (Workspace.Result result :
        List.of(work.run(Workspace.MONTY, "suite/a.m"), work.launch("run", "suite"))) {
      assertThat(result.exits(0).stderr())
          .contains("note = a b\n", "other = $(c)  *\n", "name = o'k\n");
    }
  }
}
