package monty.grader.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import monty.grader.check.cases.CaseRunner;
import monty.grader.check.cases.Evidence;
import monty.grader.check.cases.Verdicts;
import monty.grader.check.memory.WatchedProgram;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.result.CaseResult;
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
  private static final int BUDGET = 8000;
  private static final int MAX_UNEXPLAINED = 20;

  private final WatchedProgram program;
  private final Limits limits;
  private final long seed;

  /** A finding, with the whole script and what it should do. */
  public record Found(Finding finding, byte[] script, Expected expected) {}

  /**
   * What a search gave.
   *
   * @param runs fewer than asked for if the program is too broken for more to tell anything
   */
  public record Result(List<Found> found, int runs, List<String> missingOpcodes) {}

  public Fuzzer(WatchedProgram program, Limits limits, long seed) {
    this.program = program;
    this.limits = limits;
    this.seed = seed;
  }

  public Result search(int runs, IntConsumer progress) {
    Outcome first =
        program
            .plain()
            .run(List.of(Lab.caseOf(ScriptLine.all("push 1", "pall"))), limits)
            .get(0)
            .outcome();
    boolean ends = first.ending() == Ending.EXITED;
    Lab lab = new Lab(program, limits, ends ? first.cpuMillis() : 0);
    lab.expectHangs(!ends);
    Optional<Bug> fatal = Lifeless.find(lab);
    if (fatal.isPresent()) {
      return new Result(List.of(found(fatal.get())), 1, List.of());
    }
    Investigator investigator = new Investigator(lab, BUDGET);
    investigator.lookForMissing(Opcode.words());
    List<String> missing = investigator.known().all().stream().map(bug -> bug.opcode).toList();
    Generator generator =
        new Generator(
            seed,
            Stream.of(Opcode.values())
                .filter(opcode -> !opcode.isBasic() && !missing.contains(opcode.word()))
                .map(Opcode::word)
                .toList());
    int done = 0;
    int unexplained = 0;
    for (int size = FIRST_BATCH;
        done < runs && unexplained < MAX_UNEXPLAINED;
        size = Math.min(MAX_BATCH, 2 * size)) {
      // Going round the known bugs keeps every script from merely repeating them.
      List<Case> batch =
          Stream.generate(generator::next)
              .filter(Step::staysWithinRules)
              .limit(Math.min(size, runs - done))
              .map(script -> Lab.caseOf(new Detour(script, investigator.known().all()).lines()))
              .toList();
      unexplained += investigate(batch, lab, investigator);
      done += batch.size();
      progress.accept(batch.size());
    }
    return new Result(
        investigator.known().all().stream()
            .filter(bug -> !bug.isMissingOpcode())
            .map(this::found)
            .toList(),
        done,
        missing);
  }

  /** Returns how many failures stay unexplained. */
  private int investigate(List<Case> batch, Lab lab, Investigator investigator) {
    List<CaseResult> results =
        new CaseRunner(program.plain(), count -> {}).examine(batch, lab.brief());
    int unexplained = 0;
    for (int i = 0; i < batch.size(); i++) {
      Case testCase = batch.get(i);
      Failure failure = results.get(i).failure();
      boolean hangs = results.get(i).verdict() == Verdict.TIMEOUT;
      List<ScriptLine> script = ScriptLine.split(testCase.script());
      // A new hang is believed only under the full limit.
      lab.expectHangs(false);
      if (failure != null
          && !(hangs
              && !investigator.known().isSetOffBy(script)
              && lab.run(testCase).normalised().isRight())) {
        unexplained +=
            investigator
                    .explain(
                        new Investigator.Failing(
                            testCase, script, Evidence.of(failure), hangs, false))
                    .isEmpty()
                ? 1
                : 0;
      }
    }
    return unexplained;
  }

  private Found found(Bug bug) {
    Trial trial = bug.account.example();
    byte[] script = trial.testCase().script();
    Failure failure = Verdicts.failure(trial.testCase(), trial.expected(), trial.outcome(), limits);
    String title =
        !bug.account.title().isEmpty()
            ? bug.account.title()
            : bug.slips.get(0).saidOf("An error message");
    String name = "fuzz-" + bug.slug() + "-" + new Digest().add(script).finish().substring(0, 6);
    Cause cause = new Cause(failure.cause().kind(), failure.cause().subject(), title);
    return new Found(
        new Finding(
            name,
            seed,
            Verdicts.verdict(trial.outcome(), trial.expected()),
            failure.withCause(cause)),
        script,
        trial.expected());
  }
}
