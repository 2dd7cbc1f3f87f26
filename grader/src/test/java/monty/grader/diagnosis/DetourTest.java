package monty.grader.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import monty.grader.language.ScriptLine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetourTest {
  /** Allocation stands in for work, since it does not depend on how busy the machine is. */
  @ParameterizedTest
  @CsvSource({"stack, pop", "queue, pop", "stack, rotr", "queue, rotl", "queue, add"})
  void fourTimesTheLinesTakeAboutFourTimesTheWork(String mode, String opcode) {
    long small = allocatedFor(2_500, mode, opcode);
    assertThat(allocatedFor(10_000, mode, opcode)).isLessThan(6 * small);
  }

  private static long allocatedFor(int pushes, String mode, String opcode) {
    List<ScriptLine> script = new ArrayList<>(ScriptLine.all(mode));
    script.addAll(Collections.nCopies(pushes, ScriptLine.of("push 01")));
    script.addAll(Collections.nCopies(pushes - 1, ScriptLine.of(opcode)));
    Bug refusesLeadingZeros =
        new Bug("padded", "push", null)
            .on(new Bug.Trigger("push", step -> step.line().argument().startsWith("0"), false));

    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    List<ScriptLine> rewritten = new Detour(script, List.of(refusesLeadingZeros)).lines();
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(rewritten).filteredOn(line -> line.text().equals("push 1")).hasSize(pushes);
    return allocated;
  }
}
