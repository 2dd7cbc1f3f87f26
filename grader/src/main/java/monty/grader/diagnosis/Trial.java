package monty.grader.diagnosis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import monty.grader.check.cases.Evidence;
import monty.grader.check.cases.OutputNormaliser;
import monty.grader.execution.Outcome;
import monty.grader.language.ScriptLine;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;
import monty.grader.text.Keyword;

/** One run of one script, beside what the reference does with it. */
record Trial(Case testCase, Expected expected, Outcome outcome, OutputNormaliser normalised) {
  /** How a run goes wrong, once its slips are mended. */
  enum Symptom implements Keyword {
    NONE,
    CRASH,
    LIMIT,
    /** It reports an error that is not due. */
    REFUSAL,
    WRONG
  }

  static Trial of(Case testCase, Expected expected, Outcome outcome) {
    return new Trial(
        testCase, expected, outcome, new OutputNormaliser(Evidence.of(expected, outcome)));
  }

  List<ScriptLine> script() {
    return ScriptLine.split(testCase.script());
  }

  Symptom symptom() {
    Evidence rest = normalised.rest();
    if (rest.exit().code() == null) {
      return rest.exit().signal() == null ? Symptom.LIMIT : Symptom.CRASH;
    }
    boolean refuses = rest.expectedErr().isEmpty() && !complaint().isEmpty();
    return rest.right() ? Symptom.NONE : refuses ? Symptom.REFUSAL : Symptom.WRONG;
  }

  /** Returns the error that it reported, on whichever stream, without its line number. */
  String complaint() {
    Evidence rest = normalised.rest();
    return Stream.concat(
            rest.err().lines(), rest.out().lines().filter(line -> line.matches("L[0-9]+: .*")))
        .findFirst()
        .orElse("")
        .replaceFirst("^L[0-9]+: ", "");
  }

  /**
   * Whether the program did the same in both, once {@code alike} has evened out what they print.
   */
  boolean endsLike(Trial other, UnaryOperator<String> alike) {
    return outcome.ending() == other.outcome.ending()
        && outcome.code() == other.outcome.code()
        && alike.apply(printed()).equals(alike.apply(other.printed()));
  }

  private String printed() {
    return new String(outcome.stdout(), ISO_8859_1)
        + "\0"
        + new String(outcome.stderr(), ISO_8859_1);
  }
}
