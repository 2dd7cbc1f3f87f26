package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each option is used, or named. The reference is the program, and earns 100%. */
class OptionsTest {
  private Workspace work;

  @BeforeEach
  void begin(@TempDir Path folder) throws IOException {
    work = new Workspace(folder);
    work.addCase("a", "push 1\npall\n", "1\n");
  }

  @Test
  void everyFileOfAdjustmentsAppliesOnceAndIsPrinted() throws Exception {
    work.write("a.csv", "student,factor,reason\nreference,0.5,Copied\n");
    work.write("b.csv", "student,change,reason\nreference,-5,Late\n");

    String printed =
        work.grader("run", "suite", "--adjust", "a.csv", "--adjust", "b.csv", "--adjust", "./a.csv")
            .stdout();

    assertThat(work.report().only().get("score").asDouble()).isEqualTo(45);
    assertThat(printed)
        .contains(
            "adjusted: reference, from 100% to 45%: Multiplied by 0.5: Copied",
            "-5 percentage points: Late");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --timeout 1 --timeout 3 | --timeout 1 is not used, as --timeout 3 follows it
      --env A=1 --env B=2 --env A=3 | --env A=1 is not used, as --env A=3 follows it
      --gradebook-column Monty | --gradebook-column is not used without --gradebook
      --resume | --resume is not used without --source or --submissions
      --fuzz 10 | --fuzz is not used unless a program is named
      """)
  void anOptionThatIsNotUsedIsNamed(String options, String warning) throws Exception {
    assertThat(work.grader((Object[]) ("run suite " + options).split(" ")).exits(0).stderr())
        .contains("warning: " + warning)
        .doesNotContain("B=2");
  }

  @Test
  void valuesThatAllCountGetNoWarning() throws Exception {
    assertThat(
            work.grader("run", "suite", "--filter", "a", "--filter", "*", "--jobs", 1, "--jobs", 1)
                .exits(0)
                .stderr())
        .isEmpty();
  }
}
