package monty.grader.diagnosis.fuzz;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.check.cases.CaseRunner;
import monty.grader.check.cases.Verdicts;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.experiment.Workaround;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.diagnosis.search.FailureExplainer;
import monty.grader.diagnosis.search.SmokeTest;
import monty.grader.diagnosis.wording.Titles;
import monty.grader.execution.Limits;
import monty.grader.language.Opcode;
import monty.grader.language.Step;
import monty.grader.result.Cause;
import monty.grader.result.Failure;
import monty.grader.result.Finding;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;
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

  /** A finding, with the whole script and what it should do. */
  public record Found(Finding finding, byte[] script, Expected expected) {}

  /**
   * What a search gave.
   *
   * @param runs fewer than asked for if the program is too broken for more to tell anything
   */
  public record Result(List<Found> found, int runs, List<String> missingOpcodes) {}

  public Fuzzer(InstrumentedProgram program, Limits limits, long seed) {
    this.program = program;
    experiments = new Experiments(program, limits);
    this.seed = seed;
  }

  public Result search(int runs, IntConsumer progress) {
    Optional<Bug> fatal = new SmokeTest(experiments).failure();
    if (fatal.isPresent()) {
      return new Result(List.of(found(List.of(fatal.get()))), 1, List.of());
    }
    FailureExplainer explainer = new FailureExplainer(experiments, SEARCHES);
    for (Opcode opcode : Opcode.values()) {
      explainer.baseline().missing(opcode).ifPresent(bug -> explainer.add(bug, false));
    }
    List<Bug> lacking = explainer.known().all();
    List<String> missing = lacking.stream().map(Bug::opcode).toList();
    Generator generator =
        new Generator(
            seed,
            Stream.of(Opcode.values())
                .filter(opcode -> !opcode.isBasic() && !missing.contains(opcode.word()))
                .map(Opcode::word)
                .toList());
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
    Map<String, List<Bug>> byKey =
        explainer.known().all().stream()
            .skip(lacking.size())
            .collect(Collectors.groupingBy(Bug::key, LinkedHashMap::new, Collectors.toList()));
    return new Result(byKey.values().stream().map(this::found).toList(), done, missing);
  }

  /** Returns how many failures stay unexplained. A brief limit only picks the suspects. */
  private long explainFailures(List<Case> batch, FailureExplainer explainer) {
    Set<Case> suspects = ConcurrentHashMap.newKeySet();
    Limits limits = experiments.brief(experiments.limits());
    new CaseRunner(program.plain(), program.plain().workers())
        .run(
            batch,
            limits,
            (testCase, run) -> {
              if (Verdicts.verdict(run.outcome(), Verdicts.expected(testCase, limits))
                  != Verdict.PASS) {
                suspects.add(testCase);
              }
            });
    return batch.stream()
        .filter(suspects::contains)
        .filter(each -> explainer.explain(each, false).isEmpty())
        .count();
  }

  private Found found(List<Bug> bugs) {
    Trial trial = bugs.get(0).example();
    byte[] script = trial.testCase().script();
    Failure failure = experiments.failureOf(trial, 0);
    String name =
        "fuzz-" + bugs.get(0).slug() + "-" + new Digest().add(script).finish().substring(0, 6);
    Cause cause =
        new Cause(failure.cause().kind(), failure.cause().subject(), Titles.of(bugs, false));
    Verdict verdict = Verdicts.verdict(trial.outcome(), trial.expected());
    return new Found(
        new Finding(name, seed, verdict, failure.withCause(cause)), script, trial.expected());
  }
}
