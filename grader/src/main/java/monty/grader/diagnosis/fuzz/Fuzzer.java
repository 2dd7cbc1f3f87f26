package monty.grader.diagnosis.fuzz;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import monty.grader.check.cases.CaseRunner;
import monty.grader.check.cases.Verdicts;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.experiment.Workaround;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.BugGroup;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.diagnosis.search.CaseExplainer;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.language.Opcode;
import monty.grader.language.Step;
import monty.grader.result.Cause;
import monty.grader.result.Failure;
import monty.grader.result.Finding;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.text.Digest;

/** Looks for scripts on which one program differs from the reference. */
public final class Fuzzer {
  private static final int FIRST_BATCH = 4;
  private static final int MAX_BATCH = 512;
  private static final int SEARCHES = 200;
  private static final int MAX_UNEXPLAINED = 20;

  private final InstrumentedProgram program;
  private final Experiments experiments;
  private final long seed;

  /**
   * What a search gave.
   *
   * @param findings each with its whole script
   * @param runs fewer than asked for if the program is too broken for more to tell anything
   */
  public record Result(Map<Finding, Case> findings, int runs, List<String> missingOpcodes) {}

  public Fuzzer(InstrumentedProgram program, Limits limits, long seed) {
    this.program = program;
    experiments = new Experiments(program, limits);
    this.seed = seed;
  }

  public Result search(int runs, IntConsumer progress) {
    CaseExplainer explainer = new CaseExplainer(experiments, SEARCHES);
    if (explainer.findFatalBug().isPresent()) {
      return new Result(findings(explainer.known().all), 1, List.of());
    }
    List<String> missing = new ArrayList<>();
    List<String> usable = new ArrayList<>();
    for (Opcode opcode : Opcode.values()) {
      if (explainer.findMissing(opcode)) {
        missing.add(opcode.word());
      } else if (!opcode.isBasic()) {
        usable.add(opcode.word());
      }
    }
    Generator generator = new Generator(seed, usable);
    int done = 0;
    long unexplained = 0;
    for (int size = FIRST_BATCH;
        done < runs && unexplained < MAX_UNEXPLAINED;
        size = Math.min(MAX_BATCH, 2 * size)) {
      // Avoiding the known bugs keeps every script from merely repeating them.
      List<Case> batch =
          Stream.generate(generator::next)
              .filter(Step::staysWithinRules)
              .limit(Math.min(size, runs - done))
              .map(script -> Scripts.caseOf(new Workaround(script, explainer.baseline()).lines()))
              .toList();
      unexplained += explainFailures(batch, explainer);
      done += batch.size();
      progress.accept(batch.size());
    }
    List<Bug> bugs = explainer.known().all;
    return new Result(findings(bugs.subList(missing.size(), bugs.size())), done, missing);
  }

  /** Returns how many failures stay unexplained. A brief limit only picks the suspects. */
  private long explainFailures(List<Case> batch, CaseExplainer explainer) {
    Map<Case, Outcome> outcomes = new ConcurrentHashMap<>();
    Limits limits = experiments.brief(experiments.limits());
    new CaseRunner(program.plain(), program.plain().workers())
        .run(batch, limits, (each, run) -> outcomes.put(each, run.outcome()));
    return batch.stream()
        .filter(each -> !Verdicts.passes(each, Objects.requireNonNull(outcomes.get(each)), limits))
        .filter(each -> explainer.explain(each, false).isEmpty())
        .count();
  }

  /** Bugs with the same key are one finding. */
  private Map<Finding, Case> findings(List<Bug> bugs) {
    Map<Finding, Case> findings = new LinkedHashMap<>();
    for (String key : bugs.stream().map(Bug::key).distinct().toList()) {
      BugGroup group =
          new BugGroup(new KnownBugs(bugs).only(bug -> bug.key().equals(key)), List.of());
      Trial trial = group.first().example();
      String digest = new Digest().add(trial.testCase().script()).finish().substring(0, 6);
      String name = "fuzz-" + group.first().slug() + "-" + digest;
      Failure failure = trial.failure();
      Cause cause = new Cause(failure.cause().kind(), failure.cause().subject(), group.title());
      Verdict verdict = Verdicts.verdict(trial.outcome(), trial.expected());
      findings.put(new Finding(name, seed, verdict, failure.withCause(cause)), trial.testCase());
    }
    return findings;
  }
}
