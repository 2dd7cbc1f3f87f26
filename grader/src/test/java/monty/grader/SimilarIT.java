package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import monty.grader.similarity.RandomC;
import org.junit.jupiter.api.Test;

class SimilarIT extends LauncherTestBase {
  @Test
  void findsADisguisedCopyAndNothingInWhatEveryoneWasGiven() throws Exception {
    for (int i = 0; i < 12; i++) {
      work.write("class/s" + i + "/main.c", RandomC.program(i, "a", "b", "\n"));
      work.write("class/s" + i + "/given.c", RandomC.program(100, "a", "b", "\n"));
    }
    work.write(
        "class/copy/x.c", RandomC.program(3, "left", "right", " /* <script>mine</script> */\n\n"));

    Workspace.Result result = work.grader("similar", "class", "--out", "out");

    assertThat(result.exitCode()).isZero();
    assertThat(result.stdout())
        .contains("2 submissions: copy, s3\n", "Families among 13 submissions: 1.");
    assertThat(work.read("out/similarity.html"))
        .contains("&lt;script&gt;mine")
        .doesNotContain("<script>mine");
  }

  @Test
  void theStarterAndEarlierYearsMayLieBesideTheClassOrInIt() throws Exception {
    for (String folder :
        List.of("years/2026/ada", "years/2026/bo", "years/2026/given", "years/old", "2024/older")) {
      work.write(folder + "/given.c", RandomC.program(100, "a", "b", "\n"));
    }
    work.write("years/2026/ada/main.c", RandomC.program(1, "a", "b", "\n"));
    work.write("years/2026/bo/main.c", RandomC.program(2, "a", "b", "\n"));
    work.write("years/old/main.c", RandomC.program(3, "a", "b", "\n"));
    work.write("2024/older/main.c", RandomC.program(2, "x", "y", "\n"));

    Workspace.Result result =
        work.grader(
                "similar",
                "years/2026",
                "--starter",
                "years/2026/given",
                "--earlier",
                "years",
                "--earlier",
                "2024")
            .exits(0);

    assertThat(result.stdout())
        .startsWith(
            "2 submissions: older (earlier: 2024), bo\nFamilies among 2 submissions and 2 earlier: 1.");
    assertThat(result.stderr()).isEmpty();
    assertThat(work.grader("similar", "2024", "--earlier", "./2024").exits(2).stderr())
        .contains("the class itself");
  }
}
