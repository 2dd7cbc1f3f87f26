package monty.grader.score;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import monty.grader.result.Behaviour;
import monty.grader.result.CaseResult;
import monty.grader.result.Impact;
import monty.grader.result.Impact.Kind;
import monty.grader.result.Task;

/**
 * Lists where one bug may be charged: all that it breaks. A bug that spreads can only add to the
 * list, so it never costs less than one of its parts.
 *
 * @param failed the cases that it fails
 */
record Targets(Rubric rubric, List<CaseResult> cases, Impact impact, List<CaseResult> failed) {
  /** A main behaviour is broken once one in this many of its cases fail, or most of its task's. */
  private static final int MAIN_DIVISOR = 3;

  /** Returns at least one, the costliest first. */
  List<Target> candidates() {
    // A crash on the way out hides any leak there, and must not be the cheaper of the two.
    boolean ofMemory = impact.kind() == Kind.MEMORY || impact.kind() == Kind.CRASH_ON_EXIT;
    if (impact.kind() == Kind.MEMORY && memory().isEmpty()) {
      return List.of(whole(Target.MEMORY));
    }
    List<Target> all =
        Stream.of(
                shared(),
                memory().stream().filter(target -> ofMemory),
                homeTasks().flatMap(this::broken),
                victims())
            .flatMap(targets -> targets)
            .sorted(Comparator.comparingDouble(Target::price).reversed())
            .toList();
    if (all.isEmpty()) {
      return List.of(
          broken(mostFailed())
              .max(Comparator.comparingDouble(Target::price))
              .orElse(whole(mostFailed())));
    }
    // What is not one opcode's stays in one task, even if another bug is charged there too.
    boolean stays = ofMemory || impact.shared().isPresent();
    return all.stream().filter(each -> !stays || each.task().equals(all.get(0).task())).toList();
  }

  /** Returns the main behaviours, in any task, that fail on the list which it has damaged. */
  private Stream<Target> victims() {
    return rubric.tasks().stream()
        .filter(task -> impact.kind() == Kind.DAMAGE && !task.opcodes().isEmpty())
        .flatMap(Targets::unshared)
        .filter(target -> target.behaviour().filter(each -> each.cases().isEmpty()).isPresent())
        .filter(this::isBroken);
  }

  private Optional<Target> memory() {
    return rubric.tasks().stream()
        .filter(task -> task.bugsToZero() != null)
        .findFirst()
        .map(Targets::whole);
  }

  private Stream<Target> shared() {
    return rubric.tasks().stream()
        .flatMap(
            task ->
                task.behavioursOrNone().stream()
                    .filter(each -> impact.shared().filter(each.shared()::contains).isPresent())
                    .map(each -> Target.of(task, each)));
  }

  /**
   * Returns the tasks of its opcodes. A bug with no opcode, such as a crash on a blank line, goes
   * to each task without opcodes in which it fails a case, such as line syntax.
   */
  private Stream<Task> homeTasks() {
    List<String> taught = rubric.tasks().stream().flatMap(task -> task.opcodes().stream()).toList();
    boolean hasNoTask = !taught.containsAll(impact.opcodes());
    return rubric.tasks().stream()
        .filter(
            task ->
                task.opcodes().isEmpty()
                    ? hasNoTask && unshared(task).anyMatch(target -> failuresIn(target) > 0)
                    : !Collections.disjoint(task.opcodes(), impact.opcodes()));
  }

  /** A bug that breaks no behaviour outright is a corner of its task, and costs the lightest. */
  private Stream<Target> broken(Task task) {
    List<Target> broken = unshared(task).filter(this::isBroken).toList();
    return broken.isEmpty() && impact.kind() != Kind.MEMORY
        ? unshared(task)
            .filter(target -> target.behaviour().isPresent())
            .reduce((one, next) -> next.price() <= one.price() ? next : one)
            .stream()
        : broken.stream();
  }

  private boolean isBroken(Target target) {
    Task task = target.task();
    boolean isMain =
        target.behaviour().isPresent() && target.behaviour().equals(task.mainBehaviour());
    if (!isMain || failuresIn(target) == 0) {
      return failuresIn(target) > 0;
    }
    // An opcode whose results are right apart from a slip does its job.
    if (!task.opcodes().isEmpty()
        && (impact.kind() == Kind.SLIP || impact.kind() == Kind.CRASH_ON_EXIT)) {
      return false;
    }
    long size = cases.stream().filter(each -> each.task().equals(task.id())).count();
    return failsOneIn(MAIN_DIVISOR, target) || 2 * failuresIn(whole(task)) > size;
  }

  /** Whether it fails at least one in so many of a behaviour's cases. */
  boolean failsOneIn(int divisor, Target target) {
    String name = target.behaviour().orElseThrow().name();
    long size =
        cases.stream()
            .filter(each -> each.task().equals(target.task().id()))
            .filter(each -> name.equals(rubric.behaviourOf().get(each.id())))
            .count();
    return divisor * failuresIn(target) >= size;
  }

  private static Stream<Target> unshared(Task task) {
    List<Behaviour> all = task.behavioursOrNone();
    return all.isEmpty()
        ? Stream.of(whole(task))
        : all.stream().filter(each -> each.shared().isEmpty()).map(each -> Target.of(task, each));
  }

  private Task mostFailed() {
    return Collections.max(
        rubric.tasks(), Comparator.comparingLong(task -> failuresIn(whole(task))));
  }

  private long failuresIn(Target target) {
    return failed.stream().filter(target::includes).count();
  }

  private static Target whole(Task task) {
    return new Target(task, Optional.empty());
  }
}
