package monty.grader.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import monty.grader.result.CaseResult;
import monty.grader.result.PassRule;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Verdict;
import org.junit.jupiter.api.Test;

/** What is not waited for, and what is not run, once other runs have shown the bug. */
class ShortcutsTest {
  private static final int FOR_EVER = Integer.MAX_VALUE;

  private static FakeProgram taking(Map<String, Integer> millis) {
    return new FakeProgram(Set.of(), Set.of(), word -> millis.getOrDefault(word, 0), 2);
  }

  private static FakeProgram lacking(Set<String> opcodes, FakeBug... bugs) {
    return new FakeProgram(Set.of(bugs), opcodes, word -> 0, 2);
  }

  private static List<CaseResult> casesOf(SubmissionResult result, String task) {
    return result.cases().stream().filter(each -> each.task().equals(task)).toList();
  }

  @Test
  void anOpcodeThatHangsIsWaitedOutOnce() {
    FakeProgram program = taking(Map.of("mul", FOR_EVER));

    SubmissionResult result = Grading.of(program);

    assertThat(Grading.lostTasks(result)).containsExactly("08-mul");
    assertThat(casesOf(result, "08-mul")).allMatch(each -> each.verdict() == Verdict.TIMEOUT);
    assertThat(List.copyOf(program.made))
        .filteredOn(run -> run.limits().cpuMillis() == Grading.LIMITS.cpuMillis())
        .filteredOn(run -> program.run(run.testCase(), run.limits()).timedOut())
        .hasSize(1);
  }

  @Test
  void anOpcodeThatIsOnlySlowPassesBesideOneThatHangs() {
    SubmissionResult result = Grading.of(taking(Map.of("mul", FOR_EVER, "div", 1900)));

    assertThat(Grading.lostTasks(result)).containsExactly("08-mul");
  }

  @Test
  void theRestOfAnUnwrittenTaskIsSkippedWithTheReason() {
    FakeProgram program = lacking(Set.of("mul"));

    SubmissionResult result = Grading.of(program);

    List<CaseResult> skipped =
        result.cases().stream().filter(each -> each.verdict() == Verdict.SKIPPED).toList();
    assertThat(skipped).hasSize(casesOf(result, "08-mul").size() - 1);
    assertThat(skipped)
        .allSatisfy(
            each -> {
              assertThat(each.explainedBy()).isEqualTo("missing-mul");
              assertThat(PassRule.USUAL.testOf(each).message())
                  .isEqualTo("skipped: The program reports mul as an unknown instruction.");
            });
    assertThat(program.made).noneMatch(run -> run.testCase().id().equals("08-mul/zero-top"));
    assertThat(Grading.titles(result)).containsExactly("Task not attempted: 8. mul");
    assertThat(PassRule.USUAL.fails(result)).isTrue();
  }

  @Test
  void aCaseThatAnotherBugMayStopFirstIsRun() {
    SubmissionResult result =
        Grading.of(lacking(Set.of("mul"), FakeBug.NEGATIVES_REFUSED, FakeBug.ERRORS_ON_STDOUT));

    assertThat(casesOf(result, "08-mul"))
        .filteredOn(each -> each.id().contains("negative"))
        .isNotEmpty()
        .allMatch(each -> each.verdict() == Verdict.WRONG);
  }

  @Test
  void aTaskOfWhichOneOpcodeIsWrittenIsRunWhole() {
    SubmissionResult result = Grading.of(lacking(Set.of("queue")));

    assertThat(result.cases()).noneMatch(each -> each.verdict() == Verdict.SKIPPED);
  }
}
