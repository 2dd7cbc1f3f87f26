package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import monty.grader.check.FactCollector;
import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.diagnosis.place.PlaceFinder;
import monty.grader.diagnosis.search.FailureExplainer;
import monty.grader.diagnosis.search.FailureExplainer.Attempt;
import monty.grader.diagnosis.wording.ProblemWriter;
import monty.grader.execution.Ending;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.result.Behaviour.Shared;
import monty.grader.result.DiagnosisFacts.Defect;
import monty.grader.result.DiagnosisFacts.Kind;
import monty.grader.result.Place;
import monty.grader.result.Problem;
import monty.grader.result.Task;
import monty.grader.suite.Case;

/** Groups bugs into problems, and gives for each the facts that scoring needs. */
final class Defects {
  private final FactCollector facts;
  private final Experiments experiments;
  private final FailureExplainer explainer;
  private final Map<Case, Attempt> explained;

  /** The bugs of each problem by its id, and the id for each key. */
  private final Map<String, List<Bug>> problems = new LinkedHashMap<>();

  private final Map<String, String> ids = new HashMap<>();

  /** Takes the memory bugs, and those that explain a case or have one of these keys. */
  Defects(
      List<Task> tasks,
      FactCollector facts,
      FailureExplainer explainer,
      Map<Case, Attempt> explained,
      Set<String> keys) {
    this.facts = facts;

    this.explainer = explainer;
    this.explained = explained;
    experiments = explainer.experiments();
    Map<String, String> idOfGroup = new HashMap<>();
    List<Map.Entry<Bug, Bug.OfMemory>> bySize = new ArrayList<>();
    for (Bug bug : explainer.known().all()) {
      Optional<Bug.OfMemory> behind = misuseBehind(bug);
      if (behind.isPresent()) {
        bySize.add(Map.entry(bug, behind.get()));
      } else if (!(bug instanceof Bug.OfMemory)
          && (keys.contains(bug.key()) || !runsOf(List.of(bug)).isEmpty())) {
        add(bug, idOfGroup.computeIfAbsent(groupOf(bug, tasks), group -> newId(bug)));
      }
    }
    explainer
        .known()
        .of(Bug.OfMemory.class)
        .forEach(bug -> add(bug, problemBehind(bug).orElseGet(() -> newId(bug))));
    bySize.forEach(
        each -> add(each.getKey(), Objects.requireNonNull(ids.get(each.getValue().key()))));
  }

  /**
   * The guard cannot neutralise a misuse for a whole long script, which then seems to fail by size.
   */
  private Optional<Bug.OfMemory> misuseBehind(Bug bug) {
    return Optional.of(bug)
        .filter(Bug.OfSize.class::isInstance)
        .flatMap(any -> experiments.crashIn(bug.example()))
        .flatMap(explainer.known()::behind);
  }

  private void add(Bug bug, String id) {
    ids.put(bug.key(), id);
    problems.computeIfAbsent(id, first -> new ArrayList<>()).add(bug);
  }

  /** A misuse from a visible case is never grouped under a problem that only hidden cases show. */
  private Optional<String> problemBehind(Bug.OfMemory misuse) {
    return problems.entrySet().stream()
        .filter(each -> explainer.isHidden(misuse) || !explainer.isHidden(each.getValue().get(0)))
        .filter(
            each ->
                each.getValue().stream().anyMatch(bug -> MemoryBugGrouping.follows(misuse, bug)))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** A task that was left out is one problem, however many opcodes it has. */
  private static String groupOf(Bug bug, List<Task> tasks) {
    return tasks.stream()
        .filter(task -> kindOf(bug) == Kind.MISSING_OPCODE && task.opcodes().contains(bug.opcode()))
        .map(task -> "missing " + task.id())
        .findFirst()
        .orElse(bug.key());
  }

  private String newId(Bug bug) {
    String number = "-" + (problems.size() + 1);
    return explainer.isHidden(bug)
        ? "hidden" + number
        : bug.slug() + (problems.containsKey(bug.slug()) ? number : "");
  }

  List<String> idsOf(Set<String> keys) {
    return keys.stream().map(key -> Objects.requireNonNull(ids.get(key))).distinct().toList();
  }

  List<Defect> all(PlaceFinder locator) {
    Map<String, List<Bug>> shown = new LinkedHashMap<>(problems);
    shown.values().removeIf(bugs -> explainer.isHidden(bugs.get(0)));
    shown.replaceAll((id, bugs) -> bugs.stream().filter(bug -> !explainer.isHidden(bug)).toList());
    Map<String, Place> places = locator.places(shown);
    ProblemWriter writer = new ProblemWriter(facts, experiments);
    List<Defect> defects = new ArrayList<>();
    problems.forEach(
        (id, bugs) -> {
          Problem problem =
              Optional.ofNullable(shown.get(id))
                  .map(
                      visible ->
                          writer.write(
                              id, visible, runsOf(bugs), Optional.ofNullable(places.get(id))))
                  .orElse(Problem.of(id, "A bug that only hidden cases show", "", null, List.of()));
          defects.add(defect(problem, bugs));
        });
    return defects;
  }

  private Defect defect(Problem problem, List<Bug> bugs) {
    Bug first = bugs.get(0);
    Set<String> opcodes =
        bugs.stream()
            .filter(bug -> !(bug instanceof Bug.OfMemory))
            .map(Bug::opcode)
            .collect(Collectors.toCollection(TreeSet::new));
    Optional<Shared> shared = Optional.empty();
    Kind kind = kindOf(first);
    if (first instanceof Bug.OfSlip slip) {
      Slip.Kind sort = slip.slip().kind();
      List<Trial> runs = runsOf(bugs).values().stream().map(Attempt::trial).toList();
      boolean widespread =
          sort.ofError
              ? sort == Slip.Kind.LINE_NUMBER || ProblemWriter.isWidespread(runs)
              : opcodes.contains("");
      shared = Optional.of(sort.shared).filter(any -> widespread);
      kind = widespread && sort == Slip.Kind.ERROR_CRASH ? Kind.CRASH_ON_EXIT : kind;
      opcodes.remove("");
      runs.stream()
          .filter(any -> sort.ofError && sort != Slip.Kind.LINE_NUMBER)
          .forEach(run -> opcodes.add(opcodeOfError(run)));
    } else if (kind == Kind.CRASH_ON_EXIT) {
      shared = Optional.of(Shared.EXIT_CODE);
      opcodes.clear();
    }
    boolean mayHide =
        first.example().outcome().ending() != Ending.EXITED
            || !(first instanceof Bug.OfMemory || first instanceof Bug.OfSlip);
    return new Defect(problem, kind, opcodes, shared, mayHide);
  }

  private static Kind kindOf(Bug bug) {
    if (bug instanceof Bug.OfProgram program) {
      return switch (program.kind()) {
        case NOTHING_WORKS -> Kind.FATAL;
        case CRASH_AT_END -> Kind.CRASH_ON_EXIT;
        case UNINITIALISED, MALLOC_FAILURE -> Kind.MISTAKE;
      };
    }
    if (bug instanceof Bug.OfLine line && line.fault() == Bug.Fault.MISSING) {
      return Kind.MISSING_OPCODE;
    }
    return bug instanceof Bug.OfMemory
        ? Kind.MEMORY
        : bug instanceof Bug.OfSlip ? Kind.SLIP : Kind.MISTAKE;
  }

  /** Returns the empty word for an error that is no opcode's, such as a wrong call. */
  private String opcodeOfError(Trial run) {
    List<ScriptLine> script = experiments.rewritable(run.testCase());
    return script.isEmpty() || Scripts.lastStep(script).goesOn()
        ? ""
        : Scripts.lastStep(script).line().opcode().map(Opcode::word).orElse("");
  }

  private Map<Case, Attempt> runsOf(List<Bug> bugs) {
    Map<Case, Attempt> runs = new LinkedHashMap<>(explained);
    runs.values().removeIf(run -> bugs.stream().noneMatch(bug -> run.bugs().contains(bug.key())));
    return runs;
  }
}
