package monty.grader.check.memory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.check.Assignment;
import monty.grader.check.Check;
import monty.grader.check.CheckKind;
import monty.grader.check.FactCollector;
import monty.grader.check.Instrument;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.Misuse;
import monty.grader.check.PreparedSubmission;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.TaskKind;

/**
 * Runs some of the cases again under the guard: each that does something which no earlier one has.
 */
public final class MemoryCheck implements Check {
  public static final CheckKind KIND =
      new CheckKind(
          new TaskKind(
              "memory", TaskKind.Material.NONE, TaskKind.Needs.PROGRAM, List.of("bugs-to-zero")),
          CheckKind.Scope::watchesHeap,
          assignment -> new MemoryCheck());

  private static final int MAX_CASES = 300;
  private static final Comparator<Case> SMALLEST_FIRST =
      Comparator.comparing(Case::hidden)
          .thenComparing(each -> each.script().length)
          .thenComparing(Case::id);

  /** The same for every submission, so worked out once. */
  private final Map<String, ScriptShape> shapes = new ConcurrentHashMap<>();

  @Override
  public void examine(PreparedSubmission submission, FactCollector facts) {
    if (submission.program() instanceof InstrumentedProgram program && program.canBeGuarded()) {
      new Sweep(program, submission.assignment(), facts).run();
    }
  }

  /** A shard chooses as the whole run would if the other shards' cases pass, and runs its share. */
  private final class Sweep {
    private final InstrumentedProgram program;
    private final Assignment assignment;
    private final FactCollector facts;
    private final Map<String, InstrumentedRun> made = new HashMap<>();
    private final Set<Case> chosen = new TreeSet<>(SMALLEST_FIRST);

    Sweep(InstrumentedProgram program, Assignment assignment, FactCollector facts) {
      this.program = program;
      this.assignment = assignment;
      this.facts = facts;
    }

    void run() {
      List<Case> smallestFirst =
          assignment.allCases().stream()
              .filter(this::isWorthGuarding)
              .sorted(SMALLEST_FIRST)
              .toList();
      program.plain().workers().forEach(smallestFirst.size(), i -> shape(smallestFirst.get(i)));
      List<Case> richestFirst =
          smallestFirst.stream().sorted(Comparator.comparing(each -> -steps(each).size())).toList();
      long known = guard(covering(smallestFirst, this::ending));
      // A few rich scripts show whether more is wrong. Only then are many small ones worth running.
      if (guard(covering(richestFirst, this::steps)) > known) {
        guard(covering(smallestFirst, this::steps));
      }
      facts.setGuardedRuns(runs().toList());
    }

    /** Makes the runs that are missing, and counts the distinct misuses in all that were chosen. */
    private long guard(List<Case> cases) {
      Set<String> own = assignment.cases().stream().map(Case::id).collect(Collectors.toSet());
      cases.stream().filter(each -> own.contains(each.id())).forEach(chosen::add);
      List<Case> missing = chosen.stream().filter(each -> !made.containsKey(each.id())).toList();
      program
          .runAll(missing, assignment.limits(), Instrument.NONE.guarded())
          .forEach(run -> made.put(run.testCase().id(), run));
      return runs()
          .flatMap(run -> run.misuses().stream())
          .filter(misuse -> misuse.isLeak() || misuse.isInvalidAccess())
          .map(Misuse::key)
          .distinct()
          .count();
    }

    private Stream<InstrumentedRun> runs() {
      return chosen.stream().map(each -> Objects.requireNonNull(made.get(each.id())));
    }

    private boolean isWorthGuarding(Case testCase) {
      return facts.has(testCase)
          ? facts.resultOf(testCase).required()
              && (facts.resultOf(testCase).ranToItsEnd()
                  || facts.resultOf(testCase).verdict() == Verdict.CRASH)
          : testCase.required();
    }

    /**
     * Takes each case that adds a trait. Failed ones come last, since diagnosis looks into them. A
     * run that leaks went through other code, so those are covered apart.
     */
    private List<Case> covering(List<Case> cases, Function<Case, Set<String>> traits) {
      Comparator<Case> failedLast =
          Comparator.comparing(Case::hidden)
              .thenComparing(each -> facts.has(each) && !facts.resultOf(each).passed());
      Map<Boolean, Set<String>> seen = new HashMap<>();
      List<Case> cover = new ArrayList<>();
      for (Case each : cases.stream().sorted(failedLast).toList()) {
        Set<String> covered = seen.computeIfAbsent(leaks(each), first -> new HashSet<>());
        if (cover.size() < MAX_CASES && covered.addAll(traits.apply(each))) {
          cover.add(each);
        }
      }
      return cover;
    }

    private boolean leaks(Case testCase) {
      return facts.has(testCase) && facts.resultOf(testCase).leaks();
    }

    /** What a run leaks may depend on how it ends, so more of that counts for one that leaks. */
    private Set<String> ending(Case testCase) {
      ScriptShape shape = shape(testCase);
      String more = shape.lastOpcode() + (shape.failsWithValues() ? " with values" : "");
      return Set.of(shape.error() + (leaks(testCase) ? more : ""));
    }

    private Set<String> steps(Case testCase) {
      return shape(testCase).steps();
    }

    private ScriptShape shape(Case testCase) {
      return shapes.computeIfAbsent(
          testCase.id(), id -> ScriptShape.of(testCase, assignment.limits()));
    }
  }
}
