package monty.grader.diagnosis.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import monty.grader.check.cases.Verdicts;
import monty.grader.diagnosis.FakeBug;
import monty.grader.diagnosis.FakeProgram;
import monty.grader.diagnosis.Grading;
import monty.grader.diagnosis.experiment.Baseline;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.LineBug;
import monty.grader.diagnosis.model.LineBug.Harm;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.language.ScriptLine;
import monty.grader.suite.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptLineFinderTest {
  private static Optional<Bug> find(String script, FakeProgram program) {
    Baseline baseline = new Baseline(new Experiments(program, Grading.LIMITS), KnownBugs.NONE);
    return new ScriptLineFinder(baseline).find(ScriptLine.all(script.split(";")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SUB_REVERSED           | push 1;push 2;sub;pint       | sub    | EFFECT
          PALL_BOTTOM_FIRST      | push 1;push 2;pall           | pall   | EFFECT
          PUSH_SKIPS_EQUAL       | push 1;push 1;add            | push 1 | EFFECT
          SWAP_DAMAGES           | push 1;push 2;swap;rotr;pall | swap   | DAMAGE
          LONE_MINUS             | push 1;push -                | push - | MISSED_ERROR
          ADD_CRASHES_WHEN_SHORT | push 1;add                   | add    | MISSED_ERROR
          SUB_TESTS_LINE_NUMBER  | nop;nop;sub                  | sub    | LATE_EFFECT
          """)
  void theLineThatDoesTheHarmIsBlamedAndNotTheOneThatShowsIt(
      FakeBug planted, String script, String blamed, Harm harm) {
    FakeProgram program = new FakeProgram(planted);

    LineBug bug = (LineBug) find(script, program).orElseThrow();

    assertThat(bug.step().line().text()).isEqualTo(blamed);
    assertThat(bug.harm()).isEqualTo(harm);
    assertThat(passes(program, bug.example().script())).as("the example").isFalse();
    assertThat(passes(program, bug.control())).as("the control").isTrue();
  }

  @Test
  void aScriptThatPassesHasNoLineToBlame() {
    assertThat(find("push 1;push 2;add;pall", new FakeProgram(FakeBug.SUB_REVERSED))).isEmpty();
  }

  @Test
  void nothingIsClaimedWithoutAScriptThatPasses() {
    FakeProgram refusesAll =
        new FakeProgram(
            Set.of(FakeBug.BLANK_LINE_CRASHES), Set.of("push", "pall", "nop"), word -> 0, 1);
    assertThat(find("push 1;pall", refusesAll)).isEmpty();
  }

  private static boolean passes(FakeProgram program, List<ScriptLine> script) {
    Case testCase = Scripts.caseOf(script);
    return Verdicts.passes(
        testCase, program.run(List.of(testCase), Grading.LIMITS).get(0).outcome(), Grading.LIMITS);
  }
}
