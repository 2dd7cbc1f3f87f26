package monty.grader.run;

import java.util.List;
import java.util.stream.Stream;
import monty.grader.check.CheckKind;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.check.brainfuck.BrainfuckCheck;
import monty.grader.check.build.BuildCheck;
import monty.grader.check.cases.CasesCheck;
import monty.grader.check.memory.MemoryCheck;
import monty.grader.check.requirements.RequirementsCheck;
import monty.grader.suite.TaskKind;

/** Registers every kind of task. */
public final class CheckKinds {
  /** These run the program, and each builds on those before it. */
  static final List<CheckKind> OF_RUNS =
      List.of(CasesCheck.KIND, AllocationCheck.KIND, MemoryCheck.KIND);

  /** These need only the sources, and go on beside the others. */
  static final List<CheckKind> OF_SOURCES =
      List.of(BuildCheck.KIND, BrainfuckCheck.KIND, RequirementsCheck.KIND);

  static final List<CheckKind> ALL = Stream.concat(OF_RUNS.stream(), OF_SOURCES.stream()).toList();

  public static final List<TaskKind> OF_TASKS = ALL.stream().map(CheckKind::declared).toList();

  private CheckKinds() {}
}
