package monty.grader.score;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import monty.grader.result.Behaviour;
import monty.grader.result.CaseResult;
import monty.grader.result.Charge;
import monty.grader.result.DiagnosisFacts;
import monty.grader.result.DiagnosisFacts.Explanation;
import monty.grader.result.DiagnosisFacts.Proof;
import monty.grader.result.Facts;
import monty.grader.result.Impact;
import monty.grader.result.Impact.Kind;
import monty.grader.result.Problem;
import monty.grader.result.Task;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Decides, from what diagnosis has shown, where each bug is charged and which failed cases cost
 * nothing more. It is a pure function. {@link Scorer} then adds up the points.
 */
public final class Charger {
  private static final int HINT_DIVISOR = 4;
  private static final String BUILD_EARNS_NOTHING =
      "It builds, but so does an empty main. The build earns its points once push and pall work.";

  private final Rubric rubric;
  private final boolean built;
  private final DiagnosisFacts diagnosed;
  private final List<CaseResult> cases;
  private final Map<String, Target> targets;

  private Charger(Facts facts, DiagnosisFacts diagnosed, Rubric rubric) {
    this.rubric = rubric;
    this.diagnosed = diagnosed;
    cases = facts.cases();
    built = facts.build() != null;
    Map<String, List<Target>> candidates = new LinkedHashMap<>();
    for (Problem each : diagnosed.problems()) {
      candidates.put(each.id(), targetsOf(each).candidates());
    }
    targets = TargetMatcher.match(candidates);
  }

  /**
   * Returns the facts with each problem charged, and with the one behind each failed case named.
   */
  public static Facts charge(Facts facts, DiagnosisFacts diagnosed, Rubric rubric) {
    Charger charger = new Charger(facts, diagnosed, rubric);
    List<Problem> problems = new ArrayList<>(facts.problems());
    for (Problem problem : diagnosed.problems()) {
      Problem charged = charger.charged(problem);
      problems.add(charged);
      for (Problem copy : diagnosed.copies().getOrDefault(problem.id(), List.of())) {
        problems.add(copy.withPrice(charged.price()));
      }
    }
    rubric.tasks().stream()
        .filter(charger::isUnprovenByNoBug)
        .forEach(task -> problems.add(unproven(task)));
    return facts.with(facts.cases().stream().map(charger::marked).toList(), problems);
  }

  private Problem charged(Problem problem) {
    Impact impact = diagnosed.impactOf(problem);
    Target target = targetOf(problem);
    List<String> voids =
        impact.kind() == Kind.FATAL && rubric.hasBehaviours()
            ? rubric.needingAProgram()
            : rubric.tasks().stream()
                .filter(task -> isUnproven(task) && voiding(task).contains(problem))
                .map(Task::id)
                .toList();
    boolean leftOut =
        impact.kind() == Kind.MISSING_OPCODE
            && voids.contains(target.task().id())
            && problem.place() == null;
    Charge charge =
        new Charge(
            rubric.excuses() ? target.behaviour().map(Behaviour::name).orElse(null) : null,
            voids,
            impact.mayHide() ? true : null,
            leftOut ? true : null);
    boolean voidsTheBuild = impact.kind() == Kind.FATAL && built && !voids.isEmpty();
    return (voidsTheBuild ? problem.noting(BUILD_EARNS_NOTHING) : problem)
        .withTitle(leftOut ? Problem.omissionTitle(target.task()) : problem.title())
        .charged(target.task().id(), charge, hintFor(problem, target));
  }

  /**
   * A suite's hint is written for the usual wrong results of its behaviour, and not for a corner.
   */
  private @Nullable String hintFor(Problem problem, Target target) {
    if (diagnosed.impactOf(problem).kind() != Kind.WRONG_RESULT) {
      return null;
    }
    boolean fits =
        target.behaviour().isPresent() && targetsOf(problem).failsOneIn(HINT_DIVISOR, target);
    return target.behaviour().filter(own -> fits).map(Behaviour::hint).orElse(target.task().hint());
  }

  private CaseResult marked(CaseResult result) {
    List<Problem> problems = problemsOf(result);
    Comparator<Problem> nearestFirst =
        Comparator.comparing((Problem each) -> !targetOf(each).includes(result))
            .thenComparing(each -> !targetOf(each).task().id().equals(result.task()));
    if (!problems.isEmpty()) {
      return result.explained(
          Collections.min(problems, nearestFirst).id(), isExcused(result, problems));
    }
    if (result.failure() != null && result.required() && isUnprovenByNoBug(taskOf(result))) {
      return result.explained(unproven(taskOf(result)).id(), false);
    }
    return result;
  }

  private boolean isExcused(CaseResult result, List<Problem> problems) {
    Explanation run = Objects.requireNonNull(diagnosed.explanations().get(result.id()));
    return rubric.excuses()
        && rubric.hasBehaviours()
        && problems.stream().allMatch(each -> isPaidFor(each) && !targetOf(each).includes(result))
        && (run.testsItsTask() || isShownToWork(taskOf(result)));
  }

  /** A memory bug has a price only where the memory task counts bugs. Elsewhere its cases pay. */
  private boolean isPaidFor(Problem problem) {
    return diagnosed.impactOf(problem).kind() != Kind.FATAL
        && !targetOf(problem).task().equals(Target.MEMORY);
  }

  /** Where a case's own run had to leave its opcode out, another run can speak for the opcode. */
  private boolean isShownToWork(Task task) {
    return diagnosed.proofs().getOrDefault(task.id(), Proof.EFFECT) == Proof.EFFECT
        && !targets.containsValue(new Target(task, task.mainBehaviour()));
  }

  private boolean isUnproven(Task task) {
    return diagnosed.proofs().get(task.id()) == Proof.NONE;
  }

  private boolean isUnprovenByNoBug(Task task) {
    return isUnproven(task) && voiding(task).isEmpty();
  }

  private Task taskOf(CaseResult result) {
    return rubric.tasks().stream()
        .filter(task -> task.id().equals(result.task()))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the bugs that keep a task from being proven: its own, or else any that it meets. */
  private List<Problem> voiding(Task task) {
    List<Problem> own =
        diagnosed.problems().stream().filter(each -> targetOf(each).task().equals(task)).toList();
    if (!own.isEmpty()) {
      return own;
    }
    Stream<CaseResult> its = cases.stream().filter(each -> each.task().equals(task.id()));
    return its.flatMap(each -> problemsOf(each).stream()).distinct().toList();
  }

  /** It has no example of its own, and so is shown by the first of the task's failed cases. */
  private static Problem unproven(Task task) {
    String id = "unproven-" + String.join("-", Words.of(task.id()));
    String title = "No run shows " + String.join(" or ", task.opcodes()) + " working";
    Charge charge = new Charge(null, List.of(task.id()), true, null);
    return Problem.shownByACase(id, title, task.id(), null).charging(charge);
  }

  private Targets targetsOf(Problem problem) {
    List<CaseResult> failed =
        cases.stream().filter(each -> idsOf(each).contains(problem.id())).toList();
    return new Targets(rubric, cases, diagnosed.impactOf(problem), failed);
  }

  private List<Problem> problemsOf(CaseResult result) {
    return diagnosed.problems().stream().filter(each -> idsOf(result).contains(each.id())).toList();
  }

  private List<String> idsOf(CaseResult result) {
    Explanation explanation = diagnosed.explanations().get(result.id());
    return explanation == null ? List.of() : explanation.problems();
  }

  private Target targetOf(Problem problem) {
    return Objects.requireNonNull(targets.get(problem.id()));
  }
}
