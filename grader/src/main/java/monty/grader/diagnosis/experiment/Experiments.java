package monty.grader.diagnosis.experiment;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.check.Block;
import monty.grader.check.Instrument;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.Misuse;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.check.cases.Verdicts;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.language.ScriptLine;
import monty.grader.result.CaseResult;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;

/**
 * Makes every run of diagnosis, and remembers the results. Several threads may ask for runs, except
 * while {@link #presumingHangs}.
 */
public final class Experiments {
  /** A script up to this size takes any program that does not hang a small part of its limit. */
  private static final int QUICK_BYTES = 8192;

  private static final int BRIEF_DIVISOR = 20;
  private static final int GUARDED_HANG_DIVISOR = 8;
  private static final int SLOWEST_FACTOR = 4;
  private static final int SPARE_OUTPUT_BYTES = 4096;
  private static final int MAX_PRINTED_LINES = 32;

  /** Large scripts are made only while one is shrunk, so the last few are all that come again. */
  private static final int LARGE_RUNS_KEPT = 16;

  private final ProgramUnderTest program;
  private final Limits limits;
  private final Map<Key, Optional<Trial>> trials = new ConcurrentHashMap<>();
  private final Queue<Key> large = new ConcurrentLinkedQueue<>();

  /** Short runs that were stopped at the brief limit, in the order in which they were made. */
  private final Map<Key, Trial> presumedHangs = new LinkedHashMap<>();

  private boolean presuming;
  private int slowestMillis;

  private record Key(String caseId, Instrument instrument, ByteBuffer script) {
    Key(Case testCase, Instrument instrument) {
      this(testCase.id(), instrument, ByteBuffer.wrap(testCase.script()));
    }
  }

  public Experiments(ProgramUnderTest program, Limits limits) {
    this.program = program;
    this.limits = limits;
  }

  public Limits limits() {
    return limits;
  }

  public List<Block> blocks() {
    return program.blocks();
  }

  /** Takes the suite's result of a case, and its run if that was kept. */
  public void seed(Case testCase, CaseResult result, Optional<Outcome> run) {
    if (isQuick(testCase)
        && result.verdict() != Verdict.TIMEOUT
        && result.verdict() != Verdict.OUTPUT_LIMIT) {
      slowestMillis = Math.max(slowestMillis, result.timeMs());
    }
    run.map(outcome -> judge(InstrumentedRun.of(testCase, outcome), Instrument.NONE))
        .ifPresent(trial -> trials.put(new Key(testCase, Instrument.NONE), Optional.of(trial)));
  }

  public Trial run(List<ScriptLine> script) {
    return run(Scripts.caseOf(script));
  }

  public Trial run(Case testCase) {
    return run(testCase, Instrument.NONE).orElseThrow();
  }

  /** Returns nothing if the instrument cannot be used. */
  public Optional<Trial> run(Case testCase, Instrument instrument) {
    return run(testCase, instrument, roomFor(testCase));
  }

  private Optional<Trial> run(Case testCase, Instrument instrument, Limits allowed) {
    Key key = new Key(testCase, instrument);
    Optional<Trial> known = trials.get(key);
    if (known != null) {
      return known;
    }
    boolean generated = testCase.task().isEmpty();
    if (presuming && generated && isQuick(testCase) && instrument.equals(Instrument.NONE)) {
      return Optional.of(runBriefly(key, testCase, allowed));
    }
    if (generated && !isQuick(testCase) && large.add(key) && large.size() > LARGE_RUNS_KEPT) {
      trials.remove(large.remove());
    }
    return trials.computeIfAbsent(key, missing -> execute(testCase, instrument, allowed));
  }

  private Trial runBriefly(Key key, Case testCase, Limits allowed) {
    Trial trial =
        Optional.ofNullable(presumedHangs.get(key))
            .or(() -> execute(testCase, Instrument.NONE, brief(allowed)))
            .orElseThrow();
    if (trial.outcome().timedOut()) {
      presumedHangs.put(key, trial);
    } else {
      trials.put(key, Optional.of(trial));
    }
    return trial;
  }

  /**
   * Searches without waiting out each hang. One hang is then run with the full limit: the bug's
   * example, or else the last. If it ends after all, the search is made again without presuming.
   */
  public Optional<Bug> presumingHangs(Supplier<Optional<Bug>> search) {
    presumedHangs.clear();
    presuming = true;
    Optional<Bug> found = search.get();
    presuming = false;
    boolean confirmed =
        found
            .map(Bug::example)
            .filter(presumedHangs::containsValue)
            .or(() -> presumedHangs.values().stream().reduce((earlier, later) -> later))
            .map(hang -> run(hang.testCase()).outcome().timedOut())
            .orElse(true);
    return confirmed ? found : search.get();
  }

  /** Makes these runs side by side, so that {@link #run} finds them made. */
  public void prefetch(List<Case> cases, Instrument instrument) {
    List<Case> missing =
        cases.stream().filter(each -> !trials.containsKey(new Key(each, instrument))).toList();
    for (InstrumentedRun run :
        program.runAll(
            missing,
            limits.withOutputBytes(Math.min(limits.outputBytes(), SPARE_OUTPUT_BYTES)),
            instrument)) {
      trials.put(new Key(run.testCase(), instrument), Optional.of(judge(run, instrument)));
    }
  }

  /**
   * Runs it again under the guard. Only a guarded run that ends tells anything, so a hang is not
   * waited out again; and a large script may have needed no more than the guard's extra time.
   */
  public Optional<Trial> guarded(Trial trial) {
    Case testCase = trial.testCase();
    if (!trial.outcome().timedOut()) {
      return run(testCase, trial.instrument().guarded());
    }
    return isQuick(testCase)
        ? run(
            testCase,
            trial.instrument().guarded(),
            shortened(roomFor(testCase), GUARDED_HANG_DIVISOR))
        : Optional.empty();
  }

  /** Returns the first thing that the guard sees go wrong in a run that crashed. */
  public Optional<Misuse> crashIn(Trial trial) {
    if (!trial.crashed()) {
      return Optional.empty();
    }
    return guarded(trial)
        .flatMap(run -> run.misuses().stream().filter(misuse -> !misuse.isLeak()).findFirst());
  }

  /** Whether a fresh run, with all the limits of a case, goes the same way. */
  public boolean replays(Trial example) {
    Trial first = run(example.testCase(), example.instrument()).orElseThrow();
    return first.outcome().timedOut()
        || execute(first.testCase(), first.instrument(), limits)
            .filter(again -> again.deviation() == first.deviation())
            .filter(again -> again.slips().size() == first.slips().size())
            .isPresent();
  }

  /** As {@link Scripts#rewritable}. */
  public List<ScriptLine> rewritable(Case testCase) {
    return Scripts.rewritable(testCase, limits);
  }

  public Trial judge(InstrumentedRun run, Instrument instrument) {
    Expected expected = Verdicts.expected(run.testCase(), limits);
    if (instrument.failingAllocation() == 0) {
      return Trial.of(run, instrument, limits, expected);
    }
    // When malloc fails, a program may cope, or give up after any line of its output.
    byte[] output = expected.stdout();
    Expected likeliest = AllocationCheck.givingUp(expected, run.outcome());
    Stream<Expected> others =
        IntStream.rangeClosed(0, output.length)
            .filter(end -> end == 0 || output[end - 1] == '\n')
            .limit(MAX_PRINTED_LINES)
            .mapToObj(end -> AllocationCheck.givingUp(expected, end));
    return Stream.concat(Stream.of(likeliest, expected), others)
        .map(choice -> Trial.of(run, instrument, limits, choice))
        .min(
            Comparator.comparing(
                trial -> trial.isRightApartFromSlips() ? trial.slips().size() : Integer.MAX_VALUE))
        .orElseThrow();
  }

  public static boolean isQuick(Case testCase) {
    return testCase.script().length <= QUICK_BYTES;
  }

  public Limits brief(Limits full) {
    return shortened(full, BRIEF_DIVISOR);
  }

  /** Returns a part of the time, but several times what any short case of the suite has taken. */
  private Limits shortened(Limits full, int divisor) {
    int millis =
        Math.min(
            full.cpuMillis(),
            Math.max(1 + full.cpuMillis() / divisor, SLOWEST_FACTOR * slowestMillis));
    return full.withTime(millis, millis);
  }

  private Optional<Trial> execute(Case testCase, Instrument instrument, Limits allowed) {
    return program.runOne(testCase, allowed, instrument).map(run -> judge(run, instrument));
  }

  /** Printing without end is as plain after a few lines as after a megabyte. */
  private Limits roomFor(Case testCase) {
    long due =
        (long) Verdicts.expected(testCase, limits).stdout().length + testCase.script().length;
    return limits.withOutputBytes(
        (int) Math.min(limits.outputBytes(), 8 * due + SPARE_OUTPUT_BYTES));
  }
}
