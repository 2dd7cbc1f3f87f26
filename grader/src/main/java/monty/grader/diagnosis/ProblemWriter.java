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
import java.util.stream.Stream;
import monty.grader.check.Assignment;
import monty.grader.check.Inspection;
import monty.grader.check.Misuse;
import monty.grader.check.Notes;
import monty.grader.check.cases.Evidence;
import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.Investigator.Attempt;
import monty.grader.execution.Ending;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.State;
import monty.grader.result.Behaviour.Shared;
import monty.grader.result.DiagnosisFacts.Defect;
import monty.grader.result.DiagnosisFacts.Kind;
import monty.grader.result.Example;
import monty.grader.result.Failure;
import monty.grader.result.Problem;
import monty.grader.suite.Case;

/** Turns bugs into what the student reads, and into the facts that scoring needs. */
final class ProblemWriter {
  /** A slip in this many messages is in code that they share, and not in each of them. */
  private static final int WIDESPREAD_MESSAGES = 4;

  private static final int MAX_CONTROL_LENGTH = 55;

  private final Notes notes;
  private final Experiments experiments;
  private final Investigator investigator;
  private final Map<Case, Attempt> explained;

  /** The bugs of each problem by its id, and the id for each key. */
  private final Map<String, List<Bug>> problems = new LinkedHashMap<>();

  private final Map<String, String> ids = new HashMap<>();

  /** Writes the memory bugs, and those that explain a case or have one of these keys. */
  ProblemWriter(
      Assignment assignment,
      Notes notes,
      Investigator investigator,
      Map<Case, Attempt> explained,
      Set<String> keys) {
    this.notes = notes;
    this.investigator = investigator;
    this.explained = explained;
    experiments = investigator.baseline().experiments();
    Map<String, String> idOfGroup = new HashMap<>();
    for (Bug bug : investigator.known().all()) {
      if (bug instanceof Bug.OfMemory
          || keys.contains(bug.key())
          || !runsOf(List.of(bug)).isEmpty()) {
        String id = idOfGroup.computeIfAbsent(groupOf(bug, assignment), group -> newId(bug));
        ids.put(bug.key(), id);
        problems.computeIfAbsent(id, first -> new ArrayList<>()).add(bug);
      }
    }
  }

  /** A task that was left out is one problem, however many opcodes it has. */
  private static String groupOf(Bug bug, Assignment assignment) {
    return assignment.tasks().stream()
        .filter(task -> kindOf(bug) == Kind.MISSING_OPCODE && task.opcodes().contains(bug.opcode()))
        .map(task -> "missing " + task.id())
        .findFirst()
        .orElse(bug.key());
  }

  private String newId(Bug bug) {
    String number = "-" + (problems.size() + 1);
    return investigator.isSecret(bug)
        ? "hidden" + number
        : bug.slug() + (problems.containsKey(bug.slug()) ? number : "");
  }

  List<String> idsOf(Set<String> keys) {
    return keys.stream().map(key -> Objects.requireNonNull(ids.get(key))).distinct().toList();
  }

  List<Defect> defects() {
    return problems.entrySet().stream()
        .map(each -> defect(each.getKey(), each.getValue()))
        .toList();
  }

  private Defect defect(String id, List<Bug> bugs) {
    Bug first = bugs.get(0);
    Set<String> opcodes =
        bugs.stream().map(Bug::opcode).collect(Collectors.toCollection(TreeSet::new));
    Optional<Shared> shared = Optional.empty();
    Kind kind = kindOf(first);
    if (first instanceof Bug.OfSlip slip) {
      Slip.Kind sort = slip.slip().kind();
      List<Trial> runs = runsOf(bugs).values().stream().map(Attempt::trial).toList();
      boolean widespread =
          sort.ofError
              ? sort == Slip.Kind.LINE_NUMBER || messagesIn(runs).size() >= WIDESPREAD_MESSAGES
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
    Problem problem =
        investigator.isSecret(first)
            ? Problem.of(id, "A bug that only hidden cases show", "", null, List.of())
            : problem(id, bugs.stream().filter(bug -> !investigator.isSecret(bug)).toList());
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

  /** The opcodes that need two values have one message between them. */
  private static Set<String> messagesIn(List<Trial> runs) {
    return runs.stream()
        .map(Trial::dueMessage)
        .map(message -> message.replaceFirst("can't \\w+(, stack too short)", "$1"))
        .collect(Collectors.toSet());
  }

  private Map<Case, Attempt> runsOf(List<Bug> bugs) {
    Map<Case, Attempt> runs = new LinkedHashMap<>(explained);
    runs.values().removeIf(run -> bugs.stream().noneMatch(bug -> run.bugs().contains(bug.key())));
    return runs;
  }

  private Problem problem(String id, List<Bug> bugs) {
    Bug bug = bugs.get(0);
    Map<Case, Attempt> visible = runsOf(bugs);
    visible.keySet().removeIf(Case::hidden);
    List<Misuse> misuses =
        bug instanceof Bug.OfMemory memory ? memory.misuses() : crashIn(bug.example());
    List<String> cases =
        Stream.concat(
                notes.inspections().stream()
                    .filter(
                        run ->
                            run.misuses().stream()
                                .anyMatch(misuse -> misuse.key().equals(bug.key())))
                    .map(Inspection::testCase),
                visible.keySet().stream())
            .filter(each -> !each.hidden())
            .map(Case::id)
            .distinct()
            .toList();
    Trial trial =
        bug instanceof Bug.OfMemory ? experiments.run(bug.example().testCase()) : bug.example();
    cases.stream()
        .limit(1)
        .forEach(
            first ->
                misuses.forEach(
                    misuse -> notes.add(misuse.trace(first, trial.outcome().signalName()))));

    int line = bug instanceof Bug.OfLine faulty ? faulty.index() + 1 : 0;
    Failure shown = experiments.failureOf(trial, line);
    String stack =
        line == 0 || bug.opcode().isEmpty()
            ? null
            : State.after(trial.script().subList(0, line - 1)).describe();
    List<Trial> runs = visible.values().stream().map(Attempt::trial).toList();
    List<String> lines =
        Stream.of(
                misuses.stream().flatMap(misuse -> misuse.describe().stream()),
                control(bug),
                otherMessages(bug, runs))
            .flatMap(some -> some)
            .toList();
    boolean denied = shown.denied() != null && !(bug instanceof Bug.OfMemory);
    String title = Titles.of(bugs, messagesIn(runs).size() == 1);
    // Where a damaged list makes the program crash is not where the damage was done.
    boolean placed =
        !misuses.isEmpty()
            && !(bug instanceof Bug.OfLine faulty && faulty.fault() == Bug.Fault.DAMAGE);
    return Problem.shown(
            id,
            denied ? shown.explaining(title) : title,
            trial.testCase().script(),
            new Example(shown, stack, lines),
            cases)
        .placed(placed ? misuses.get(0).at().line() : null)
        .advised(denied ? null : Rules.of(bug), denied ? null : Rules.hintFor(bug));
  }

  /** For damage, the control is what shows that the marked line is the cause. */
  private static Stream<String> control(Bug bug) {
    if (bug.example().instrument().guard() && !(bug instanceof Bug.OfMemory)) {
      return Stream.of("This is what it does once its memory bug is out of the way.");
    }
    return bug instanceof Bug.OfLine line
            && (line.fault() == Bug.Fault.DAMAGE || line.fault() == Bug.Fault.LATE_EFFECT)
        ? Stream.of(line.control().stream().map(ScriptLine::text).collect(Collectors.joining("; ")))
            .filter(script -> script.length() <= MAX_CONTROL_LENGTH)
            .map(script -> "This works: " + script)
        : Stream.empty();
  }

  /** A slip may be charged for another message than that of its example. */
  private static Stream<String> otherMessages(Bug bug, List<Trial> runs) {
    if (!(bug instanceof Bug.OfSlip slip)
        || !slip.slip().kind().ofError
        || messagesIn(runs).size() >= WIDESPREAD_MESSAGES) {
      return Stream.empty();
    }
    return runs.stream()
        .map(Trial::dueMessage)
        .filter(message -> !message.equals(slip.slip().message()))
        .distinct()
        .limit(WIDESPREAD_MESSAGES)
        .map(message -> "Likewise: " + Evidence.quoted(message));
  }

  private List<Misuse> crashIn(Trial trial) {
    return trial.outcome().ending() != Ending.SIGNALED
        ? List.of()
        : experiments.guarded(trial).stream()
            .flatMap(guarded -> guarded.run().misuses().stream())
            .filter(misuse -> !misuse.isLeak())
            .limit(1)
            .toList();
  }
}
