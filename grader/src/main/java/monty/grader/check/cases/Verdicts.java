package monty.grader.check.cases;

import java.util.List;
import monty.grader.check.AuditedRun;
import monty.grader.check.Reference;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.result.CaseResult;
import monty.grader.result.CaseResult.Expects;
import monty.grader.result.Cause;
import monty.grader.result.Comparison;
import monty.grader.result.Excerpt;
import monty.grader.result.Failure;
import monty.grader.result.Script;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;
import monty.grader.text.Visible;

/** Compares what a program did in a case with what it should have done. */
public final class Verdicts {
  private Verdicts() {}

  public static CaseResult judge(
      Case testCase, AuditedRun seen, Limits limits, boolean byReference) {
    Outcome outcome = seen.outcome();
    Expected expected = expected(testCase, limits);
    Verdict verdict = verdict(outcome, expected);
    if (verdict == Verdict.PASS && byReference && testCase.expected() == null) {
      verdict = Verdict.UNCHECKED;
    }
    boolean failed = verdict != Verdict.PASS && verdict != Verdict.UNCHECKED;
    boolean advisory = testCase.advisory() || (testCase.untimed() && verdict == Verdict.TIMEOUT);
    return new CaseResult(
        label(testCase, advisory, expected),
        verdict,
        outcome.cpuMillis(),
        seen.audit(),
        failed ? failure(testCase, expected, outcome, limits) : null,
        CaseResult.Blame.against(verdict == Verdict.PASS ? List.of() : testCase.behaviours()));
  }

  /** Records a case whose results vary. It fails even if each of them is a right one. */
  static CaseResult flaky(Case testCase, Outcome shown, Limits limits) {
    CaseResult result = judge(testCase, AuditedRun.of(shown), limits, false);
    Failure failure = failure(testCase, expected(testCase, limits), shown, limits);
    return result
        .failing(result.passed() ? Verdict.WRONG : result.verdict(), failure, testCase.behaviours())
        .asFlaky();
  }

  /** Records a case that was not run, because it reaches an opcode that the program lacks. */
  static CaseResult lacking(Case testCase, String opcode, Limits limits) {
    Script script =
        new Script(testCase.arguments(), Excerpt.around(testCase.script(), 0), 0, List.of());
    Failure failure = Failure.withoutARun(ExpectedAndActual.lacking(opcode), script);
    return notRun(testCase, Verdict.SKIPPED, limits).withFailure(failure);
  }

  /** Records a case that did not run. */
  public static CaseResult notRun(Case testCase, Verdict verdict, Limits limits) {
    return CaseResult.withoutARun(
        label(testCase, testCase.advisory(), expected(testCase, limits)),
        verdict,
        testCase.behaviours());
  }

  public static Expected expected(Case testCase, Limits limits) {
    if (testCase.expected() != null) {
      return testCase.expected();
    }
    Outcome answer = Reference.answer(testCase, limits);
    return new Expected(answer.stdout(), answer.stderr(), answer.code());
  }

  public static boolean passes(Case testCase, Outcome outcome, Limits limits) {
    return verdict(outcome, expected(testCase, limits)) == Verdict.PASS;
  }

  public static Verdict verdict(Outcome outcome, Expected expected) {
    return switch (outcome.ending()) {
      case EXITED ->
          expected.matches(outcome.stdout(), outcome.stderr(), outcome.code())
              ? Verdict.PASS
              : Verdict.WRONG;
      case SIGNALED -> Verdict.CRASH;
      case CPU_LIMIT, WAIT_LIMIT -> Verdict.TIMEOUT;
      case MEMORY_LIMIT, PROCESS_LIMIT -> Verdict.MEMORY_LIMIT;
      case OUTPUT_LIMIT, DISK_LIMIT -> Verdict.OUTPUT_LIMIT;
      case NOT_STARTED -> Verdict.ERROR;
    };
  }

  public static Failure failure(Case testCase, Expected expected, Outcome outcome, Limits limits) {
    boolean exited = outcome.ending() == Ending.EXITED;
    ExpectedAndActual evidence = ExpectedAndActual.of(expected, outcome);
    Cause cause =
        !outcome.hitALimit()
            ? evidence.cause()
            : new Cause(
                Cause.Kind.LIMIT, "", "The program " + outcome.ending().describe(limits) + ".");
    // A program that did not exit has lost its buffered output, so the difference says nothing.
    int line = exited ? FailingLine.find(testCase, expected, outcome, limits) : 0;
    byte[] text = testCase.script();
    Excerpt source = Excerpt.around(text, Excerpt.startOfLine(text, line));
    Script script =
        new Script(testCase.arguments(), source, line, Features.of(text, expected.stderr()));
    return new Failure(
        cause,
        script,
        Comparison.of(expected.stdout(), outcome.stdout()),
        Comparison.of(expected.stderr(), outcome.stderr()),
        evidence.exit(),
        outcome.denied().isEmpty() ? null : Visible.line(outcome.denied()));
  }

  private static CaseResult.Label label(Case testCase, boolean advisory, Expected expected) {
    Expects expects =
        expected.stdout().length > 0
            ? Expects.OUTPUT
            : expected.stderr().length > 0 ? Expects.ERROR : Expects.NOTHING;
    return new CaseResult.Label(
        testCase.id(),
        testCase.task(),
        advisory,
        testCase.hidden(),
        expects,
        testCase.expectedFailure(),
        testCase.location().script(),
        testCase.location().expected());
  }
}
