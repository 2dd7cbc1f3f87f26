package monty.grader.run;

import java.util.List;
import monty.grader.check.CheckKind;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.check.brainfuck.BrainfuckCheck;
import monty.grader.check.build.BuildCheck;
import monty.grader.check.cases.CasesCheck;
import monty.grader.check.memory.MemoryCheck;
import monty.grader.check.requirements.RequirementsCheck;
import monty.grader.suite.TaskKind;

/** Registers every kind of task. Those that run cases do so in this order. */
public final class CheckKinds {
  static final List<CheckKind> ALL =
      List.of(
          CasesCheck.KIND,
          BuildCheck.KIND,
          AllocationCheck.KIND,
          MemoryCheck.KIND,
          BrainfuckCheck.KIND,
          RequirementsCheck.KIND);

  public static final List<TaskKind> OF_TASKS = ALL.stream().map(CheckKind::declared).toList();

  private CheckKinds() {}
}
