package monty.grader.diagnosis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import monty.grader.check.Assignment;
import monty.grader.check.Notes;
import monty.grader.check.Reference;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.check.cases.Evidence;
import monty.grader.check.cases.Verdicts;
import monty.grader.check.memory.WatchedProgram;
import monty.grader.result.CaseResult;
import monty.grader.result.Failure;
import monty.grader.result.Task;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;

/** Turns a program's failed cases into problems: one for each bug, charged to one task. */
public final class Diagnosis {
  /** The runs that may go into finding one program's bugs. */
  private static final int BUDGET = 2000;

  static final String MALLOC = "malloc-failure";

  private final Assignment assignment;
  private final Notes notes;
  private final Lab lab;
  private final Investigator investigator;

  private Diagnosis(WatchedProgram program, Assignment assignment, Notes notes) {
    this.assignment = assignment;
    this.notes = notes;
    int[] times =
        notes.cases().stream()
            .filter(CaseResult::passed)
            .mapToInt(CaseResult::timeMs)
            .sorted()
            .toArray();
    lab = new Lab(program, assignment.limits(), times.length == 0 ? 0 : times[times.length / 2]);
    investigator = new Investigator(lab, BUDGET);
  }

  /** Adds the problems to the notes, and says of each case which one explains it. */
  public static void run(WatchedProgram program, Assignment assignment, Notes notes) {
    new Diagnosis(program, assignment, notes).explainFailures();
  }

  private void explainFailures() {
    List<Investigator.Failing> failures = failures();
    if (failures.stream().anyMatch(failing -> !failing.script().isEmpty())) {
      lab.expectHangs(
          failures.stream().anyMatch(Investigator.Failing::hangs)
              && notes.cases().stream()
                  .noneMatch(each -> each.passed() && each.expects() == CaseResult.Expects.OUTPUT));
      Optional<Bug> fatal = Lifeless.find(lab);
      if (fatal.isPresent()) {
        new Charges(assignment, notes).chargeEverything(fatal.get(), failures);
        return;
      }
    }
    Map<Investigator.Failing, Investigator.Explanation> explanations = new LinkedHashMap<>();
    for (Investigator.Failing failing : failures) {
      explain(failing).ifPresent(explanation -> explanations.put(failing, explanation));
    }
    new Charges(assignment, notes).chargeOnce(explanations, investigator);
  }

  /** Mishandling a failed malloc is the very thing that its case tests: no detour goes round it. */
  private Optional<Investigator.Explanation> explain(Investigator.Failing failing) {
    return investigator
        .explain(failing)
        .or(
            () ->
                investigator.known().all().stream()
                    .filter(bug -> failing.failsMalloc() && bug.key.equals(MALLOC))
                    .findFirst()
                    .map(bug -> new Investigator.Explanation(Set.of(bug), Optional.empty())));
  }

  /** The plainest come first, as they make the best examples. Hidden ones must teach nothing. */
  private List<Investigator.Failing> failures() {
    List<String> order = assignment.tasks().stream().map(Task::id).toList();
    return assignment.cases().stream()
        .filter(each -> notes.resultOf(each).required() && notes.resultOf(each).failure() != null)
        .sorted(
            Comparator.comparing(Case::hidden)
                .thenComparing(each -> order.indexOf(each.task()))
                .thenComparing(each -> each.script().length))
        .map(this::failing)
        .toList();
  }

  private Investigator.Failing failing(Case testCase) {
    CaseResult result = notes.resultOf(testCase);
    Failure failure = Objects.requireNonNull(result.failure());
    List<ScriptLine> script = ScriptLine.split(testCase.script());
    boolean plainCall =
        testCase.arguments().size() == 1
            && testCase.files().get(testCase.arguments().get(0)) == testCase.script();
    boolean rewritable =
        plainCall
            && StackModel.staysWithinRules(script)
            && Verdicts.verdict(
                    Reference.answer(testCase, assignment.limits()),
                    Verdicts.expected(testCase, assignment.limits()))
                == Verdict.PASS;
    return new Investigator.Failing(
        testCase,
        rewritable ? script : List.of(),
        Evidence.of(failure),
        result.verdict() == Verdict.TIMEOUT,
        assignment.tasksOf(AllocationCheck.KIND).stream()
            .anyMatch(task -> task.id().equals(testCase.task())));
  }
}
