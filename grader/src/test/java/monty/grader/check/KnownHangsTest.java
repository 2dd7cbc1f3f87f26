package monty.grader.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import monty.grader.check.cases.Verdicts;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.suite.Case;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownHangsTest {
  private static final Limits LIMITS = Limits.of(2, 256, 1024);
  private static final byte[] NOTHING = {};

  private final KnownHangs hangs = new KnownHangs();

  private static Case script(String lines) {
    return Case.of((lines.replace(";", "\n") + "\n").getBytes(UTF_8));
  }

  private void ends(String lines, int millis) {
    AuditedRun run = AuditedRun.of(Outcome.of(Ending.EXITED, 0, millis, NOTHING, NOTHING));
    hangs.note(script(lines), Verdicts.judge(script(lines), run, LIMITS, false));
  }

  @BeforeEach
  void someOpcodesAreQuick() {
    ends("push 1;push 2;swap;rotl;pall", 1);
  }

  @ParameterizedTest
  @CsvSource({
    "push 10;push 2;rotl;pall, true",
    "push 10;push 200;swap;rotl;rotl;pall, true",
    "push 10;push 2;swap;pall, false",
    "push 1;push 2;rotl;pall, false",
    "push 10;push 2;rotl;mul;pall, false"
  })
  void aScriptIsLikeAHangIfItHasItsTraitsAndNoWordThatMayBeSlow(String lines, boolean alike) {
    hangs.add(script("push 10;push 2;rotl;pall"), Ending.CPU_LIMIT, List.of());
    assertThat(hangs.isLikeOne(script(lines))).isEqualTo(alike);
  }

  @Test
  void aHangOnAnErrorSaysNothingOfARunWithoutIt() {
    hangs.add(script("push 1;swap"), Ending.CPU_LIMIT, List.of());
    assertThat(hangs.isLikeOne(script("push 1;push 2;swap"))).isFalse();
    assertThat(hangs.isLikeOne(script("push 1;pall;swap"))).isTrue();
  }

  @Test
  void theTypicalCaseOfAnOpcodeSpeaksForEveryScriptThatReachesIt() {
    hangs.add(script("push -17;push 5;mul;pall"), Ending.CPU_LIMIT, List.of("mul"));
    assertThat(hangs.isLikeOne(script("mul"))).isTrue();
    assertThat(hangs.isLikeOne(script("pop;mul"))).isFalse();
  }

  @Test
  void anOpcodeThatIsUsedTwiceMayOnlyBeSlow() {
    hangs.add(script("push 1;push 2;push 3;mul;mul"), Ending.CPU_LIMIT, List.of("mul"));
    assertThat(hangs.isLikeOne(script("push 1;push 2;mul"))).isFalse();
  }

  @Test
  void aRunMustBeStoppedInTheSameWayAndNotBeFlooding() {
    Case hang = script("push 1;pall");
    hangs.add(hang, Ending.CPU_LIMIT, List.of());
    assertThat(hangs.explain(hang, Outcome.of(Ending.CPU_LIMIT, 0, 9, NOTHING, NOTHING))).isTrue();
    assertThat(hangs.explain(hang, Outcome.of(Ending.WAIT_LIMIT, 0, 0, NOTHING, NOTHING)))
        .isFalse();
    assertThat(hangs.explain(hang, Outcome.of(Ending.CPU_LIMIT, 0, 9, new byte[4096], NOTHING)))
        .isFalse();
  }

  @Test
  void theBriefTimeGrowsWithTheSlowestRunUntilItIsAll() {
    ends("push 1", 30);
    assertThat(hangs.brief(LIMITS, script("nop")).cpuMillis()).isEqualTo(120);
    ends("push 2", 600);
    assertThat(hangs.brief(LIMITS, script("nop"))).isEqualTo(LIMITS);
  }
}
