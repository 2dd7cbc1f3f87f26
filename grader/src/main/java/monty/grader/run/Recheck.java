package monty.grader.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import monty.grader.check.Assignment;
import monty.grader.check.AuditedRun;
import monty.grader.check.Instrument;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.check.cases.Verdicts;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.execution.Limits;
import monty.grader.report.view.SubmissionView;
import monty.grader.result.Cause;
import monty.grader.result.Failure;
import monty.grader.result.Heap;
import monty.grader.result.Problem;
import monty.grader.result.SubmissionResult;
import monty.grader.suite.Case;

/** Runs the scripts of a run's problems through the program as it has become since. */
public final class Recheck {
  /** A hang is not waited out. A program that needs longer is left to the whole run. */
  private static final int TIME_DIVISOR = 40;

  /** Those of which a script was seen to fail, so that its passing shows a fix. */
  public final List<Problem> problems;

  private final RunPlan plan;
  private final Assignment assignment;
  private final SubmissionView earlier;

  /** Takes a subject that has just been graded, with its result. */
  public Recheck(Subject subject, RunPlan plan, SubmissionResult result) {
    this.plan = plan;
    assignment = plan.assignment;
    earlier = new SubmissionView(result);
    problems = select(subject, result.problems(), false).orElse(List.of());
  }

  /** Returns those that are fixed; or nothing, if the work does not build as it did. */
  public Optional<List<Problem>> fixedIn(Subject subject) {
    return select(subject, problems, true);
  }

  /** Returns those whose scripts all pass, or else the others. */
  private Optional<List<Problem>> select(Subject subject, List<Problem> some, boolean passing) {
    return subject.withProgram(
        plan,
        earlier.result().build(),
        program -> {
          List<Boolean> passes =
              program
                  .plain()
                  .workers()
                  .map(some, each -> each.withItsSymptoms().noneMatch(own -> fails(own, program)));
          return some.stream().filter(each -> passes.get(some.indexOf(each)) == passing).toList();
        });
  }

  private boolean fails(Problem problem, InstrumentedProgram program) {
    Optional<Failure> shown = earlier.failureOf(problem);
    Optional<Case> testCase = shown.flatMap(failure -> caseOf(problem, failure));
    if (testCase.isEmpty()) {
      return false;
    }
    Limits limits = assignment.limits().withTimeDividedBy(TIME_DIVISOR);
    AuditedRun plain = program.plain().run(List.of(testCase.get()), limits).get(0);
    if (!Verdicts.passes(testCase.get(), plain.outcome(), limits)) {
      return true;
    }
    if (shown.get().stderr().expected().text().startsWith(AllocationCheck.MESSAGE)) {
      return AllocationCheck.firstMishandled(program, testCase.get(), limits).isPresent();
    }
    return shown.get().matches() && misusesMemory(testCase.get(), program);
  }

  private boolean misusesMemory(Case testCase, InstrumentedProgram program) {
    Heap heap = program.run(List.of(testCase), assignment.limits()).get(0).audit().heap();
    return (heap != null && !heap.clean())
        || program.runOne(testCase, assignment.limits(), Instrument.NONE.guarded()).stream()
            .anyMatch(run -> !run.misuses().isEmpty());
  }

  /**
   * Takes the problem's own script, or else its first case. That a flaky one passes shows nothing.
   */
  private Optional<Case> caseOf(Problem problem, Failure shown) {
    if (problem.example() != null
        && problem.script() != null
        && shown.call() == Failure.Call.USUAL) {
      return Optional.of(Case.of(problem.script().getBytes(UTF_8)));
    }
    return assignment.allCases().stream()
        .filter(
            each -> problem.cases().indexOf(each.id()) == 0 && !shown.cause().equals(Cause.FLAKY))
        .findFirst();
  }
}
