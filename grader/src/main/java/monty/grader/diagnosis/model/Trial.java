package monty.grader.diagnosis.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import monty.grader.check.Instrument;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.Misuse;
import monty.grader.check.cases.ExpectedAndActual;
import monty.grader.check.cases.Features;
import monty.grader.check.cases.OutputNormaliser;
import monty.grader.check.cases.Slip;
import monty.grader.check.cases.Verdicts;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.language.ScriptLine;
import monty.grader.result.Failure;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;
import monty.grader.text.Keyword;

/**
 * One run of one script, beside what the reference does with it.
 *
 * @param limits those of the suite, though the run may have had less
 */
public record Trial(
    InstrumentedRun run,
    Instrument instrument,
    Limits limits,
    Expected expected,
    OutputNormaliser normalised) {
  /** How a run goes wrong, apart from its slips. */
  public enum Deviation implements Keyword {
    NONE,
    CRASH,
    LIMIT,
    /** It reports an error that is not expected. */
    REFUSAL,
    WRONG
  }

  /** {@code quiet} takes out of the run what is known to be no opcode's doing. */
  public static Trial of(
      InstrumentedRun run,
      Instrument instrument,
      Limits limits,
      Expected expected,
      UnaryOperator<ExpectedAndActual> quiet) {
    ExpectedAndActual seen = ExpectedAndActual.of(expected, run.outcome());
    return new Trial(
        run, instrument, limits, expected, new OutputNormaliser(seen, quiet.apply(seen)));
  }

  public Case testCase() {
    return run.testCase();
  }

  public Outcome outcome() {
    return run.outcome();
  }

  public List<Misuse> misuses() {
    return run.misuses();
  }

  /** Returns where the guard saw it crash. */
  public Optional<Misuse> crash() {
    return misuses().stream().filter(misuse -> misuse.kind() == Misuse.Kind.CRASH).findFirst();
  }

  public List<ScriptLine> script() {
    return ScriptLine.split(testCase().script());
  }

  public boolean expectsAnError() {
    return expected.exitCode() != 0;
  }

  public boolean uses(String word) {
    return script().stream().anyMatch(line -> line.word().equals(word));
  }

  public boolean isRightApartFromSlips() {
    return normalised.isRight();
  }

  public List<Slip> slips() {
    return normalised.slips();
  }

  /** Returns what it did, slips and all. */
  public ExpectedAndActual seen() {
    return ExpectedAndActual.of(expected, outcome());
  }

  /** Returns what differs once the slips are undone. */
  public ExpectedAndActual rest() {
    return normalised.rest();
  }

  public boolean failsMalloc() {
    return instrument.failingAllocation() > 0;
  }

  public boolean exited() {
    return outcome().ending() == Ending.EXITED;
  }

  public boolean crashed() {
    return outcome().ending() == Ending.SIGNALED;
  }

  /** Returns it as a report shows it. */
  public Failure failure() {
    return Verdicts.failure(testCase(), expected, outcome(), limits);
  }

  /** Whether it crashed or hit a limit, unless that is a slip after an error. */
  public boolean isCutOff() {
    return rest().exit().code() == null;
  }

  public Deviation deviation() {
    ExpectedAndActual rest = rest();
    if (isCutOff()) {
      return rest.exit().signal() == null ? Deviation.LIMIT : Deviation.CRASH;
    }
    if (rest.right()) {
      return Deviation.NONE;
    }
    return rest.expectedErr().isEmpty() && !errorMessage().isEmpty()
        ? Deviation.REFUSAL
        : Deviation.WRONG;
  }

  /** Returns the error that it reported, on whichever stream, without its line number. */
  public String errorMessage() {
    ExpectedAndActual rest = rest();
    return Stream.concat(
            rest.err().lines(), rest.out().lines().filter(line -> line.matches("L[0-9]+: .*")))
        .findFirst()
        .orElse("")
        .replaceFirst("^L[0-9]+: ", "");
  }

  /** Returns the error that was expected, without its particulars. */
  public String expectedMessage() {
    return Features.message(rest().expectedErr());
  }

  /** Whether the program did the same in both, once {@code alike} has evened out the texts. */
  public boolean endsLike(Trial other, UnaryOperator<String> alike) {
    return outcome().ending() == other.outcome().ending()
        && outcome().code() == other.outcome().code()
        && alike.apply(printed()).equals(alike.apply(other.printed()));
  }

  public String printed() {
    return new String(outcome().stdout(), ISO_8859_1)
        + "\0"
        + new String(outcome().stderr(), ISO_8859_1);
  }
}
