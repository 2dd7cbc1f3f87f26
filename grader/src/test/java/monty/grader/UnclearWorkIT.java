package monty.grader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import monty.grader.intake.Packer;
import org.junit.jupiter.api.Test;

/** What the teacher and the student get to see of work that is not one plain project. */
class UnclearWorkIT extends LauncherTestBase {
  @Test
  void nothingIsPassedOverOrGivenZeroInSilence() throws Exception {
    byte[] right = Fixtures.student().getBytes(UTF_8);
    String folder = "_assignsubmission_file/";
    Map<String, byte[]> files =
        Map.of(
            "Ada_1" + folder + "monty-v1/m.c",
            Fixtures.student("sub-reversed").getBytes(UTF_8),
            "Ada_1" + folder + "monty-v2/m.c",
            right,
            "Bo_2" + folder + "work.zip",
            Packer.ZIP.pack(Map.of("m.c", right)),
            "Bo_2" + folder + "test.c",
            "int main(void) { return 0; }".getBytes(UTF_8),
            "Cy_3_assignsubmission_onlinetext/onlinetext.html",
            "<p>See my repository</p>".getBytes(UTF_8),
            "Di_4" + folder + "m.c",
            "/* intact */".getBytes(UTF_8));
    String zip = new String(Packer.STORED_ZIP.pack(files), ISO_8859_1);
    work.write("class.zip", zip.replace("intact", "intakt").getBytes(ISO_8859_1));
    work.write("late/Ada/README.md", "Sorry");
    work.write("export.csv", "Name,Monty /20\nAda,\nBo,\nCy,\nDi,\n");
    work.addCase("sub", "push 5\npush 2\nsub\npall\n", "3\n");
    work.useOneBuildCommand();

    Workspace.Result result =
        work.grader(
                "run",
                "suite",
                "--submissions",
                "class.zip",
                "--submissions",
                "late",
                "--gradebook",
                "export.csv")
            .exits(1);

    assertThat(work.read("reports/gradebook-filled.csv"))
        .isEqualTo("Name,Monty /20\nAda,20\nBo,20\nCy,\nDi,\n");
    assertThat(result.stderr())
        .contains("passed over: monty-v1/m.c", "passed over: test.c", "does not replace");
    assertThat(result.stdout())
        .contains("2 submissions graded, and 2 not; mean score 100%; 0 under 100%\n")
        .containsPattern("left alone: row 4, Cy: .*only text")
        .containsPattern("left alone: row 5, Di: .*m.c is damaged");
    assertThat(work.report().named("Ada").get("passedOver")).hasSize(1);
    assertThat(Zips.read(work.path("reports/feedback.zip")).get("Ada_1" + folder + "feedback.html"))
        .contains("Passed over: monty-v1/m.c");
  }
}
