package monty.grader.diagnosis.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import monty.grader.check.Assignment;
import monty.grader.check.FactCollector;
import monty.grader.check.Instrument;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.LineBug;
import monty.grader.diagnosis.model.ProgramBug;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.diagnosis.search.CaseExplainer.Attempt;
import monty.grader.execution.Workers;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.result.DiagnosisFacts.Proof;
import monty.grader.result.Task;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;

/** Finds the bugs behind the failed cases of a suite, and what its passing runs prove. */
public final class SuiteSearch {
  private static final int SEARCHES = 80;

  /** The required ones that are not flaky, the plainest first. */
  public final List<Case> cases;

  public final List<Case> failures;

  /** By the id of each task that is about its opcodes. */
  public final Map<String, Proof> proofs = new TreeMap<>();

  private final Assignment assignment;
  private final FactCollector facts;
  private final Experiments experiments;
  private final CaseExplainer explainer;
  private final List<String> mallocTasks;
  private final Map<Case, Attempt> explained = new LinkedHashMap<>();

  /** The cases of tasks that were never written, with the keys of the opcodes that each lacks. */
  private final Map<Case, Set<String>> unwritten = new HashMap<>();

  /** The keys of the bugs that are reported even if they are in no explained case. */
  private final Set<String> kept = new HashSet<>();

  /** Takes the verdicts from the facts. Nothing is known until it has been {@link #run}. */
  public SuiteSearch(Experiments experiments, Assignment assignment, FactCollector facts) {
    this.experiments = experiments;
    this.facts = facts;
    this.assignment = assignment;
    explainer = new CaseExplainer(experiments, SEARCHES);
    mallocTasks = assignment.tasksOf(AllocationCheck.KIND).stream().map(Task::id).toList();
    List<String> order = assignment.tasks().stream().map(Task::id).toList();
    // The plainest make the best examples. Hidden ones come last, so as to give none.
    cases =
        assignment.allCases().stream()
            .filter(each -> facts.has(each) && facts.resultOf(each).required())
            .filter(each -> !facts.resultOf(each).flaky())
            .sorted(
                Comparator.comparing(Case::hidden)
                    .thenComparing(this::failsMalloc)
                    .thenComparing(each -> order.indexOf(each.task()))
                    .thenComparing(each -> each.script().length))
            .toList();
    failures = cases.stream().filter(each -> facts.resultOf(each).failure() != null).toList();
    cases.forEach(each -> facts.keptRun(each).ifPresent(run -> experiments.seed(each, run)));
  }

  public void run(Workers workers) {
    boolean aScriptFails =
        failures.stream().anyMatch(each -> !experiments.rewritable(each).isEmpty());
    Optional<Bug> fatal = aScriptFails ? explainer.findFatalBug() : Optional.empty();
    if (fatal.isPresent()) {
      failures.forEach(each -> explainBeside(fatal.get(), each));
      return;
    }
    List<Trial> guarded =
        facts.guardedRuns().stream()
            .map(run -> experiments.judge(run, Instrument.NONE.guarded()))
            .toList();
    MemorySweep memory = new MemorySweep(experiments, explainer, guarded, workers);
    memory.addInvalidAccesses();
    failures.forEach(this::explain);

    // A bug that was dropped explains nothing, and one that was found late may explain more.
    memory.dropConsequences();
    List<String> keys = known().all.stream().map(Bug::key).toList();
    explained.values().removeIf(attempt -> !keys.containsAll(attempt.keys()));
    failures.stream().filter(each -> !explained.containsKey(each)).forEach(this::explain);
    memory.addTheRest();

    for (Task task : assignment.tasks()) {
      if (evidenceFor(task).isAboutItsOpcodes(casesOf(task))) {
        proofs.put(task.id(), prove(task));
      }
    }
  }

  public KnownBugs known() {
    return explainer.known();
  }

  /** Nothing may be shown of a bug that was found through a hidden case. */
  public boolean isVisible(Bug bug) {
    return !explainer.isHidden(bug);
  }

  /** Whether a bug that is not of memory has spoilt anything for which marks are given. */
  public boolean matters(Bug bug) {
    return kept.contains(bug.key()) || !runsExplainedBy(List.of(bug)).isEmpty();
  }

  /** Returns the failed cases that these bugs help to explain, each with the run that shows so. */
  public Map<Case, Trial> runsExplainedBy(List<Bug> bugs) {
    Map<Case, Trial> runs = new LinkedHashMap<>();
    explained.forEach(
        (testCase, attempt) -> {
          if (bugs.stream().anyMatch(bug -> attempt.keys().contains(bug.key()))) {
            runs.put(testCase, attempt.trial());
          }
        });
    return runs;
  }

  /** Returns the keys of the bugs that explain a failed case; none if it is unexplained. */
  public Set<String> keysOf(Case failed) {
    Attempt attempt = explained.get(failed);
    return attempt == null ? unwritten.getOrDefault(failed, Set.of()) : attempt.keys();
  }

  /** Whether the run that explains a case would have failed had its task's opcodes done nothing. */
  public boolean testsItsTask(Case failed) {
    Attempt attempt = explained.get(failed);
    // A run in which malloc was mishandled all the same says nothing for the task of malloc.
    return attempt != null
        && !attempt.keys().contains(ProgramBug.Harm.MALLOC_FAILURE.keyword())
        && evidenceFor(assignment.taskOf(failed)).from(attempt.trial().testCase()) != Proof.NONE;
  }

  /** Searches for new bugs if the known ones do not suffice. */
  private void explain(Case testCase) {
    Set<String> lacking = unwrittenOpcodesOf(testCase);
    if (lacking.isEmpty()) {
      explainer
          .explain(testCase, failsMalloc(testCase))
          .filter(attempt -> !attempt.keys().isEmpty())
          .ifPresent(
              attempt -> explained.put(testCase, withoutNeedlessWorkarounds(testCase, attempt)));
    } else {
      unwritten.put(testCase, lacking);
      kept.addAll(lacking);
    }
  }

  /** Where nothing works, the message for a wrong call may still have a slip of its own. */
  private void explainBeside(Bug fatal, Case testCase) {
    if (!testCase.runsItsScript() && facts.resultOf(testCase).verdict() == Verdict.WRONG) {
      Trial own = experiments.run(testCase);
      if (own.isRightApartFromSlips() && !own.endsLike(fatal.example(), text -> text)) {
        explain(testCase);
      }
    }
    explained.putIfAbsent(testCase, new Attempt(Set.of(fatal.key()), fatal.example(), true));
  }

  /**
   * If all the opcodes of a case's task are missing, returns the keys of those that it uses. It
   * then tests nothing of its task, so no other form of it is worth a run.
   */
  private Set<String> unwrittenOpcodesOf(Case testCase) {
    List<String> opcodes = assignment.taskOf(testCase).opcodes();
    Set<String> keys = new TreeSet<>();
    if (facts.resultOf(testCase).lacksAnOpcode() && opcodes.stream().allMatch(known()::lacks)) {
      for (ScriptLine line : ScriptLine.split(testCase.script())) {
        if (opcodes.contains(line.word())) {
          keys.add(known().missing(line.word()).orElseThrow().key());
        }
      }
    }
    return keys;
  }

  /**
   * A trigger may be wider than its bug. So that no case is held against a bug without need, it is
   * tried without avoiding each that could pay for it: those of its own task, and any damage.
   */
  private Attempt withoutNeedlessWorkarounds(Case testCase, Attempt attempt) {
    List<String> opcodes = assignment.taskOf(testCase).opcodes();
    List<String> own = opcodes.isEmpty() ? List.of("") : opcodes;
    List<String> keys =
        known().ofLines.stream()
            .filter(bug -> bug.harm() != LineBug.Harm.MISSING)
            .filter(bug -> bug.harm() == LineBug.Harm.DAMAGE || own.contains(bug.opcode()))
            .map(LineBug::key)
            .distinct()
            .toList();
    KnownBugs needed = known();
    Attempt best = attempt;
    for (String key : keys) {
      if (best.keys().contains(key)) {
        KnownBugs others = needed.only(bug -> !bug.key().equals(key));
        Attempt without = explainer.attempt(testCase, failsMalloc(testCase), others);
        if (without.explained() && !without.keys().isEmpty()) {
          best = without;
          needed = others;
        }
      }
    }
    return best;
  }

  /** Looks among the suite's runs first, and then tries each opcode on a script of our own. */
  private Proof prove(Task task) {
    TaskEvidence evidence = evidenceFor(task);
    Proof best = evidence.bestOf(casesOf(task).flatMap(this::passingForm), known());
    if (best == Proof.EFFECT) {
      return best;
    }
    for (Opcode opcode : evidence.opcodes()) {
      Optional<Attempt> probe = explainer.explain(Scripts.caseOf(Scripts.probe(opcode)), false);
      if (probe.isPresent()) {
        Proof proof = evidence.from(probe.get().trial().testCase());
        best = Collections.max(List.of(best, proof));
        // Where no case has failed, only the probe can say why the task earns nothing.
        if (proof == Proof.NONE && explained.isEmpty()) {
          kept.addAll(probe.get().keys());
        }
      }
    }
    return best;
  }

  private Stream<Case> passingForm(Case testCase) {
    return facts.resultOf(testCase).passed()
        ? Stream.of(testCase)
        : Stream.ofNullable(explained.get(testCase)).map(attempt -> attempt.trial().testCase());
  }

  private Stream<Case> casesOf(Task task) {
    return cases.stream().filter(each -> each.task().equals(task.id()));
  }

  private TaskEvidence evidenceFor(Task task) {
    return new TaskEvidence(task, assignment.limits());
  }

  private boolean failsMalloc(Case testCase) {
    return mallocTasks.contains(testCase.task());
  }
}
