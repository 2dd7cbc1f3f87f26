package monty.grader.diagnosis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import monty.grader.check.Assignment;
import monty.grader.check.FactCollector;
import monty.grader.check.Instrument;
import monty.grader.check.PreparedSubmission;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.SourceCode;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.diagnosis.experiment.Baseline;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.place.PlaceFinder;
import monty.grader.diagnosis.search.FailureExplainer;
import monty.grader.diagnosis.search.FailureExplainer.Attempt;
import monty.grader.diagnosis.search.MemorySweep;
import monty.grader.diagnosis.search.SmokeTest;
import monty.grader.execution.Workers;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.result.Cause;
import monty.grader.result.DiagnosisFacts;
import monty.grader.result.DiagnosisFacts.Defect;
import monty.grader.result.DiagnosisFacts.Explanation;
import monty.grader.result.DiagnosisFacts.Proof;
import monty.grader.result.Place;
import monty.grader.result.Task;
import monty.grader.suite.Case;

/** Finds the bugs behind a program's failed cases, and what its passing runs prove. */
public final class Diagnosis {
  private static final int SEARCHES = 80;
  private static final int UNEXPLAINED_PLACES = 20;
  private static final int CASES_AT_ONCE = 64;

  private final Assignment assignment;
  private final FactCollector facts;
  private final Workers workers;
  private final Experiments experiments;
  private final FailureExplainer explainer;
  private final List<Case> cases;
  private final Map<Case, Attempt> explained = new LinkedHashMap<>();

  /** The cases of tasks that were never written, with the keys of the opcodes that each lacks. */
  private final Map<Case, Set<String>> unwritten = new HashMap<>();

  /** The keys of the bugs that are reported even if they are in no explained case. */
  private final Set<String> keptBugs = new HashSet<>();

  private Diagnosis(ProgramUnderTest program, PreparedSubmission submission, FactCollector facts) {
    assignment = submission.assignment();
    workers = submission.workers();
    this.facts = facts;
    experiments = new Experiments(program, assignment.limits());
    explainer = new FailureExplainer(experiments, SEARCHES);
    // The plainest make the best examples. Hidden ones come last, so that no example comes from
    // them.
    cases =
        assignment.allCases().stream()
            .filter(each -> facts.has(each) && facts.resultOf(each).required())
            .filter(each -> !facts.resultOf(each).flaky())
            .sorted(
                Comparator.comparing(Case::hidden)
                    .thenComparing(this::failsMalloc)
                    .thenComparing(each -> assignment.tasks().indexOf(taskOf(each)))
                    .thenComparing(each -> each.script().length))
            .toList();
    cases.forEach(each -> experiments.seed(each, facts.resultOf(each), facts.keptRun(each)));
  }

  /**
   * Takes the verdicts from the facts, and adds to them only the traces of memory bugs. A fault
   * that costs only a place goes to {@code faults}.
   */
  public static DiagnosisFacts run(
      ProgramUnderTest program,
      PreparedSubmission submission,
      FactCollector facts,
      SourceCode source,
      Consumer<RuntimeException> faults) {
    return new Diagnosis(program, submission, facts).diagnose(program, source, faults);
  }

  private DiagnosisFacts diagnose(
      ProgramUnderTest program, SourceCode source, Consumer<RuntimeException> faults) {
    List<Case> failures =
        cases.stream().filter(each -> facts.resultOf(each).failure() != null).toList();
    Optional<Bug> fatal =
        failures.stream().allMatch(each -> experiments.rewritable(each).isEmpty())
            ? Optional.empty()
            : new SmokeTest(experiments).failure();
    Map<String, Proof> proofs = new TreeMap<>();
    if (fatal.isPresent()) {
      explainer.add(fatal.get(), false);
      Attempt all = new Attempt(Set.of(fatal.get().key()), fatal.get().example(), true);
      failures.forEach(each -> explained.put(each, all));
    } else {
      findBugs(failures);
      assignment.tasks().stream()
          .filter(task -> evidenceFor(task).isAboutItsOpcodes(casesOf(task)))
          .forEach(task -> proofs.put(task.id(), prove(task)));
    }
    PlaceFinder locator =
        new PlaceFinder(
            experiments, explainer.known().only(bug -> !explainer.isHidden(bug)), source, faults);
    Defects found = new Defects(assignment.tasks(), facts, explainer, explained, keptBugs);
    Map<String, Explanation> explanations = new TreeMap<>();
    for (Case each : failures) {
      Optional.ofNullable(explained.get(each))
          .map(run -> new Explanation(found.idsOf(run.bugs()), testsItsTask(each, run)))
          .ifPresent(explanation -> explanations.put(each.id(), explanation));
    }
    unwritten.forEach(
        (each, keys) -> explanations.put(each.id(), new Explanation(found.idsOf(keys), false)));
    List<Defect> defects = new ArrayList<>(found.all(locator));
    if (fatal.isEmpty()) {
      defects.addAll(
          new UnplacedMisuses(program, experiments, facts, source).among(cases, explainer.known()));
    }
    return new DiagnosisFacts(
        defects, explanations, proofs, placesOfUnexplained(failures, locator));
  }

  /** Failures that differ in the same way are shown by the smallest, so only that one is traced. */
  private Map<String, Place> placesOfUnexplained(List<Case> failures, PlaceFinder locator) {
    Map<String, Place> places = new TreeMap<>();
    Set<List<?>> seen = new HashSet<>();
    for (Case each : failures) {
      Cause cause = Objects.requireNonNull(facts.resultOf(each).failure()).cause();
      if (!each.hidden()
          && !explained.containsKey(each)
          && !unwritten.containsKey(each)
          && seen.add(List.of(each.task(), cause.kind(), cause.subject()))
          && seen.size() <= UNEXPLAINED_PLACES) {
        locator.place(each).ifPresent(place -> places.put(each.id(), place));
      }
    }
    return places;
  }

  private void findBugs(List<Case> failures) {
    Instrument guard = Instrument.NONE.guarded();
    MemorySweep memory =
        new MemorySweep(
            explainer,
            facts.guardedRuns().stream().map(run -> experiments.judge(run, guard)).toList(),
            workers);
    memory.addInvalidAccesses();
    explainAll(failures);

    // A bug that was dropped explains nothing, and one that was found late may explain more.
    memory.dropConsequences();
    List<String> keys = explainer.known().all().stream().map(Bug::key).toList();
    explained.values().removeIf(run -> !keys.containsAll(run.bugs()));
    explainAll(failures.stream().filter(each -> !explained.containsKey(each)).toList());
    memory.addTheRest();
  }

  /**
   * Most cases need only the bugs that are known, and are taken side by side. A search changes what
   * is known, so it runs alone and in the order of the cases.
   */
  private void explainAll(List<Case> failures) {
    Deque<Case> left = new ArrayDeque<>(failures);
    while (!left.isEmpty()) {
      workers
          .mapWhilePresent(left.stream().limit(CASES_AT_ONCE).toList(), this::explainByKnownBugs)
          .forEach(attempt -> keep(left.remove(), attempt));
      Optional.ofNullable(left.poll()).ifPresent(this::explain);
    }
  }

  private Optional<Attempt> explainByKnownBugs(Case testCase) {
    return Optional.of(testCase)
        .filter(any -> unwrittenOpcodesOf(testCase).isEmpty())
        .map(any -> explainer.attempt(testCase, failsMalloc(testCase), explainer.known()))
        .filter(Attempt::explained)
        .map(attempt -> withoutNeedlessWorkarounds(testCase, attempt));
  }

  /** Searches for new bugs if the known ones do not suffice. */
  private void explain(Case testCase) {
    Set<String> lacking = unwrittenOpcodesOf(testCase);
    if (lacking.isEmpty()) {
      explainer
          .explain(testCase, failsMalloc(testCase))
          .ifPresent(attempt -> keep(testCase, withoutNeedlessWorkarounds(testCase, attempt)));
    } else {
      unwritten.put(testCase, lacking);
      keptBugs.addAll(lacking);
    }
  }

  private void keep(Case testCase, Attempt attempt) {
    if (!attempt.bugs().isEmpty()) {
      explained.put(testCase, attempt);
    }
  }

  /**
   * Without its opcodes a case tests nothing of its task, so no other form of it is worth a run.
   */
  private Set<String> unwrittenOpcodesOf(Case testCase) {
    return facts.resultOf(testCase).lacksAnOpcode()
        ? explainer
            .known()
            .lackedBy(ScriptLine.split(testCase.script()), taskOf(testCase).opcodes())
        : Set.of();
  }

  private Attempt withoutNeedlessWorkarounds(Case testCase, Attempt attempt) {
    List<String> opcodes = taskOf(testCase).opcodes();
    Predicate<String> isOwn =
        opcode -> opcodes.isEmpty() ? opcode.isEmpty() : opcodes.contains(opcode);
    return explainer.withoutNeedlessWorkarounds(isOwn, testCase, failsMalloc(testCase), attempt);
  }

  /** Looks among the suite's runs first, and then tries each opcode on a script of our own. */
  private Proof prove(Task task) {
    TaskEvidence evidence = evidenceFor(task);
    Stream<Case> passing =
        casesOf(task)
            .flatMap(
                each ->
                    facts.resultOf(each).passed()
                        ? Stream.of(each)
                        : Stream.ofNullable(explained.get(each))
                            .map(run -> run.trial().testCase()));
    Proof best = evidence.bestOf(passing, explainer.known());
    for (Opcode opcode : best == Proof.EFFECT ? List.<Opcode>of() : evidence.opcodes()) {
      Case probe = Scripts.caseOf(Baseline.probe(opcode));
      Optional<Attempt> run = explainer.explain(probe, false);
      Proof proof =
          run.map(attempt -> evidence.from(attempt.trial().testCase())).orElse(Proof.NONE);
      best = Collections.max(List.of(best, proof));
      // Where no case has failed, only the probe can say why the task earns nothing.
      run.filter(any -> proof == Proof.NONE && explained.isEmpty())
          .ifPresent(attempt -> keptBugs.addAll(attempt.bugs()));
    }
    return best;
  }

  /** A run in which malloc was mishandled all the same says nothing for the task of malloc. */
  private boolean testsItsTask(Case testCase, Attempt run) {
    return !run.bugs().contains(Bug.OfProgram.Kind.MALLOC_FAILURE.keyword())
        && evidenceFor(taskOf(testCase)).from(run.trial().testCase()) != Proof.NONE;
  }

  private Stream<Case> casesOf(Task task) {
    return cases.stream().filter(each -> each.task().equals(task.id()));
  }

  private TaskEvidence evidenceFor(Task task) {
    return new TaskEvidence(task, assignment.limits());
  }

  private boolean failsMalloc(Case testCase) {
    return assignment.tasksOf(AllocationCheck.KIND).contains(taskOf(testCase));
  }

  private Task taskOf(Case testCase) {
    return assignment.tasks().stream()
        .filter(task -> task.id().equals(testCase.task()))
        .findFirst()
        .orElseThrow();
  }
}
