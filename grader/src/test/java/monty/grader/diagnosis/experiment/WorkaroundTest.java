package monty.grader.diagnosis.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import monty.grader.diagnosis.FakeBug;
import monty.grader.diagnosis.FakeProgram;
import monty.grader.diagnosis.Grading;
import monty.grader.diagnosis.search.CaseExplainer;
import monty.grader.language.ScriptLine;
import monty.grader.language.State;
import monty.grader.suite.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkaroundTest {
  /** Returns what is known of a program once these scripts have been looked into. */
  private static Baseline knowing(FakeProgram program, String... scripts) {
    CaseExplainer explainer = new CaseExplainer(new Experiments(program, Grading.LIMITS), 10);
    for (String script : scripts) {
      assertThat(explainer.explain(Case.of(script.getBytes(UTF_8)), false)).isPresent();
    }
    return explainer.baseline();
  }

  private static List<ScriptLine> roundNegatives(FakeBug... bugs) {
    Baseline baseline = knowing(new FakeProgram(bugs), "push -1\n");
    return new Workaround(ScriptLine.all("push -5", "pall"), baseline).lines();
  }

  @Test
  void aValueThatCannotBePushedIsMadeByArithmetic() {
    assertThat(State.after(roundNegatives(FakeBug.NEGATIVES_REFUSED)).values()).containsExactly(-5);
  }

  @Test
  void anOpcodeThatNoRunHasShownToWorkIsNotUsed() {
    assertThat(roundNegatives(FakeBug.NEGATIVES_REFUSED, FakeBug.SUB_REVERSED))
        .noneMatch(ScriptLine::goesBeyondBasics)
        .hasSize(2);
  }

  /** Allocation stands in for work, since it does not depend on how busy the machine is. */
  @ParameterizedTest
  @CsvSource({"stack, pop", "queue, pop", "stack, rotr", "queue, rotl", "queue, add"})
  void fourTimesTheLinesTakeAboutFourTimesTheWork(String mode, String opcode) {
    long small = allocatedFor(2_500, mode, opcode);
    assertThat(allocatedFor(10_000, mode, opcode)).isLessThan(6 * small);
  }

  private static long allocatedFor(int pushes, String mode, String opcode) {
    List<ScriptLine> script = new ArrayList<>(ScriptLine.all(mode));
    script.addAll(Collections.nCopies(pushes, ScriptLine.of("push -8")));
    script.addAll(Collections.nCopies(pushes - 1, ScriptLine.of(opcode)));
    Baseline baseline = knowing(new FakeProgram(FakeBug.NEGATIVES_REFUSED), "push -1\n");

    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    List<ScriptLine> rewritten = new Workaround(script, baseline).lines();
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(rewritten).filteredOn(line -> line.text().equals("push 1")).hasSize(pushes);
    return allocated;
  }
}
