package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderIT extends LauncherTestBase {
  @BeforeEach
  void writeClass() throws IOException {
    work.useOneBuildCommand();
    work.addCase("a", "push 1\npall\n", "1\n");
    work.write("course/hw-submissions/hw-ada/monty.c", Fixtures.student());
    work.write("course/hw-submissions/hw-bob/monty.c", Fixtures.student());
  }

  private Workspace.Result gradeClass() throws Exception {
    return work.grader("run", "suite", "--submissions", "course").exits(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"reports", "./out/run/1", "../link/reports", "."})
  void theOutputIsNeverAnyonesWork(String out) throws Exception {
    Files.createSymbolicLink(work.path("link"), work.path("course"));

    for (String folder : List.of(out, out, "other")) {
      Workspace.Result result =
          new Workspace(work.path("course"))
              .grader("run", "../suite", "--submissions", ".", "--out", folder)
              .exits(0);

      assertThat(result.stdout()).contains("2 submissions graded");
      assertThat(result.stderr()).isEmpty();
    }
  }

  @Test
  void workWithItsReportsInsideResumes() throws Exception {
    String command =
        "cd course/*/hw-ada && \"$2\" run ../../../suite --source . --resume && stat -c %i reports/.resume/*";
    List<String> first = work.shell(command).exits(0).stdout().lines().toList();

    assertThat(work.shell(command).exits(0).stdout().lines())
        .last()
        .isEqualTo(first.get(first.size() - 1));
  }

  @Test
  void aSecondRunIsRefusedUntilTheFirstIsKilled() throws Exception {
    Workspace other = new Workspace(Files.createDirectory(work.path("other")));
    other.addCase("a", "sleep napper\n", "");
    Process first =
        other.start(
            Workspace.GRADER,
            "run",
            "suite",
            "--binary",
            other.compile("rogue", Fixtures.rogue()),
            "--timeout",
            100,
            "--out",
            "../reports");
    try {
      Workspace.await(
          "it has the folder",
          () -> Files.exists(work.path("reports/.lock")) && first.children().count() > 0);
      assertThat(work.grader("run", "suite").exits(2).stderr()).contains("another run");
    } finally {
      first.destroyForcibly().waitFor();
    }
    work.grader("run", "suite").exits(0);
  }

  @Test
  void recheckingOneStudentKeepsTheClass() throws Exception {
    gradeClass();
    String grades = work.read("reports/grades.csv");

    assertThat(
            work.grader("run", "suite", "--source", "course/hw-submissions/hw-ada")
                .exits(0)
                .stdout())
        .contains("kept in reports/earlier-class");

    assertThat(work.read("reports/earlier-class/grades.csv")).isEqualTo(grades);
    assertThat(work.path("reports/earlier-class/students").toFile().list()).hasSize(2);
    assertThat(new Report(work.path("reports/earlier-class")).submissions()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"suite --binary missing", "missing", "suite --strcit", "suite --filter x"})
  void noGreenJunitOutlivesARunThatCouldNotStartButAClasssDoes(String call) throws Exception {
    Object[] broken = ("run " + call).split(" ");
    work.grader("run", "suite").exits(0);
    work.grader(broken).exits(2);
    assertThat(work.read("reports/junit.xml")).contains("errors=\"1\"", "<error");

    assertThat(gradeClass().stderr()).isEmpty();
    String junit = work.read("reports/junit.xml");
    work.grader(broken).exits(2);
    assertThat(work.read("reports/junit.xml")).isEqualTo(junit);
  }

  @Test
  void aFileThatWeDidNotWriteIsKept() throws Exception {
    work.write("reports/grades.csv", "mine");
    assertThat(gradeClass().stderr()).contains("kept as reports/grades-kept-1.csv");
    assertThat(gradeClass().stderr()).isEmpty();

    work.write("reports/grades.csv", work.read("reports/grades.csv") + "edited");
    gradeClass();

    assertThat(work.read("reports/grades-kept-1.csv")).isEqualTo("mine");
    assertThat(work.read("reports/grades-kept-2.csv")).endsWith("edited");
  }
}
