package monty.bench;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import monty.grader.result.CaseResult;
import monty.grader.result.Problem;
import monty.grader.result.SubmissionResult;
import monty.grader.suite.Case;
import monty.grader.suite.Suite;
import monty.grader.suite.TaskKind;

/** Compares a mutant's report with the original's, and replays the examples that are new in it. */
final class Measurer {
  private final Marks marks;
  private final Replayer replayer;
  private final Map<String, byte[]> files;
  private final SubmissionResult original;
  private final Map<List<Mutation>, byte[]> binaries = new ConcurrentHashMap<>();

  Measurer(Suite suite, Replayer replayer, Map<String, byte[]> files, SubmissionResult original) {
    this.replayer = replayer;
    this.files = files;
    this.original = original;
    marks = new Marks(suite);
  }

  /** Returns the problems in what the original does, which no mutation is charged with. */
  List<Problem> inherited() {
    return marks.problems(original);
  }

  /** Whether a mutant fails a case that the original passes, or has a new problem. */
  boolean showsABug(SubmissionResult result) {
    Set<String> passed =
        original.cases().stream()
            .filter(CaseResult::passed)
            .map(CaseResult::id)
            .collect(Collectors.toSet());
    return !newProblems(result).isEmpty()
        || result.cases().stream()
            .anyMatch(each -> each.required() && !each.passed() && passed.contains(each.id()));
  }

  boolean isFatal(Mutant mutant) {
    return !replayer.showsAValue(binaryWith(mutant.bugs()));
  }

  Mutant measure(String name, List<Mutation> bugs, List<Mutant> parts, Grader.Graded graded) {
    Map<String, Double> lost = marks.earned(original);
    marks.earned(graded.result()).forEach((task, points) -> lost.merge(task, -points, Double::sum));
    List<Mutant.Told> problems =
        newProblems(graded.result()).stream().map(each -> replay(each, bugs, parts)).toList();
    return new Mutant(name, bugs, parts, lost, problems, graded.cost());
  }

  private Mutant.Told replay(Problem problem, List<Mutation> bugs, List<Mutant> parts) {
    Optional<Case> example = replayer.exampleOf(problem);
    TaskKind kind = marks.kindOf(problem);
    Predicate<List<Mutation>> failsWith =
        some -> example.isPresent() && replayer.fails(binaryWith(some), example.get(), kind);
    boolean fails = failsWith.test(bugs);
    return new Mutant.Told(
        String.valueOf(problem.id()),
        problem.title(),
        Optional.ofNullable(problem.evidence().at()),
        fails,
        fails && !failsWith.test(List.of()),
        parts.stream()
            .filter(part -> failsWith.test(part.bugs()))
            .map(Mutant::name)
            .collect(Collectors.toSet()));
  }

  private List<Problem> newProblems(SubmissionResult result) {
    return marks.problems(result).stream()
        .flatMap(problem -> problem.withItsSymptoms().filter(this::isNew).limit(1))
        .toList();
  }

  /**
   * A new symptom may have been joined to a problem that the original has, and then stands for it.
   */
  private boolean isNew(Problem symptom) {
    return inherited().stream()
        .flatMap(Problem::withItsSymptoms)
        .noneMatch(old -> isSame(old, symptom));
  }

  private static boolean isSame(Problem one, Problem other) {
    return Objects.equals(one.id(), other.id()) && one.title().equals(other.title());
  }

  private byte[] binaryWith(List<Mutation> bugs) {
    byte[] binary = binaries.get(bugs);
    if (binary == null) {
      binary = replayer.build(Mutation.apply(bugs, files)).program();
      binaries.put(bugs, binary);
    }
    return binary;
  }
}
