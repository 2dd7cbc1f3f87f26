package monty.grader.check.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import monty.grader.check.AuditedRun;
import monty.grader.check.KnownHangs;
import monty.grader.check.Program;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.result.CaseResult;
import monty.grader.suite.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The program's nth run, with or without the audit, fails if a test says so. */
class FlakinessTest {
  private static final Limits LIMITS = Limits.of(2, 256, 1024);
  private static final Case CASE = Case.of("push 1\npall\n".getBytes(UTF_8));
  private static final Outcome RIGHT = printing("1\n");
  private static final Outcome WRONG = printing("1\nextra\n");
  private static final Outcome HANG = Outcome.of(Ending.CPU_LIMIT, 0, 0, new byte[0], new byte[0]);

  private int audited;
  private int plain;

  private static Outcome printing(String text) {
    return Outcome.of(Ending.EXITED, 0, 0, text.getBytes(UTF_8), new byte[0]);
  }

  private Optional<Outcome> evidence(
      IntFunction<Outcome> withAudit, IntFunction<Outcome> without, int repeat) {
    Program program =
        new Program() {
          @Override
          public List<AuditedRun> run(List<Case> cases, Limits limits) {
            Outcome first = withAudit.apply(audited++);
            if (first.repeats(RIGHT)) {
              return List.of(new AuditedRun(first, CaseResult.Audit.NONE, false, null));
            }
            Outcome second = without.apply(plain++);
            return List.of(
                new AuditedRun(
                    second, CaseResult.Audit.NONE, true, second.repeats(RIGHT) ? first : null));
          }

          @Override
          public Program plain() {
            return (cases, limits) -> List.of(AuditedRun.of(without.apply(plain++)));
          }
        };
    return new Flakiness(program, repeat, new KnownHangs())
        .evidence(CASE, program.run(List.of(CASE), LIMITS).get(0), LIMITS);
  }

  @Test
  void aPassCostsNoFurtherRun() {
    assertThat(evidence(n -> RIGHT, n -> RIGHT, 1)).isEmpty();
    assertThat(audited + plain).isEqualTo(1);
  }

  @Test
  void aFailureThatWasSeenOnceIsReported() {
    assertThat(evidence(n -> n == 0 ? WRONG : RIGHT, n -> RIGHT, 1)).contains(WRONG);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aProgramThatOnlyTheAuditDisturbsIsNotFlaky(int oneIn) {
    assertThat(evidence(n -> n % oneIn == 0 ? WRONG : RIGHT, n -> RIGHT, 1)).isEmpty();
  }

  @Test
  void aFailureThatGoesAwayIsFlaky() {
    assertThat(evidence(n -> WRONG, n -> n < 3 ? WRONG : RIGHT, 1)).contains(WRONG);
  }

  @Test
  void aHangThatWasCutShortCountsOnlyIfItComesWithoutTheAudit() {
    assertThat(evidence(n -> HANG, n -> RIGHT, 1)).isEmpty();
    assertThat(evidence(n -> HANG, n -> n % 10 == 9 ? HANG : RIGHT, 1)).contains(HANG);
  }

  @Test
  void outputThatIsAlwaysWrongIsFlakyOnlyUnderRepeat() {
    assertThat(evidence(n -> WRONG, n -> printing("garbage " + n), 1)).isEmpty();
    assertThat(evidence(n -> WRONG, n -> printing("garbage " + n), 2)).isPresent();
  }

  @Test
  void repeatRunsThatManyTimes() {
    assertThat(evidence(n -> RIGHT, n -> RIGHT, 5)).isEmpty();
    assertThat(audited + plain).isEqualTo(5);
    assertThat(evidence(n -> RIGHT, n -> n == 7 ? WRONG : RIGHT, 5)).contains(WRONG);
  }
}
