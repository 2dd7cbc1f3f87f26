package monty.grader.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.result.Behaviour;
import monty.grader.result.CaseResult;
import monty.grader.result.Facts;
import monty.grader.result.Points;
import monty.grader.result.Problem;
import monty.grader.result.Status;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Tally;
import monty.grader.result.Task;
import monty.grader.result.TaskResult;
import monty.grader.result.Verdict;

/** Turns facts into points. */
public final class Scorer {
  /** Begins the id of a problem that stands for points lost without one. */
  static final String UNEXPLAINED = "lost-";

  private final Facts facts;
  private final LostPoints lostPoints;

  private Scorer(Facts facts) {
    this.facts = facts;
    List<Problem> problems = new ArrayList<>(facts.problems());
    problems.removeIf(problem -> String.valueOf(problem.id()).startsWith(UNEXPLAINED));
    lostPoints = new LostPoints(problems);
  }

  public static SubmissionResult score(Student student, Facts found, List<Task> tasks) {
    Facts facts = UnexplainedFailures.group(found, tasks);
    Scorer scorer = new Scorer(facts);
    Map<String, List<CaseResult>> byTask =
        facts.cases().stream()
            .filter(CaseResult::required)
            .collect(Collectors.groupingBy(CaseResult::task));
    List<TaskResult> results = new ArrayList<>();
    for (Task task : tasks) {
      List<CaseResult> cases = byTask.getOrDefault(task.id(), List.of());
      Optional<Tally> tally =
          cases.isEmpty() ? scorer.tally(task) : Optional.of(count(task, cases));
      tally.ifPresent(counted -> results.add(scorer.score(task, counted, cases)));
    }
    Facts joined =
        Symptoms.join(facts.with(facts.cases(), scorer.lostPoints.settle(facts.cases())));
    List<String> order = tasks.stream().map(Task::id).toList();
    Comparator<Problem> costliestFirst =
        Comparator.comparingDouble(Problem::cost)
            .reversed()
            .thenComparing(problem -> order.indexOf(problem.task()))
            .thenComparing(Problem::id);
    boolean graded = facts.completion().status() != Status.ERROR;
    List<Problem> problems =
        graded ? joined.problems().stream().sorted(costliestFirst).toList() : List.of();
    return SubmissionResult.of(student, joined, results, problems);
  }

  private TaskResult score(Task task, Tally tally, List<CaseResult> cases) {
    List<String> voiding = lostPoints.idsOf(problem -> problem.voids().contains(task.id()));
    double earned = 0;
    if (!voiding.isEmpty()) {
      lostPoints.book(task.points(), voiding, task, null);
    } else {
      earned =
          task.behaviours() == null ? byShare(task, tally, cases) : byBehaviour(task, tally, cases);
    }
    return new TaskResult(
        task.id(),
        task.title(),
        task.mandatory(),
        task.bonus(),
        new Points(earned, task.points()),
        cases.isEmpty() && !voiding.isEmpty() ? 0 : tally.passed(),
        tally.total(),
        isAttempted(task, cases),
        tally.note(),
        null);
  }

  private Optional<Tally> tally(Task task) {
    return task.kind().equals("memory")
        ? MemoryTally.of(task, facts)
        : facts.tallies().stream().filter(tally -> tally.task().equals(task.id())).findFirst();
  }

  private static Tally count(Task task, List<CaseResult> cases) {
    String note =
        cases.stream().anyMatch(each -> each.verdict() == Verdict.UNCHECKED)
            ? "some cases have no expected file: see grader bless"
            : null;
    return new Tally(
        task.id(), (int) cases.stream().filter(CaseResult::passed).count(), cases.size(), note);
  }

  private double byShare(Task task, Tally tally, List<CaseResult> cases) {
    List<CaseResult> costly = cases.stream().filter(CaseResult::costs).toList();
    int right = cases.isEmpty() ? tally.passed() : cases.size() - costly.size();
    double earned = right == tally.total() ? task.points() : task.points() * right / tally.total();
    if (cases.isEmpty()) {
      List<String> own = lostPoints.idsOf(problem -> task.id().equals(problem.task()));
      lostPoints.book(task.points() - earned, own, task, tally.note());
    }
    for (CaseResult each : costly) {
      List<String> blamed = Stream.ofNullable(each.explainedBy()).toList();
      lostPoints.book(task.points() / cases.size(), blamed, task, tally.note());
    }
    return earned;
  }

  private double byBehaviour(Task task, Tally tally, List<CaseResult> cases) {
    double whole = task.behavioursOrNone().stream().mapToDouble(Behaviour::weight).sum();
    double kept = 0;
    for (Behaviour behaviour : task.behavioursOrNone()) {
      List<CaseResult> costly =
          cases.stream()
              .filter(each -> each.costs() && each.countsAgainst(behaviour.name()))
              .toList();
      Predicate<Problem> paysForIt =
          each -> each.charge() != null && behaviour.name().equals(each.charge().behaviour());
      Set<String> blamed =
          new TreeSet<>(lostPoints.idsOf(paysForIt.and(each -> task.id().equals(each.task()))));
      costly.stream().map(CaseResult::explainedBy).filter(Objects::nonNull).forEach(blamed::add);
      if (costly.isEmpty() && blamed.isEmpty()) {
        kept += behaviour.weight();
      } else {
        lostPoints.book(task.points() * behaviour.weight() / whole, blamed, task, tally.note());
      }
    }
    return Math.abs(whole - kept) < 1e-9 ? task.points() : task.points() * kept / whole;
  }

  private boolean isAttempted(Task task, List<CaseResult> cases) {
    // Some cases pass without the opcode, such as those that expect a word to be unknown.
    long missing =
        cases.stream()
            .filter(CaseResult::lacksAnOpcode)
            .map(each -> Objects.requireNonNull(each.failure()).cause().subject())
            .filter(task.opcodes()::contains)
            .count();
    List<Problem> own =
        facts.problems().stream().filter(each -> task.id().equals(each.task())).toList();
    boolean written = own.stream().anyMatch(problem -> problem.place() != null);
    return (written || missing <= 3 * cases.stream().filter(CaseResult::passed).count())
        && own.stream().noneMatch(Problem::omission);
  }
}
