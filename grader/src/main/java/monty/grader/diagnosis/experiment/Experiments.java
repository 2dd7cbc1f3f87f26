package monty.grader.diagnosis.experiment;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.check.Block;
import monty.grader.check.Instrument;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.KnownHangs;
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
import monty.grader.suite.Case;
import monty.grader.suite.Expected;

/**
 * Makes every run of diagnosis, and remembers the results. Several threads may ask for runs, except
 * while {@link #presumingHangs}.
 */
public final class Experiments {
  private static final int BRIEF_DIVISOR = 20;
  private static final int GUARDED_HANG_DIVISOR = 8;
  private static final int SPARE_OUTPUT_BYTES = 4096;
  private static final int MAX_PRINTED_LINES = 32;

  /** Large scripts are made only while one is shrunk, so the last few are all that come again. */
  private static final int LARGE_RUNS_KEPT = 16;

  private final ProgramUnderTest program;
  private final Limits limits;
  private final KnownHangs hangs;
  private final Map<Key, Optional<Trial>> trials = new ConcurrentHashMap<>();
  private final Map<Case, List<ScriptLine>> rewritable = new ConcurrentHashMap<>();
  private final Queue<Key> large = new ConcurrentLinkedQueue<>();

  /** Short runs that were stopped at the brief limit, in the order in which they were asked for. */
  private final List<Trial> presumedHangs = new ArrayList<>();

  /** In milliseconds for a script of the least size; negative until a guarded run has ended. */
  private final AtomicInteger slowestGuarded = new AtomicInteger(-1);

  private StrayLines stray = StrayLines.NONE;
  private boolean presuming;

  private record Key(String caseId, ByteBuffer script, Instrument instrument, Limits limits) {
    Key(Case testCase, Instrument instrument, Limits limits) {
      this(testCase.id(), ByteBuffer.wrap(testCase.script()), instrument, limits);
    }
  }

  public Experiments(ProgramUnderTest program, Limits limits) {
    this(program, limits, new KnownHangs());
  }

  public Experiments(ProgramUnderTest program, Limits limits, KnownHangs hangs) {
    this.hangs = hangs;
    this.program = program;
    this.limits = limits;
  }

  public Limits limits() {
    return limits;
  }

  public List<Block> blocks() {
    return program.blocks();
  }

  /** Takes a run that the suite has made. */
  public void seed(Case testCase, Outcome run) {
    Trial trial = judge(InstrumentedRun.of(testCase, run), Instrument.NONE);
    trials.put(new Key(testCase, Instrument.NONE, roomFor(testCase)), Optional.of(trial));
  }

  /** What the least scripts print is no opcode's result, and is from now on a slip in every run. */
  public void setAsideStrayLines() {
    stray = StrayLines.of(this);
    if (!stray.equals(StrayLines.NONE)) {
      trials.replaceAll((key, trial) -> trial.map(old -> judge(old.run(), key.instrument)));
    }
  }

  public Trial run(List<ScriptLine> script) {
    return run(Scripts.caseOf(script));
  }

  public Trial run(Case testCase) {
    return run(testCase, Instrument.NONE).orElseThrow();
  }

  /** Returns nothing if the instrument cannot be used. */
  public Optional<Trial> run(Case testCase, Instrument instrument) {
    Limits full = roomFor(testCase);
    if (instrument.equals(Instrument.NONE) && hangs.isLikeOne(testCase)) {
      Trial trial = run(testCase, instrument, hangs.brief(full, testCase), full).orElseThrow();
      if (hangs.explain(testCase, trial.outcome())) {
        return Optional.of(trial);
      }
    }
    if (!presuming
        || !isOurs(testCase)
        || !testCase.isSmall()
        || !instrument.equals(Instrument.NONE)) {
      return run(testCase, instrument, full, full);
    }
    Trial trial = run(testCase, instrument, brief(full), full).orElseThrow();
    boolean waitedOut = trials.containsKey(new Key(testCase, instrument, full));
    if (!waitedOut && !presumedHangs.contains(trial)) {
      presumedHangs.add(trial);
    }
    return Optional.of(trial);
  }

  /**
   * A run that ends in less than the full time stands for one with all of it. One that is cut short
   * answers only for the time that it was allowed.
   */
  private Optional<Trial> run(Case testCase, Instrument instrument, Limits allowed, Limits full) {
    Key ofFullTime = new Key(testCase, instrument, full);
    Key own = new Key(testCase, instrument, allowed);
    Optional<Trial> known = trials.getOrDefault(ofFullTime, trials.get(own));
    if (known != null) {
      return known;
    }
    Optional<Trial> trial = execute(testCase, instrument, allowed);
    boolean hung = trial.isPresent() && trial.get().outcome().timedOut();
    if (hung && allowed.equals(full) && instrument.equals(Instrument.NONE) && testCase.isSmall()) {
      hangs.add(testCase, trial.get().outcome().ending(), List.of());
    }
    Key key = hung ? own : ofFullTime;
    if (isOurs(testCase)
        && !testCase.isSmall()
        && large.add(key)
        && large.size() > LARGE_RUNS_KEPT) {
      trials.remove(large.remove());
    }
    // If two threads have made the same run, both go by the first.
    return Objects.requireNonNullElse(trials.putIfAbsent(key, trial), trial);
  }

  /** Whether diagnosis has made the script, which is then in no task of the suite. */
  private static boolean isOurs(Case testCase) {
    return testCase.task().isEmpty();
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
    if (presumedHangs.isEmpty()) {
      return found;
    }
    Trial last = presumedHangs.get(presumedHangs.size() - 1);
    Trial hang = found.map(Bug::example).filter(this::mayBeCutShort).orElse(last);
    return run(hang.testCase()).outcome().timedOut() ? found : search.get();
  }

  private boolean mayBeCutShort(Trial trial) {
    return presumedHangs.contains(trial) || hangs.explain(trial.testCase(), trial.outcome());
  }

  /**
   * Runs scripts that print little, side by side. It gives none if the instrument cannot be used.
   */
  public Map<Case, Trial> runAll(List<Case> cases, Instrument instrument) {
    Limits allowed = limits.withOutputBytes(Math.min(limits.outputBytes(), SPARE_OUTPUT_BYTES));
    return program.runAll(cases, allowed, instrument).stream()
        .collect(Collectors.toMap(InstrumentedRun::testCase, run -> judge(run, instrument)));
  }

  /**
   * Runs it again under the guard. Only a guarded run that ends tells anything, so a hang is not
   * waited out again; and a large script may have needed no more than the guard's extra time.
   */
  public Optional<Trial> guarded(Trial trial) {
    Case testCase = trial.testCase();
    boolean hung = trial.outcome().timedOut();
    // The guard goes on past a double free, and so walks round a circular list for ever.
    if (!hung && (hangs.isEmpty() || !testCase.isSmall())) {
      return run(testCase, trial.instrument().guarded());
    }
    if (!testCase.isSmall()) {
      return Optional.empty();
    }
    Limits full = roomFor(testCase);
    Limits allowed = hangs.part(full, GUARDED_HANG_DIVISOR);
    // A program that allocates much is far slower under the guard, which its other runs show.
    if (hung && hangs.isLikeOne(testCase) && slowestGuarded.get() >= 0) {
      allowed = hangs.brief(full, testCase, slowestGuarded.get());
    }
    return run(testCase, trial.instrument().guarded(), allowed, full);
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
    return rewritable.computeIfAbsent(testCase, fresh -> Scripts.rewritable(fresh, limits));
  }

  public Trial judge(InstrumentedRun run, Instrument instrument) {
    if (instrument.guard() && !instrument.trace() && !run.outcome().hitALimit()) {
      int millis = run.outcome().cpuMillis() / KnownHangs.sizeOf(run.testCase());
      slowestGuarded.accumulateAndGet(millis, Math::max);
    }
    Expected expected = Verdicts.expected(run.testCase(), limits);
    if (instrument.failingAllocation() == 0) {
      return judge(run, instrument, expected);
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
        .map(choice -> judge(run, instrument, choice))
        .min(Comparator.comparing(Experiments::slipsToExplain))
        .orElseThrow();
  }

  Trial judge(InstrumentedRun run, Instrument instrument, Expected expected) {
    return Trial.of(run, instrument, limits, expected, seen -> stray.leftOut(run.testCase(), seen));
  }

  private static int slipsToExplain(Trial trial) {
    return trial.isRightApartFromSlips() ? trial.slips().size() : Integer.MAX_VALUE;
  }

  public Limits brief(Limits full) {
    return hangs.part(full, BRIEF_DIVISOR);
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
