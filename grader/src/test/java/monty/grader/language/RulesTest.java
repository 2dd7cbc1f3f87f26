package monty.grader.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import monty.grader.check.cases.Features;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the interpreter cannot confirm: where the rules are open, and how a line is laid out. */
class RulesTest {
  @ParameterizedTest
  @CsvSource({
    "push 2147483647;push 1;add, OPEN",
    "push 2147483646;push 1;add, NONE",
    "push -2147483648;push 1;sub, OPEN",
    "push 65536;push 32768;mul, OPEN",
    "push -2147483648;push -1;div, OPEN",
    "push -2147483648;push -1;mod, OPEN",
    "push 0;div, OPEN",
    "push 1;mod, TOO_SHORT",
    "push 1;push 0;mod, ZERO",
    "push 2147483648, OPEN",
    "push -2147483648, NONE",
    "push +5, OPEN",
    "push 1#c, OPEN",
    "pall#c, OPEN",
    "pall #c, NONE",
    "'push\t1', OPEN",
    "'push 1\r;pall', OPEN",
    "push, NO_ARGUMENT",
    "push -, BAD_ARGUMENT",
    "nope;push +5, UNKNOWN_WORD"
  })
  void aTraceEndsWhereTheRequiredRulesDo(String script, Stop expected) {
    List<Step> trace = Step.allOf(ScriptLine.split(script.replace(';', '\n').getBytes(UTF_8)));
    assertThat(trace.get(trace.size() - 1).stop()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"32, false", "33, true", "61, true"})
  void diagnosisAndReportsAgreeOnWhatALongLineIs(int length, boolean isLong) {
    String text = "#".repeat(length);
    assertThat(ScriptLine.of(text).layout().contains(ScriptLine.Layout.LONG_LINE))
        .isEqualTo(isLong);
    assertThat(Features.of(text.getBytes(UTF_8), new byte[0]).contains("long line"))
        .isEqualTo(isLong);
  }
}
