package monty.grader.diagnosis.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import monty.grader.diagnosis.FakeBug;
import monty.grader.diagnosis.FakeProgram;
import monty.grader.diagnosis.Grading;
import monty.grader.diagnosis.experiment.Baseline;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trigger;
import monty.grader.diagnosis.model.Trigger.Following;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A trigger must fire on the lines that the planted bug spoils, and spare those that it does not.
 */
class GeneraliserTest {
  private static Step lastOf(String script) {
    return Scripts.lastStep(ScriptLine.all(script.split(";")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NEGATIVES_REFUSED   | push -1                 | push 4;push -70            | push 70
          HUNDREDS_REFUSED    | push 100                | push -10                   | push 99
          PUSH_SKIPS_EQUAL    | push 1;push 1           | push 8;push 8              | push 8;push 9
          MODE_UNSET          | push 1                  | push 5                     | stack;push 5
          PINT_UNSIGNED       | push -1;pint            | push 3;push -9;pint        | push -9;push 3;pint
          ROTR_CRASHES_ON_ONE | push 1;rotr             | push 9;rotr                | push 1;push 2;rotr
          QUEUE_POPS_BOTTOM   | push 1;push 2;queue;pop | queue;push 5;push 6;pop    | push 5;push 6;pop
          SUB_REVERSED        | push 1;push 2;sub       | push 0;push 70;push -9;sub | push 1;push 2;add
          """)
  void aTriggerKeepsWhatMattersAndNoMore(FakeBug bug, String example, String spoilt, String sound) {
    Baseline baseline =
        new Baseline(new Experiments(new FakeProgram(bug), Grading.LIMITS), KnownBugs.NONE);
    int index = example.split(";").length - 1;

    Trigger trigger =
        new Generaliser(baseline, lastOf(example), index, List.of()).trigger(Following.NOTHING);

    assertThat(trigger.firesOn(lastOf(example), Following.NOTHING)).as("its example").isTrue();
    assertThat(trigger.firesOn(lastOf(spoilt), Following.NOTHING)).as(spoilt).isTrue();
    assertThat(trigger.firesOn(lastOf(sound), Following.NOTHING)).as(sound).isFalse();
  }
}
