package monty.grader.diagnosis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import monty.grader.check.Assignment;
import monty.grader.check.Misuse;
import monty.grader.check.Notes;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.check.cases.Evidence;
import monty.grader.check.memory.WatchedProgram;
import monty.grader.result.CaseResult;
import monty.grader.result.Heap;
import monty.grader.result.Task;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;

/**
 * Turns what went wrong in a program's runs into problems: one for each bug, charged to one task.
 */
public final class Diagnosis {
  /** The runs that may go into finding one program's bugs. */
  private static final int BUDGET = 2000;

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
    new Diagnosis(program, assignment, notes).diagnose();
  }

  private void diagnose() {
    List<Investigator.Failing> failures = failures();
    Charges charges = new Charges(assignment, notes, new Telling(assignment, notes, lab));
    Optional<Bug> fatal = lifeless(failures);
    if (fatal.isPresent()) {
      charges.chargeEverything(fatal.get(), failures);
      return;
    }
    MemoryBugs memory = new MemoryBugs(lab, investigator.known());
    notes.inspections().forEach(memory::addInvalidAccesses);
    Map<Investigator.Failing, Investigator.Explanation> explanations = new LinkedHashMap<>();
    failures.forEach(
        failing ->
            explain(failing).ifPresent(explanation -> explanations.put(failing, explanation)));
    lab.expectHangs(false);
    memory.addLeaks(notes.inspections());
    charges.chargeOnce(explanations, investigator, memory.ownBugs());
    addUnplacedMisuse();
  }

  private Optional<Bug> lifeless(List<Investigator.Failing> failures) {
    boolean everWorks =
        notes.cases().stream()
            .anyMatch(each -> each.passed() && each.expects() == CaseResult.Expects.OUTPUT);
    lab.expectHangs(!everWorks && failures.stream().anyMatch(Investigator.Failing::hangs));
    return failures.stream().anyMatch(failing -> !failing.script().isEmpty())
        ? Lifeless.find(lab)
        : Optional.empty();
  }

  /** Mishandling a failed malloc is the very thing that its case tests: no detour goes round it. */
  private Optional<Investigator.Explanation> explain(Investigator.Failing failing) {
    return unwritten(failing)
        .or(() -> investigator.explain(failing))
        .or(
            () ->
                investigator.known().all().stream()
                    .filter(bug -> failing.failsMalloc() && bug.key.equals(Discovery.MALLOC))
                    .findFirst()
                    .map(bug -> new Investigator.Explanation(Set.of(bug), Optional.empty())));
  }

  /** Once a task's opcodes are known to be missing, no run can excuse a case that stops at one. */
  private Optional<Investigator.Explanation> unwritten(Investigator.Failing failing) {
    List<String> opcodes =
        assignment.tasks().stream()
            .filter(task -> task.id().equals(failing.testCase().task()))
            .flatMap(task -> task.opcodes().stream())
            .toList();
    List<Bug> missing =
        investigator.known().all().stream()
            .filter(bug -> bug.isMissingOpcode() && opcodes.contains(bug.opcode))
            .toList();
    if (missing.isEmpty() || missing.size() < opcodes.size()) {
      return Optional.empty();
    }
    return Optional.of(new Detour(failing.script(), missing))
        .filter(form -> !form.avoided().isEmpty())
        .map(form -> new Investigator.Explanation(form.avoided(), Optional.of(form)));
  }

  /** The audit or valgrind may count what the guard cannot place, such as an uninitialised read. */
  private void addUnplacedMisuse() {
    List<Misuse> placed =
        investigator.known().all().stream().flatMap(bug -> bug.misuses.stream()).toList();
    for (boolean leak : List.of(true, false)) {
      Predicate<Heap> shows =
          heap ->
              leak ? heap.blocks() > 0 : Objects.requireNonNullElse(heap.invalidAccesses(), 0) > 0;
      Optional<Case> first =
          plainestFirst()
              .filter(
                  each ->
                      notes.resultOf(each).passed()
                          && Optional.ofNullable(notes.resultOf(each).heap())
                              .filter(shows)
                              .isPresent())
              .findFirst();
      if (first.isPresent() && placed.stream().noneMatch(misuse -> misuse.isLeak() == leak)) {
        new Telling(assignment, notes, lab).tellUnplaced(first.get(), leak);
      }
    }
  }

  private List<Investigator.Failing> failures() {
    return plainestFirst()
        .filter(each -> notes.resultOf(each).failure() != null)
        .map(this::failing)
        .toList();
  }

  /** The plainest make the best examples. Hidden ones come last, and so teach nothing. */
  private Stream<Case> plainestFirst() {
    List<String> order = assignment.tasks().stream().map(Task::id).toList();
    return assignment.cases().stream()
        .filter(each -> notes.resultOf(each).required())
        .sorted(
            Comparator.comparing(Case::hidden)
                .thenComparing(each -> order.indexOf(each.task()))
                .thenComparing(each -> each.script().length));
  }

  private Investigator.Failing failing(Case testCase) {
    CaseResult result = notes.resultOf(testCase);
    return new Investigator.Failing(
        testCase,
        Investigator.rewritable(testCase, assignment.limits()),
        Evidence.of(Objects.requireNonNull(result.failure())),
        result.verdict() == Verdict.TIMEOUT,
        assignment.tasksOf(AllocationCheck.KIND).stream()
            .anyMatch(task -> task.id().equals(testCase.task())));
  }
}
