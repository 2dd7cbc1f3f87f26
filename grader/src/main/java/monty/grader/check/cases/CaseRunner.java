package monty.grader.check.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import monty.grader.check.AuditedRun;
import monty.grader.check.Program;
import monty.grader.check.Reference;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Parallel;
import monty.grader.result.CaseResult;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;

/** Runs cases through one program, in parallel, and judges them. */
public final class CaseRunner {
  private static final int MAX_BATCH = 64;
  private static final int MAX_BATCH_OUTPUT_BYTES = 32 << 20;
  private static final int CANARIES = 4;
  private static final int SHORT_LIMIT_DIVISOR = 40;

  private final Program program;
  private final IntConsumer progress;
  private final BiConsumer<Case, Outcome> failed;

  /** Tells {@code progress} how many more cases are done, and {@code failed} of each failed run. */
  public CaseRunner(Program program, IntConsumer progress, BiConsumer<Case, Outcome> failed) {
    this.program = program;
    this.progress = progress;
    this.failed = failed;
  }

  /** Returns the results in the order of the cases. */
  public List<CaseResult> examine(List<Case> cases, Limits limits) {
    return examine(cases, limits, progress);
  }

  private List<CaseResult> examine(List<Case> cases, Limits limits, IntConsumer done) {
    int fitting = Math.min(MAX_BATCH, MAX_BATCH_OUTPUT_BYTES / limits.outputBytes());
    int size = Math.max(1, Math.min(fitting, cases.size() / (4 * program.lanes())));
    CaseResult[] results = new CaseResult[cases.size()];
    Parallel.forEach(
        (cases.size() + size - 1) / size,
        program.lanes(),
        batch -> {
          int start = batch * size;
          List<Case> part = cases.subList(start, Math.min(cases.size(), start + size));
          List<AuditedRun> seen = program.run(part, limits);
          for (int i = 0; i < part.size(); i++) {
            results[start + i] =
                Verdicts.judge(part.get(i), seen.get(i), limits, program instanceof Reference);
            if (!results[start + i].passed()) {
              failed.accept(part.get(i), seen.get(i).outcome());
            }
          }
          done.accept(part.size());
        });
    return List.of(results);
  }

  /**
   * As {@link #examine}, but cuts short a program that hangs on every script.
   *
   * <p>A few cases from across the suite go first. If all of them time out, the rest get a short
   * limit. Should the program then get any script's output right, it does work after all, and all
   * that timed out under the short limit run again under the full one.
   */
  List<CaseResult> examineSuite(List<Case> cases, Limits limits) {
    List<Case> canaries = canaries(cases);
    Map<String, CaseResult> results = new HashMap<>();
    Consumer<List<CaseResult>> record =
        some -> some.forEach(result -> results.put(result.id(), result));
    record.accept(examine(canaries, limits));
    boolean hangs = !canaries.isEmpty() && results.values().stream().allMatch(CaseRunner::timedOut);

    List<Case> rest = cases.stream().filter(each -> !results.containsKey(each.id())).toList();
    int brief = Math.max(1, limits.cpuMillis() / SHORT_LIMIT_DIVISOR);
    record.accept(examine(rest, hangs ? limits.withTime(brief, brief) : limits));
    if (hangs
        && results.values().stream()
            .anyMatch(result -> result.passed() && result.expects() == CaseResult.Expects.OUTPUT)) {
      List<Case> cutShort =
          rest.stream()
              .filter(each -> timedOut(Objects.requireNonNull(results.get(each.id()))))
              .toList();
      record.accept(examine(cutShort, limits, count -> {}));
    }
    return cases.stream().map(each -> Objects.requireNonNull(results.get(each.id()))).toList();
  }

  /** Spreads them from the first case to the last. A small suite is not worth cutting short. */
  private List<Case> canaries(List<Case> cases) {
    List<Case> candidates =
        cases.stream()
            .filter(
                each ->
                    !each.advisory()
                        && (each.expected() == null || each.expected().stdout().length > 0))
            .toList();
    if (program instanceof Reference || candidates.size() <= 2 * CANARIES) {
      return List.of();
    }
    return IntStream.range(0, CANARIES)
        .mapToObj(i -> candidates.get(i * (candidates.size() - 1) / (CANARIES - 1)))
        .toList();
  }

  private static boolean timedOut(CaseResult result) {
    return result.verdict() == Verdict.TIMEOUT;
  }
}
