package monty.grader.diagnosis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.check.Block;
import monty.grader.check.Instrument;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.Misuse;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.Reference;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.check.cases.Verdicts;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.result.Failure;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;
import monty.grader.text.Digest;

/** Makes every run of diagnosis, and remembers the results. */
final class Experiments {
  /** A script up to this size takes any program that does not hang a small part of its limit. */
  private static final int QUICK_BYTES = 8192;

  private static final int BRIEF_DIVISOR = 20;
  private static final int SPARE_OUTPUT_BYTES = 4096;
  private static final int MAX_PRINTED_LINES = 32;

  private final ProgramUnderTest program;
  private final Limits limits;
  private final Map<String, Optional<Trial>> trials = new HashMap<>();

  Experiments(ProgramUnderTest program, Limits limits) {
    this.program = program;
    this.limits = limits;
  }

  Limits limits() {
    return limits;
  }

  List<Block> blocks() {
    return program.blocks();
  }

  /** Takes a run that the suite has made. */
  void seed(Case testCase, Outcome outcome) {
    InstrumentedRun run = InstrumentedRun.of(testCase, outcome);
    trials.put(key(testCase, Instrument.NONE), Optional.of(judge(run, Instrument.NONE)));
  }

  Trial run(List<ScriptLine> script) {
    return run(Scripts.caseOf(script));
  }

  Trial run(Case testCase) {
    return run(testCase, Instrument.NONE).orElseThrow();
  }

  /** Returns nothing if the instrument cannot be used. */
  Optional<Trial> run(Case testCase, Instrument instrument) {
    Supplier<Optional<Trial>> fresh = () -> execute(testCase, instrument, roomFor(testCase));
    return isQuick(testCase) || !testCase.task().isEmpty()
        ? trials.computeIfAbsent(key(testCase, instrument), key -> fresh.get())
        : fresh.get();
  }

  /** The guard allows more time, which may be all that a large script needs, so it is left out. */
  Optional<Trial> guarded(Trial trial) {
    return trial.outcome().timedOut() && !isQuick(trial.testCase())
        ? Optional.empty()
        : run(trial.testCase(), trial.instrument().guarded());
  }

  /** Returns the first thing that the guard sees go wrong in a run that crashed. */
  Optional<Misuse> crashIn(Trial trial) {
    return Optional.of(trial)
        .filter(any -> trial.outcome().ending() == Ending.SIGNALED)
        .flatMap(this::guarded)
        .flatMap(run -> run.misuses().stream().filter(misuse -> !misuse.isLeak()).findFirst());
  }

  /** Does not wait out a hang. A timeout from here proves nothing until {@link #run} repeats it. */
  Trial runBriefly(Case testCase) {
    String key = key(testCase, Instrument.NONE);
    Trial trial =
        trials
            .getOrDefault(key, Optional.empty())
            .or(() -> execute(testCase, Instrument.NONE, brief(roomFor(testCase))))
            .orElseThrow();
    if (!trial.outcome().timedOut()) {
      trials.put(key, Optional.of(trial));
    }
    return trial;
  }

  /** Whether a fresh run, with all the limits of a case, goes the same way. */
  boolean replays(Trial example) {
    Trial first = run(example.testCase(), example.instrument()).orElseThrow();
    return first.outcome().timedOut()
        || execute(first.testCase(), first.instrument(), limits)
            .filter(again -> again.symptom() == first.symptom())
            .filter(again -> again.normalised().slips().size() == first.normalised().slips().size())
            .isPresent();
  }

  /** Returns a case's lines if the required rules decide it as the reference does, or else none. */
  List<ScriptLine> rewritable(Case testCase) {
    List<ScriptLine> script = ScriptLine.split(testCase.script());
    Expected expected = Verdicts.expected(testCase, limits);
    return testCase.runsItsScript()
            && Step.staysWithinRules(script)
            && Verdicts.verdict(Reference.answer(testCase, limits), expected) == Verdict.PASS
        ? script
        : List.of();
  }

  Trial judge(InstrumentedRun run, Instrument instrument) {
    Expected expected = Verdicts.expected(run.testCase(), limits);
    if (instrument.failingAllocation() == 0) {
      return Trial.of(run, instrument, expected);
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
        .map(choice -> Trial.of(run, instrument, choice))
        .min(
            Comparator.comparing(
                trial ->
                    trial.isRightApartFromSlips()
                        ? trial.normalised().slips().size()
                        : Integer.MAX_VALUE))
        .orElseThrow();
  }

  /** Returns a run as a report shows it, with this line marked unless it is 0. */
  Failure failureOf(Trial trial, int line) {
    Failure failure = Verdicts.failure(trial.testCase(), trial.expected(), trial.outcome(), limits);
    return line == 0 ? failure : failure.marking(trial.testCase().script(), line);
  }

  static boolean isQuick(Case testCase) {
    return testCase.script().length <= QUICK_BYTES;
  }

  static Limits brief(Limits full) {
    int millis = 1 + full.cpuMillis() / BRIEF_DIVISOR;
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

  private static String key(Case testCase, Instrument instrument) {
    return new Digest().add(testCase.id() + instrument).add(testCase.script()).finish();
  }
}
