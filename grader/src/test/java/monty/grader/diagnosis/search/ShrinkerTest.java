package monty.grader.diagnosis.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.language.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A script is written with semicolons, and "fails" by a rule of the test's own. */
class ShrinkerTest {
  private static List<ScriptLine> script(String text) {
    return ScriptLine.all(text.split(";", -1));
  }

  private static String shrunk(String text, Predicate<Step> isWrong) {
    List<ScriptLine> small =
        Shrinker.shrink(script(text), lines -> Step.allOf(lines).stream().anyMatch(isWrong));
    return String.join(";", small.stream().map(ScriptLine::text).toList());
  }

  private static Predicate<Step> runs(Opcode opcode) {
    return step -> step.line().is(opcode) && step.goesOn();
  }

  @Test
  void linesThatDoNotMatterGo() {
    assertThat(shrunk("push 7;nop;pall;push 9;# note;pint;swap;;pall;pop", runs(Opcode.SWAP)))
        .isEqualTo("push 1;push 2;swap");
  }

  @Test
  void pushesReplaceTheLinesThatBuiltTheStack() {
    Predicate<Step> printsFifty = runs(Opcode.PINT).and(step -> step.before().top() == 50);
    assertThat(shrunk("push 20;push 5;add;push 2;mul;pint", printsFifty)).isEqualTo("push 50;pint");
  }

  @ParameterizedTest
  @CsvSource({
    "987654, 100, 2147483647, 100",
    "-4000, -2147483648, -1, -1",
    "-4000, -2147483648, -129, -129",
    "0077, 0, 99, 1"
  })
  void aNumberEndsAtThePlainestThatStillFails(String start, int least, int most, String plainest) {
    Predicate<Step> inRange =
        runs(Opcode.PUSH).and(step -> step.after().top() >= least && step.after().top() <= most);
    assertThat(shrunk("push " + start, inRange)).isEqualTo("push " + plainest);
  }

  @Test
  void aLineIsTidiedUnlessItsLayoutMatters() {
    assertThat(shrunk("   pall  and more", runs(Opcode.PALL))).isEqualTo("pall");
    assertThat(shrunk("push 1;   pall  and more", step -> step.line().text().startsWith(" ")))
        .startsWith(" ")
        .contains("pall")
        .doesNotContain("push");
  }

  @Test
  void aWordBecomesThePlainestOfItsKind() {
    assertThat(shrunk("push 4;push 9;mod", step -> step.line().isArithmetic() && step.goesOn()))
        .isEqualTo("push 1;push 2;add");
    assertThat(shrunk("pstr", step -> step.line().prints())).isEqualTo("pall");
    assertThat(shrunk("palindrome", step -> step.stop() == Stop.UNKNOWN_WORD)).isEqualTo("foo");
  }

  @Test
  void numbersThatMustBeEqualChangeTogether() {
    Predicate<Step> swapsEquals =
        runs(Opcode.SWAP).and(step -> step.before().top() == step.before().second());
    assertThat(shrunk("push 40;push 40;swap", swapsEquals)).isEqualTo("push 1;push 1;swap");
  }

  @Test
  void noScriptIsTriedTwiceOrOutsideTheRulesAndTheTriesAreBounded() {
    List<ScriptLine> start = script("push 2147483647;push -9;add;".repeat(12) + "pall");
    List<List<ScriptLine>> tried = new ArrayList<>();

    List<ScriptLine> result =
        Shrinker.shrink(
            start,
            lines -> tried.add(lines) && lines.size() == start.size() && lines.equals(start));

    assertThat(result).isEqualTo(start);
    assertThat(tried)
        .hasSizeBetween(20, 251)
        .doesNotHaveDuplicates()
        .allMatch(Step::staysWithinRules);
  }
}
