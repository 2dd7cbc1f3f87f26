package monty.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import monty.grader.build.Builder;
import monty.grader.check.Instrument;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.check.cases.Verdicts;
import monty.grader.check.memory.HeapMode;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.check.memory.MemoryCheck;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.SupervisorPool;
import monty.grader.result.Failure;
import monty.grader.result.Problem;
import monty.grader.result.Verdict;
import monty.grader.run.RunEnvironment;
import monty.grader.suite.Case;
import monty.grader.suite.Suite;
import monty.grader.suite.TaskKind;
import monty.grader.text.Refusal;

/**
 * Runs a problem's example afresh, in the sandbox and at the limits of a case, with no diagnosis.
 */
final class Replayer {
  private final Suite suite;
  private final Limits limits;
  private final RunEnvironment environment;

  Replayer(Grader grader) {
    suite = grader.suite();
    limits = grader.limits();
    environment = RunEnvironment.of(grader.sandbox(), HeapMode.AUDIT, Map.of(), 1);
  }

  Builder.Result build(Map<String, byte[]> files) {
    try (SupervisorPool pool = new SupervisorPool(environment.sandbox())) {
      return Builder.build(files, suite.settings().build(), environment.tools(pool));
    } catch (Refusal e) {
      throw new IllegalStateException("it was built when it was graded", e);
    }
  }

  /** Returns what the student is told to run: the problem's own example, or else its first case. */
  Optional<Case> exampleOf(Problem problem) {
    if (problem.example() == null) {
      return problem.cases().stream().findFirst().flatMap(id -> find(each -> each.id().equals(id)));
    }
    return Optional.ofNullable(problem.example().failure())
        .map(Failure::script)
        .map(
            shown -> {
              byte[] script =
                  shown.source().cut() && problem.script() != null
                      ? problem.script().getBytes(UTF_8)
                      : shown.source().bytes();
              // Only a case of the suite can have other arguments than its script's name.
              return find(each ->
                      each.arguments().equals(shown.arguments())
                          && Arrays.equals(each.script(), script))
                  .orElseGet(() -> Case.of(script));
            });
  }

  /** A problem of memory or of malloc may show only under the instrument of its task. */
  boolean fails(byte[] binary, Case example, TaskKind kind) {
    return test(
        binary,
        program ->
            Verdicts.verdict(run(program, example), Verdicts.expected(example, limits))
                    != Verdict.PASS
                || (kind.equals(MemoryCheck.KIND.declared()) && misusesMemory(program, example))
                || (kind.equals(AllocationCheck.KIND.declared())
                    && AllocationCheck.firstMishandled(program, example, limits).isPresent()));
  }

  /** A program that cannot do this hides all its other bugs. */
  boolean showsAValue(byte[] binary) {
    Case simplest = Case.of("push 7\npall\n".getBytes(UTF_8));
    return test(
        binary, program -> new String(run(program, simplest).stdout(), UTF_8).contains("7"));
  }

  private boolean test(byte[] binary, Predicate<InstrumentedProgram> test) {
    try (SupervisorPool pool = new SupervisorPool(environment.sandbox())) {
      return test.test(environment.install(binary, List.of(), pool));
    }
  }

  private Outcome run(InstrumentedProgram program, Case example) {
    return program.plain().run(List.of(example), limits).get(0).outcome();
  }

  private boolean misusesMemory(InstrumentedProgram program, Case example) {
    return program
        .runOne(example, limits, Instrument.NONE.guarded())
        .filter(run -> !run.misuses().isEmpty())
        .isPresent();
  }

  private Optional<Case> find(Predicate<Case> wanted) {
    return suite.cases().stream().filter(wanted).findFirst();
  }
}
