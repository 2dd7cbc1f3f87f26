package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.check.Assignment;
import monty.grader.check.Instrument;
import monty.grader.check.Notes;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.diagnosis.Investigator.Attempt;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.result.DiagnosisFacts;
import monty.grader.result.DiagnosisFacts.Defect;
import monty.grader.result.DiagnosisFacts.Explanation;
import monty.grader.result.DiagnosisFacts.Proof;
import monty.grader.result.Task;
import monty.grader.suite.Case;

/** Finds the bugs behind a program's failed cases, and what its passing runs prove. */
public final class Diagnosis {
  private static final int SEARCHES = 80;

  private final Assignment assignment;
  private final Notes notes;
  private final Experiments experiments;
  private final Investigator investigator;
  private final List<Case> cases;

  private final Map<Case, Attempt> explained = new LinkedHashMap<>();

  private Diagnosis(ProgramUnderTest program, Assignment assignment, Notes notes) {
    this.assignment = assignment;
    this.notes = notes;
    experiments = new Experiments(program, assignment.limits());
    investigator = new Investigator(experiments, SEARCHES);
    // The plainest make the best examples. Hidden ones come last, and so teach nothing.
    cases =
        assignment.cases().stream()
            .filter(each -> notes.resultOf(each).required())
            .sorted(
                Comparator.comparing(Case::hidden)
                    .thenComparing(this::failsMalloc)
                    .thenComparing(each -> assignment.tasks().indexOf(taskOf(each)))
                    .thenComparing(each -> each.script().length))
            .toList();
    cases.forEach(each -> notes.keptRun(each).ifPresent(run -> experiments.seed(each, run)));
  }

  /** Takes the verdicts from the notes, and adds to them only the traces of memory bugs. */
  public static DiagnosisFacts run(ProgramUnderTest program, Assignment assignment, Notes notes) {
    return new Diagnosis(program, assignment, notes).diagnose(program);
  }

  private DiagnosisFacts diagnose(ProgramUnderTest program) {
    List<Case> failures =
        cases.stream().filter(each -> notes.resultOf(each).failure() != null).toList();
    Optional<Bug> fatal =
        failures.stream().allMatch(each -> experiments.rewritable(each).isEmpty())
            ? Optional.empty()
            : new SmokeTest(experiments).failure();
    Map<String, Proof> proofs = new TreeMap<>();
    Set<String> reported = new HashSet<>();
    if (fatal.isPresent()) {
      investigator.add(fatal.get(), false);
      Attempt all = new Attempt(Set.of(fatal.get().key()), fatal.get().example(), Optional.empty());
      failures.forEach(each -> explained.put(each, all));
    } else {
      findBugs(failures);
      assignment.tasks().stream()
          .map(this::witnessesOf)
          .filter(witnesses -> !witnesses.opcodes().isEmpty())
          .forEach(witnesses -> proofs.put(witnesses.task().id(), prove(witnesses, reported)));
    }
    ProblemWriter writer = new ProblemWriter(assignment, notes, investigator, explained, reported);
    Map<String, Explanation> explanations = new TreeMap<>();
    for (Case each : failures) {
      Optional.ofNullable(explained.get(each))
          .map(run -> new Explanation(writer.idsOf(run.bugs()), testsItsTask(each, run)))
          .ifPresent(explanation -> explanations.put(each.id(), explanation));
    }
    List<Defect> defects = new ArrayList<>(writer.defects());
    if (fatal.isEmpty()) {
      defects.addAll(
          new UnplacedMisuses(program, experiments, notes).among(cases, investigator.known()));
    }
    return new DiagnosisFacts(defects, explanations, proofs);
  }

  private void findBugs(List<Case> failures) {
    List<Trial> guarded =
        notes.inspections().stream()
            .map(run -> experiments.judge(run, Instrument.NONE.guarded()))
            .toList();
    guarded.forEach(run -> addAll(run, MemoryBugs::invalidAccess));
    failures.forEach(this::explain);

    // Only now is it known which misuses of memory merely follow from a faulty line.
    investigator.forget(memoryBugs()::isConsequence);
    Set<String> keys =
        investigator.known().all().stream().map(Bug::key).collect(Collectors.toSet());
    explained.values().removeIf(run -> !keys.containsAll(run.bugs()));
    failures.stream().filter(each -> !explained.containsKey(each)).forEach(this::explain);

    List<Trial> sound = guarded.stream().flatMap(run -> avoidingBugs(run).stream()).toList();
    sound.forEach(run -> addAll(run, MemoryBugs::invalidAccess));
    sound.forEach(run -> addAll(run, MemoryBugs::leak));
    for (boolean hidden : List.of(false, true)) {
      boolean found =
          investigator.known().of(Bug.OfMemory.class).anyMatch(Bug.OfMemory::onlyOnErrors);
      memoryBugs()
          .leakOnErrors(
              sound.stream().filter(run -> !found && run.testCase().hidden() == hidden).toList())
          .ifPresent(bug -> investigator.add(bug, hidden));
    }
  }

  private void addAll(Trial run, BiFunction<MemoryBugs, Trial, Optional<Bug>> next) {
    Stream.generate(() -> next.apply(memoryBugs(), run))
        .takeWhile(Optional::isPresent)
        .forEach(bug -> investigator.add(bug.orElseThrow(), run.testCase().hidden()));
  }

  /** Returns a guarded run that has a misuse, repeated without the faulty lines if it has any. */
  private Optional<Trial> avoidingBugs(Trial guarded) {
    Case testCase = guarded.testCase();
    if (guarded.run().misuses().isEmpty()
        || (guarded.isRightApartFromSlips() && !memoryBugs().followsFromALine(testCase))) {
      return Optional.of(guarded);
    }
    return experiments.guarded(investigator.attempt(testCase, false, investigator.known()).trial());
  }

  private void explain(Case testCase) {
    List<String> opcodes = taskOf(testCase).opcodes();
    investigator
        .explain(testCase, failsMalloc(testCase))
        .map(attempt -> withoutNeedlessBugs(testCase, attempt, opcodes))
        .filter(attempt -> !attempt.bugs().isEmpty())
        .ifPresent(attempt -> explained.put(testCase, attempt));
  }

  /** A trigger may be wider than its bug. A case is not held against its own task without need. */
  private Attempt withoutNeedlessBugs(Case testCase, Attempt attempt, List<String> opcodes) {
    Predicate<Bug> own =
        bug ->
            bug instanceof Bug.OfLine line
                && line.fault() != Bug.Fault.MISSING
                && attempt.bugs().contains(bug.key())
                && (opcodes.contains(bug.opcode())
                    || (opcodes.isEmpty() && bug.opcode().isEmpty()));
    KnownBugs known = investigator.known();
    Attempt best = attempt;
    for (String key : known.only(own).all().stream().map(Bug::key).distinct().toList()) {
      KnownBugs others = known.only(bug -> !bug.key().equals(key));
      Attempt without =
          best.bugs().size() < 2
              ? best
              : investigator.attempt(testCase, failsMalloc(testCase), others);
      if (without.unexplained().isEmpty() && without.bugs().size() < best.bugs().size()) {
        best = without;
        known = others;
      }
    }
    return best;
  }

  /** Looks among the suite's runs first. {@code reported} gains the bugs that spoil a probe. */
  private Proof prove(Witnesses witnesses, Set<String> reported) {
    // A run that meets two bugs may pass because they cancel out.
    KnownBugs others =
        investigator.known().only(bug -> !witnesses.task().opcodes().contains(bug.opcode()));
    Proof best = Proof.NONE;
    for (Case each : cases) {
      if (best != Proof.EFFECT && each.task().equals(witnesses.task().id())) {
        Proof proof =
            Optional.ofNullable(explained.get(each))
                .map(run -> run.trial().testCase())
                .or(() -> Optional.of(each).filter(any -> notes.resultOf(each).passed()))
                .filter(run -> others.triggeredBy(ScriptLine.split(run.script())).isEmpty())
                .map(witnesses::proofFrom)
                .orElse(Proof.NONE);
        best = Collections.max(List.of(best, proof));
      }
    }
    for (Opcode opcode : best == Proof.EFFECT ? List.<Opcode>of() : witnesses.opcodes()) {
      Optional<Attempt> run = investigator.explain(Scripts.caseOf(Baseline.probe(opcode)), false);
      Proof proof =
          run.map(attempt -> witnesses.proofFrom(attempt.trial().testCase())).orElse(Proof.NONE);
      best = Collections.max(List.of(best, proof));
      run.filter(any -> proof == Proof.NONE && explained.isEmpty())
          .ifPresent(attempt -> reported.addAll(attempt.bugs()));
    }
    return best;
  }

  /** A run in which malloc was mishandled all the same says nothing for the task of malloc. */
  private boolean testsItsTask(Case testCase, Attempt run) {
    return !run.bugs().contains(Bug.OfProgram.Kind.MALLOC_FAILURE.keyword())
        && witnessesOf(taskOf(testCase)).proofFrom(run.trial().testCase()) != Proof.NONE;
  }

  private Witnesses witnessesOf(Task task) {
    return new Witnesses(task, assignment.limits());
  }

  private MemoryBugs memoryBugs() {
    return new MemoryBugs(experiments, investigator.known());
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
