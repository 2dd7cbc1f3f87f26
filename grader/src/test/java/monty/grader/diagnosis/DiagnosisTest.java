package monty.grader.diagnosis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import monty.grader.check.ProgramUnderTest;
import monty.grader.result.CaseResult;
import monty.grader.result.SubmissionResult;
import monty.grader.result.TaskResult;
import monty.grader.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NEGATIVES_REFUSED | SUB_REVERSED       | push refuses a negative number, such as -1 | sub gives 1 instead of -1 for 1 - 2
          WANTS_DOT_M       | PSTR_NEWLINES      | Given a file whose name does not end in .m | pstr prints
          HUNDREDS_REFUSED  | PCHAR_REFUSES_ZERO | push refuses a large number, such as 100   | when the top is 0
          PALL_BOTTOM_FIRST | SWAP_DAMAGES       | pall prints 1 2 instead of 2 1             | swap damages the list
          PUSH_SKIPS_EQUAL  | DIV_UNSIGNED       | when its number equals the top             | div gives 2147483647 instead of 0 for -1 / 2
          MODE_UNSET        | ROTR_CRASHES_ON_ONE | until stack or queue has set the mode     | rotr crashes (SIGSEGV)
          PALL_EMPTIES      | MUL_MISSING        | pall turns the stack 1 into nothing        | Task not attempted: 8. mul
          NEGATIVES_REFUSED | PINT_UNSIGNED      | push refuses a negative number             | pint prints 4294967295 instead of -1
          ERRORS_ON_STDOUT  | SUB_TESTS_LINE_NUMBER | An error message goes to stdout         | On line 3, though not on line 1, sub crashes
          """)
  void eachOfTwoBugsIsToldAsItself(FakeBug first, FakeBug second, String one, String other) {
    assertThat(Grading.titles(Grading.of(new FakeProgram(first, second))))
        .hasSize(2)
        .anyMatch(title -> title.contains(one))
        .anyMatch(title -> title.contains(other));
  }

  @Test
  void aSlowOpcodeIsNotTakenForTheOneThatHangs() {
    FakeProgram program =
        new FakeProgram(
            Set.of(FakeBug.POP_HANGS), Set.of(), word -> word.equals("swap") ? 120 : 0, 1);
    assertThat(Grading.titles(Grading.of(program))).containsExactly("pop hangs");
  }

  @Test
  void theCasesOfAnOpcodeThatWasNeverWrittenAreNotRunInOtherForms() {
    FakeProgram program = new FakeProgram(FakeBug.MUL_MISSING);
    SubmissionResult result = Grading.of(program);
    List<CaseResult> failed =
        result.cases().stream()
            .filter(each -> each.task().equals("08-mul") && !each.passed())
            .toList();
    assertThat(failed)
        .hasSizeGreaterThan(10)
        .allMatch(each -> each.explainedBy().equals("missing-mul"));
    // They are the canary, and in two forms the case that first shows the opcode to be missing.
    assertThat(
            program.made.stream()
                .map(FakeProgram.Made::testCase)
                .filter(each -> each.task().equals("08-mul"))
                .map(each -> each.id() + new String(each.script(), UTF_8))
                .distinct())
        .hasSize(3);
  }

  @Test
  void anOpcodeThatDoesNothingGetsNoMarksForTheCasesInWhichNothingIsDue() {
    SubmissionResult result = Grading.of(new FakeProgram(FakeBug.ROTL_DOES_NOTHING));
    TaskResult rotl =
        result.tasks().stream()
            .filter(task -> task.id().equals("13-rotl"))
            .findFirst()
            .orElseThrow();
    assertThat(rotl.passed()).isPositive();
    assertThat(rotl.points().earned()).isZero();
  }

  @Test
  void aFailureThatDoesNotComeAgainIsShownAsADiffWithNoCause() {
    SubmissionResult result = Grading.of(new FakeProgram(FakeBug.SUB_REVERSED), new FakeProgram());
    assertThat(result.problems()).isNotEmpty().allMatch(problem -> problem.example() == null);
    assertThat(result.cases()).allMatch(each -> !each.excused());
  }

  @Test
  void aFaultInDiagnosisLeavesTheVerdictsStandingAndGivesNoGrade() {
    FakeProgram program = new FakeProgram(FakeBug.SUB_REVERSED);

    SubmissionResult result =
        Grading.of(
            program,
            (testCase, limits, instrument) -> {
              throw new IllegalStateException("planted");
            });

    assertThat(result.hasGrade()).isFalse();
    assertThat(result.completion().reason()).contains("diagnosis failed", "planted");
    assertThat(result.cases().stream().map(CaseResult::verdict).toList())
        .contains(Verdict.PASS, Verdict.WRONG)
        .isEqualTo(Grading.of(program).cases().stream().map(CaseResult::verdict).toList());
  }

  @Test
  void aFaultWhileTracingCostsOnlyThatProblemsPlace() {
    FakeProgram program = new FakeProgram(FakeBug.SUB_REVERSED, FakeBug.DIV_UNSIGNED).traceable();
    AtomicBoolean first = new AtomicBoolean(true);
    ProgramUnderTest upsetOnce =
        (testCase, limits, instrument) -> {
          if (instrument.trace() && first.getAndSet(false)) {
            throw new IllegalStateException("planted");
          }
          return program.runOne(testCase, limits, instrument);
        };

    SubmissionResult result = Grading.of(program, upsetOnce);

    SubmissionResult usual = Grading.of(program);
    assertThat(usual.problems())
        .map(each -> each.evidence().at())
        .containsExactly("sub.c:7", "div.c:7");
    assertThat(result.problems())
        .map(each -> each.evidence().at())
        .containsExactly(null, "div.c:7");
    assertThat(result.tasks()).isEqualTo(usual.tasks());
  }
}
