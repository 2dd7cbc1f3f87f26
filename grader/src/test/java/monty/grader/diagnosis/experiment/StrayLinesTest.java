package monty.grader.diagnosis.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import monty.grader.check.InstrumentedRun;
import monty.grader.diagnosis.Grading;
import monty.grader.execution.Ending;
import monty.grader.execution.Outcome;
import org.junit.jupiter.api.Test;

class StrayLinesTest {
  @Test
  void findsWhereTheyStand() {
    assertThat(ofProgram(2, 1)).isEqualTo(new StrayLines(2, 1, 0, 0, 0, ""));
  }

  @Test
  void givesUpOnAFlood() {
    assertThat(ofProgram(200, 200)).isEqualTo(StrayLines.NONE);
  }

  /** The program prints empty lines at its start and before each line, and 7 for pall. */
  private static StrayLines ofProgram(int atStart, int beforeALine) {
    return StrayLines.of(
        new Experiments(
            (testCase, limits, instrument) -> {
              StringBuilder out = new StringBuilder("\n".repeat(atStart));
              for (String line : new String(testCase.script(), UTF_8).lines().toList()) {
                out.append("\n".repeat(beforeALine)).append(line.equals("pall") ? "7\n" : "");
              }
              Outcome outcome =
                  Outcome.of(Ending.EXITED, 0, 0, out.toString().getBytes(UTF_8), new byte[0]);
              return Optional.of(InstrumentedRun.of(testCase, outcome));
            },
            Grading.LIMITS));
  }
}
