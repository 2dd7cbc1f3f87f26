package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import monty.grader.check.Assignment;
import monty.grader.check.Notes;
import monty.grader.check.memory.MemoryCheck;
import monty.grader.result.Behaviour;
import monty.grader.result.Charge;
import monty.grader.result.Problem;
import monty.grader.result.Task;
import monty.grader.suite.Case;
import monty.grader.suite.TaskKind;
import org.jspecify.annotations.Nullable;

/** Decides which task pays for each bug, and which failed cases cost nothing more. */
final class Charges {
  private final Assignment assignment;
  private final Notes notes;
  private final Telling telling;
  private final Map<Bug, Optional<Behaviour>> mostBroken = new HashMap<>();
  private final Map<Bug, List<Case>> members = new LinkedHashMap<>();

  /**
   * Where a bug is charged.
   *
   * @param shared the behaviour that alone pays, if all opcodes share the bug
   */
  private record Home(Task task, Optional<Behaviour> shared) {}

  Charges(Assignment assignment, Notes notes, Telling telling) {
    this.telling = telling;
    this.assignment = assignment;
    this.notes = notes;
  }

  /** Charges a bug that leaves nothing else to judge. */
  void chargeEverything(Bug bug, List<Investigator.Failing> failures) {
    boolean voids = assignment.suite().chargesOnce();
    members.put(
        bug,
        failures.stream()
            .filter(failing -> voids || !failing.script().isEmpty())
            .map(Investigator.Failing::testCase)
            .toList());
    membersOf(bug).forEach(each -> notes.put(notes.resultOf(each).explained(bug.key, false)));
    List<String> lost = assignment.tasksNeeding(TaskKind.Needs.PROGRAM, TaskKind.Needs.SOURCES);
    notes.add(
        telling
            .problem(bug.key, bug, membersOf(bug), homeOf(bug).task(), Optional.empty())
            .charging(voids ? new Charge(null, lost) : null));
  }

  void chargeOnce(
      Map<Investigator.Failing, Investigator.Explanation> explanations,
      Investigator investigator,
      List<Bug> ofMemory) {
    enrol(explanations, ofMemory);
    Map<Bug, Home> homes = new HashMap<>();
    members.keySet().forEach(bug -> homes.put(bug, homeOf(bug)));
    // A task's own bug is a wide net. A case that is right without blaming it is not its victim.
    explanations.replaceAll(
        (failing, explanation) -> {
          Predicate<Bug> own = bug -> isAtHome(homes.get(bug), failing.testCase());
          List<Bug> others = members.keySet().stream().filter(own.negate()).toList();
          return explanation.bugs().stream().filter(own).allMatch(Bug::isMissingOpcode)
              ? explanation
              : investigator.explainBy(failing, others).orElse(explanation);
        });
    enrol(explanations, ofMemory);

    Map<Bug, String> ids = ids(homes);
    markCases(explanations, homes, ids);
    tell(homes, ids);
  }

  /** Says of each failed case which bug explains it, and whether it is excused. */
  private void markCases(
      Map<Investigator.Failing, Investigator.Explanation> explanations,
      Map<Bug, Home> homes,
      Map<Bug, String> ids) {
    Set<Bug> named = new HashSet<>();
    explanations.forEach(
        (failing, explanation) -> {
          Case testCase = failing.testCase();
          List<Bug> own =
              explanation.bugs().stream()
                  .filter(bug -> isAtHome(homes.get(bug), testCase))
                  .toList();
          List<Bug> paying = own.stream().filter(bug -> pays(testCase, bug)).toList();
          List<Bug> suspects =
              !paying.isEmpty() ? paying : !own.isEmpty() ? own : List.copyOf(explanation.bugs());
          Bug bug =
              suspects.stream()
                  .filter(each -> !named.contains(each))
                  .findFirst()
                  .orElse(suspects.get(0));
          // An opcode whose main effect stands has been shown to work, whatever the detour omits.
          boolean works =
              !own.isEmpty()
                  && own.stream()
                      .noneMatch(
                          each ->
                              mostBroken(each, taskOf(testCase))
                                  .equals(taskOf(testCase).mainBehaviour()));
          boolean proven =
              works
                  || explanation
                      .detour()
                      .map(form -> form.testifiesTo(taskOf(testCase).opcodes(), failing.script()))
                      .orElse(true);
          notes.put(
              notes
                  .resultOf(testCase)
                  .explained(
                      ids.get(bug),
                      paying.isEmpty()
                          && proven
                          && assignment.suite().chargesOnce()
                          && explanation.bugs().stream().allMatch(this::hasPrice)));
          named.add(bug);
        });
  }

  private void tell(Map<Bug, Home> homes, Map<Bug, String> ids) {
    Set<String> told = new HashSet<>();
    for (Bug bug : members.keySet()) {
      Home home = Objects.requireNonNull(homes.get(bug));
      String id = Objects.requireNonNull(ids.get(bug));
      Optional<Behaviour> broken = mostBroken(bug, home.task());
      Optional<Behaviour> claimed =
          home.shared()
              .or(() -> broken)
              .or(() -> lightest(home.task()))
              .filter(any -> !bug.isOfMemory());
      if (told.add(id)) {
        Problem problem =
            telling
                .problem(id, bug, membersOf(bug), home.task(), broken)
                .charging(
                    claimed.map(behaviour -> new Charge(behaviour.name(), List.of())).orElse(null));
        notes.add(
            bug.isMissingOpcode() && isLeftOut(home.task())
                ? problem.titled(Problem.NOT_ATTEMPTED + home.task().title())
                : problem);
      }
    }
  }

  private void enrol(
      Map<Investigator.Failing, Investigator.Explanation> explanations, List<Bug> ofMemory) {
    members.clear();
    ofMemory.forEach(bug -> members.put(bug, new ArrayList<>()));
    explanations.forEach(
        (failing, explanation) ->
            explanation
                .bugs()
                .forEach(
                    bug ->
                        members
                            .computeIfAbsent(bug, first -> new ArrayList<>())
                            .add(failing.testCase())));
  }

  /** A bug costs one behaviour. In its task's others, a case costs only if it proves nothing. */
  private boolean pays(Case testCase, Bug bug) {
    return mostBroken(bug, taskOf(testCase))
        .map(behaviour -> testCase.behaviours().contains(behaviour.name()))
        .orElse(true);
  }

  /** The main behaviour is broken once a third of its cases are, or if no other is. */
  private Optional<Behaviour> mostBroken(Bug bug, Task task) {
    return mostBroken.computeIfAbsent(
        bug,
        fresh -> {
          Optional<Behaviour> main =
              task.mainBehaviour().filter(behaviour -> count(membersOf(bug), task, behaviour) > 0);
          return main.filter(
                  behaviour ->
                      bug.isMissingOpcode()
                          || 3 * count(membersOf(bug), task, behaviour)
                              >= count(assignment.suite().cases(), task, behaviour))
              .or(
                  () ->
                      task.behavioursOrNone().stream()
                          .filter(
                              behaviour ->
                                  count(membersOf(bug), task, behaviour) > 0
                                      && !main.equals(Optional.of(behaviour)))
                          .max(
                              Comparator.comparingDouble(
                                  behaviour ->
                                      behaviour.weight() * count(membersOf(bug), task, behaviour))))
              .or(() -> main);
        });
  }

  private static long count(List<Case> cases, Task task, Behaviour behaviour) {
    return cases.stream()
        .filter(
            each -> each.task().equals(task.id()) && each.behaviours().contains(behaviour.name()))
        .count();
  }

  /** A task that was left out is one problem, however many opcodes it has. */
  private Map<Bug, String> ids(Map<Bug, Home> homes) {
    Map<Bug, String> ids = new HashMap<>();
    Map<Task, String> missing = new HashMap<>();
    for (Bug bug : members.keySet()) {
      String id = bug.secret ? "hidden-" + (ids.size() + 1) : bug.slug();
      String unique = ids.containsValue(id) ? id + "-" + ids.size() : id;
      ids.put(
          bug,
          bug.isMissingOpcode()
              ? missing.computeIfAbsent(
                  Objects.requireNonNull(homes.get(bug)).task(), task -> unique)
              : unique);
    }
    return ids;
  }

  /** A memory bug has its price only where the memory task counts bugs. Elsewhere its cases pay. */
  private boolean hasPrice(Bug bug) {
    return !bug.isOfMemory()
        || assignment.tasksOf(MemoryCheck.KIND).stream()
            .anyMatch(task -> task.bugsToZero() != null);
  }

  private Home homeOf(Bug bug) {
    if (bug.isOfMemory()) {
      return new Home(Telling.MEMORY, Optional.empty());
    }
    Optional<Behaviour.Shared> shared = telling.sharedAs(bug, membersOf(bug));
    if (shared.isPresent()) {
      for (Task task : assignment.tasks()) {
        for (Behaviour behaviour : task.behavioursOrNone()) {
          if (behaviour.shared().contains(shared.get())) {
            return new Home(task, Optional.of(behaviour));
          }
        }
      }
    }
    // A task without behaviours can pay only through a case of its own.
    Map<String, Long> failed =
        membersOf(bug).stream().collect(Collectors.groupingBy(Case::task, Collectors.counting()));
    Task task =
        assignment.tasks().stream()
            .filter(
                each ->
                    each.opcodes().contains(bug.opcode)
                        && (each.behaviours() != null || failed.containsKey(each.id())))
            .findFirst()
            .orElseGet(
                () ->
                    Collections.max(
                        assignment.tasks(),
                        Comparator.comparing(each -> failed.getOrDefault(each.id(), 0L))));
    return new Home(task, Optional.empty());
  }

  private boolean isLeftOut(Task task) {
    return !task.opcodes().isEmpty()
        && members.keySet().stream()
            .filter(Bug::isMissingOpcode)
            .map(bug -> bug.opcode)
            .toList()
            .containsAll(task.opcodes());
  }

  private static boolean isAtHome(@Nullable Home home, Case testCase) {
    return home != null && home.shared().isEmpty() && home.task().id().equals(testCase.task());
  }

  /** A bug that only other tasks' cases show is a corner of its own task. */
  private static Optional<Behaviour> lightest(Task task) {
    return task.behavioursOrNone().stream()
        .reduce((first, second) -> second.weight() <= first.weight() ? second : first);
  }

  private Task taskOf(Case testCase) {
    return assignment.tasks().stream()
        .filter(task -> task.id().equals(testCase.task()))
        .findFirst()
        .orElseThrow();
  }

  private List<Case> membersOf(Bug bug) {
    return members.getOrDefault(bug, List.of());
  }
}
