package monty.grader.check.memory;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.check.Check;
import monty.grader.check.Kind;
import monty.grader.check.Notes;
import monty.grader.check.Work;
import monty.grader.result.CaseResult;
import monty.grader.result.Cause;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.TaskKind;

/** Asks valgrind where the first leak and the first crash come from. */
public final class MemoryCheck implements Check {
  public static final Kind KIND =
      new Kind(
          new TaskKind("memory", TaskKind.Material.NONE, true),
          Kind.Scope::watchesHeap,
          assignment -> new MemoryCheck());

  @Override
  public void examine(Work work, Notes notes) {
    if (work.program() instanceof WatchedProgram program) {
      List<Case> cases = work.assignment().cases();
      for (int i : toTrace(cases.stream().map(notes::resultOf).toList())) {
        program.trace(cases.get(i), work.assignment().limits()).forEach(notes::add);
      }
    }
  }

  /** Returns the places of the first leak and the first crash that the student may see. */
  public static List<Integer> toTrace(List<CaseResult> results) {
    Predicate<CaseResult> crashes =
        result ->
            result.verdict() == Verdict.CRASH
                && result.failure() != null
                && result.failure().cause().kind() != Cause.Kind.ALLOCATION;
    return Stream.of(CaseResult::leaks, crashes)
        .flatMap(
            test ->
                IntStream.range(0, results.size())
                    .filter(
                        i ->
                            results.get(i).required()
                                && !results.get(i).hidden()
                                && test.test(results.get(i)))
                    .limit(1)
                    .boxed())
        .distinct()
        .toList();
  }
}
