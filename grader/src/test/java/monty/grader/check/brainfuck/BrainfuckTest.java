package monty.grader.check.brainfuck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import monty.grader.result.CaseResult;
import monty.grader.result.Task;
import monty.grader.result.Verdict;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrainfuckTest {
  private static CaseResult judge(String source, String input, String... accepted) {
    var task =
        new BrainfuckCase(
            new Task("bf/x", "x", "brainfuck", 1, true, false, List.of(), null, null, null),
            List.of(new BrainfuckCase.Program("bf/x.bf", Map.of(input, List.of(accepted)))));
    // The earlier version of the work must not be looked at.
    byte[] other = {'['};
    return BrainfuckCheck.judge(
        task,
        Map.of(
            "v10/bf/x.bf",
            source.getBytes(UTF_8),
            "v10/m.c",
            other,
            "v9/bf/x.bf",
            other,
            "v9/m.c",
            other));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "',.' | PASS",
        "'hi! ,[-<+>]<.' | PASS",
        "'-[->+<]>++++++++++++++++++++++++++++++++++++++++++++++++++.' | PASS",
        "',+[-.,+]' | PASS",
        "',..' | WRONG",
        "'+[]' | TIMEOUT",
        "'+[>+]' | MEMORY_LIMIT",
        "'+[.]' | OUTPUT_LIMIT"
      })
  void judgesARun(String source, Verdict verdict) {
    assertThat(judge(source, "1", "01", "1").verdict()).isEqualTo(verdict);
  }

  @Test
  void saysWhatWasPrintedAndWhatWasDue() {
    assertThat(judge(",.", "6", "06\n").failure().cause().summary())
        .endsWith("prints \"6\" instead of \"06\\n\".");
    assertThat(judge("", "", "6").failure().cause().summary())
        .endsWith("prints nothing instead of \"6\".");
  }

  @Test
  void givesThePositionOfAnUnbalancedBracket() {
    assertThat(judge("[]\n +[[]", "", "x").failure().cause().summary())
        .contains("[ at line 2, column 3");
    assertThat(judge("[]]", "", "x").failure().cause().summary()).contains("] at line 1, column 3");
  }

  @Property(seed = "1")
  void acceptsExactlyTheBalancedPrograms(
      @ForAll @Chars({'[', ']', '>', '!', '\n'}) @StringLength(max = 12) String source) {
    String left = source.replaceAll("[^\\[\\]]", "");
    while (left.contains("[]")) {
      left = left.replace("[]", "");
    }
    assertThat(judge(source, "", "").passed()).isEqualTo(left.isEmpty());
  }
}
