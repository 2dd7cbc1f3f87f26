package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The machine falls short in one way or another, and nobody is given a grade for it. */
class MachineFaultIT extends LauncherTestBase {
  private static final String GRADE = "\"$2\" run suite --submissions class --resume";

  @BeforeEach
  void writeClass() throws Exception {
    work.useOneBuildCommand();
    work.addCase("a", "push 1\npall\n", "1\n");
    work.write("class/ada/monty.c", Fixtures.student() + "char large[1500000] = {1};\n");
    Files.createDirectory(work.path("tmp"));
  }

  /** The mount lives in a namespace of its own, and goes with the command. */
  private Workspace.Result withTmpfs(String options) throws Exception {
    Tools.require(
        Tools.isRoot() && work.run(Tools.require("unshare"), "-m", "true").exitCode() == 0,
        "mounting needs root");
    return work.run(
        "unshare",
        "-m",
        "bash",
        "-c",
        "mount -t tmpfs -o " + options + " none tmp && TMPDIR=$PWD/tmp " + GRADE,
        "bash",
        Workspace.MONTY,
        Workspace.GRADER);
  }

  private void assertGradedAgainOnResume() throws Exception {
    assertThat(work.report().only().get("status").asText()).isEqualTo("error");
    assertThat(work.shell(GRADE).exits(0).stdout()).contains("ada: 100%").doesNotContain("resumed");
  }

  @Test
  void aNearlyFullScratchDisk() throws Exception {
    assertThat(withTmpfs("size=1m").exits(3).stderr()).contains("No space left", "TMPDIR");
    assertGradedAgainOnResume();
  }

  @Test
  void aLowLimitOnFileSizes() throws Exception {
    assertThat(work.shell("ulimit -f 1200 && " + GRADE).exits(3).stderr()).contains("ulimit -f");
    assertGradedAgainOnResume();
  }

  @Test
  void aScratchDiskThatRunsNothing() throws Exception {
    assertThat(withTmpfs("noexec").exits(3).stderr()).contains("noexec", "TMPDIR");
  }

  @Test
  void aLowLimitOnProcesses() throws Exception {
    Path grader = work.unpack().resolve("bin/grader");
    String script = "ulimit -u 20 && exec \"$0\" run suite --submissions class";

    // The limit counts all of a user's processes, so this user must be one that no other test is.
    Workspace.Result result =
        work.run(Workspace.asUser(65533, "bash", "-c", script, grader).toArray());

    assertThat(result.exits(3).stderr()).contains("ulimit -u").doesNotContain("-Xmx");
  }

  @Test
  void aStudentCannotBlameTheMachine() throws Exception {
    work.write("class/ada/monty.c", "#error No space left on device\n");
    work.write("class/bob/monty.c", "char huge[200 << 20] = {1};\nint main(void) { return 0; }\n");

    work.shell(GRADE).exits(1);

    assertThat(work.report().root().findValuesAsText("status"))
        .containsExactly("build-failed", "build-failed");
  }
}
