package monty.grader.check.memory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import monty.grader.check.Check;
import monty.grader.check.CheckKind;
import monty.grader.check.FactCollector;
import monty.grader.check.Instrument;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.Misuse;
import monty.grader.check.PreparedSubmission;
import monty.grader.check.cases.Features;
import monty.grader.check.cases.Verdicts;
import monty.grader.execution.Limits;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.State;
import monty.grader.result.CaseResult;
import monty.grader.result.Cause;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.TaskKind;

/**
 * Runs some of the cases again under the guard: each that does something which no earlier one has.
 * A fixed order makes a shard's choice include all that a whole run would choose among its cases.
 */
public final class MemoryCheck implements Check {
  public static final CheckKind KIND =
      new CheckKind(
          new TaskKind(
              "memory", TaskKind.Material.NONE, TaskKind.Needs.PROGRAM, List.of("bugs-to-zero")),
          CheckKind.Scope::watchesHeap,
          assignment -> new MemoryCheck());

  private static final int MAX_CASES = 300;
  private static final int MAX_DEPTH = 3;

  /**
   * Each block costs the guard two system calls, so a longer script is not chosen for its opcodes.
   */
  private static final int LONG_SCRIPT_BYTES = 6_000;

  private static final Comparator<Case> SMALLEST_FIRST =
      Comparator.comparing(Case::hidden)
          .thenComparing(each -> each.script().length)
          .thenComparing(Case::id);

  /** The same for every submission, so worked out once. */
  private final Map<String, Shape> shapes = new ConcurrentHashMap<>();

  /**
   * What a script does.
   *
   * @param steps each opcode with its depth and mode, what follows what, and all that is unusual
   * @param last its last opcode if it has no error, and else whether it pushes more than it removes
   */
  private record Shape(Set<String> steps, String error, String last) {}

  @Override
  public void examine(PreparedSubmission submission, FactCollector facts) {
    if (submission.program() instanceof InstrumentedProgram program && program.canBeGuarded()) {
      Limits limits = submission.assignment().limits();
      Function<Case, Shape> shape =
          each -> shapes.computeIfAbsent(each.id(), id -> shapeOf(each, limits));
      Function<Case, Set<String>> steps = shape.andThen(Shape::steps);
      List<Case> smallestFirst =
          submission.assignment().cases().stream()
              .filter(each -> ranThrough(facts.resultOf(each)))
              .sorted(SMALLEST_FIRST)
              .toList();
      List<Case> richestFirst =
          smallestFirst.stream()
              .sorted(Comparator.comparing(each -> -steps.apply(each).size()))
              .toList();

      Map<Case, InstrumentedRun> runs = new TreeMap<>(SMALLEST_FIRST);
      Function<Case, Set<String>> ending =
          each ->
              Set.of(
                  shape.apply(each).error()
                      + (facts.resultOf(each).leaks() ? shape.apply(each).last() : ""));
      int known = inspect(covering(smallestFirst, ending, facts), program, limits, runs);
      // A few rich scripts show whether more is wrong. Only then are many small ones worth running.
      if (inspect(covering(richestFirst, steps, facts), program, limits, runs) > known) {
        inspect(covering(smallestFirst, steps, facts), program, limits, runs);
      }
      runs.values().forEach(facts::add);
    }
  }

  /** Adds the runs that are missing, and counts the distinct misuses in all of them. */
  private static int inspect(
      List<Case> cases,
      InstrumentedProgram program,
      Limits limits,
      Map<Case, InstrumentedRun> runs) {
    List<Case> fresh = cases.stream().filter(each -> !runs.containsKey(each)).toList();
    program
        .inspect(fresh, limits, Instrument.NONE.guarded())
        .forEach(run -> runs.put(run.testCase(), run));
    return (int)
        runs.values().stream()
            .flatMap(run -> run.misuses().stream())
            .filter(misuse -> misuse.isLeak() || misuse.isInvalidAccess())
            .map(Misuse::key)
            .distinct()
            .count();
  }

  private static boolean ranThrough(CaseResult result) {
    boolean ended =
        result.passed() || result.verdict() == Verdict.WRONG || result.verdict() == Verdict.CRASH;
    boolean unwritten =
        result.failure() != null && result.failure().cause().kind() == Cause.Kind.MISSING_OPCODE;
    return result.required() && ended && !unwritten;
  }

  /**
   * Failed cases come last, since diagnosis will look into them. One that leaks took another way.
   */
  private static List<Case> covering(
      List<Case> cases, Function<Case, Set<String>> traits, FactCollector facts) {
    Map<Boolean, Set<String>> seen = new HashMap<>();
    List<Case> chosen = new ArrayList<>();
    for (Case each :
        cases.stream()
            .sorted(
                Comparator.comparing(Case::hidden)
                    .thenComparing(some -> !facts.resultOf(some).passed()))
            .toList()) {
      Set<String> way =
          seen.computeIfAbsent(facts.resultOf(each).leaks(), first -> new HashSet<>());
      if (chosen.size() < MAX_CASES && way.addAll(traits.apply(each))) {
        chosen.add(each);
      }
    }
    return chosen;
  }

  private static Shape shapeOf(Case testCase, Limits limits) {
    Set<String> shape =
        new HashSet<>(Features.of(testCase.script(), Verdicts.expected(testCase, limits).stderr()));
    shape.add(Integer.toString(testCase.arguments().size()));
    String error =
        shape.stream().filter(feature -> feature.startsWith(Features.ERROR)).findFirst().orElse("");
    shape.remove(error);
    List<ScriptLine> script = ScriptLine.split(testCase.script());
    if (!error.isEmpty()) {
      return new Shape(shape, error, Boolean.toString(mostlyPushes(script)));
    }
    List<ScriptLine> lines = script.stream().filter(ScriptLine::startsWithWholeOpcode).toList();
    if (testCase.script().length <= LONG_SCRIPT_BYTES) {
      shape.addAll(stepsOf(lines));
    }
    return new Shape(shape, error, lines.isEmpty() ? "" : lines.get(lines.size() - 1).word());
  }

  /** A teacher's case may rest on an open rule, such as a tab, at which a trace would stop. */
  static Set<String> stepsOf(List<ScriptLine> lines) {
    Set<String> steps = new HashSet<>();
    State state = State.START;
    String previous = "";
    for (ScriptLine line : lines) {
      steps.add(line.word() + Math.min(state.depth(), MAX_DEPTH) + state.queue());
      steps.add(previous + " " + line.word());
      state = state.step(line.tidy()).after();
      previous = line.word();
    }
    return steps;
  }

  private static boolean mostlyPushes(List<ScriptLine> script) {
    return script.stream().filter(line -> line.is(Opcode.PUSH)).count()
        > script.stream().filter(line -> line.is(Opcode.POP) || line.isArithmetic()).count();
  }
}
