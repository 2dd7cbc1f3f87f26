package monty.grader.check.memory;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import monty.grader.check.cases.ExpectedAndActual;
import monty.grader.check.cases.Verdicts;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;
import org.jspecify.annotations.Nullable;

/** The plain and the audited run of one case, so far as they have been made. */
final class CaseRuns {
  final Case testCase;
  final Expected expected;
  @Nullable Outcome plain;
  @Nullable Outcome audited;
  @Nullable Outcome lastAuditedFailure;

  private CaseRuns(Case testCase, Expected expected) {
    this.testCase = testCase;
    this.expected = expected;
  }

  static List<CaseRuns> of(List<Case> cases, Limits limits) {
    return cases.stream().map(each -> new CaseRuns(each, Verdicts.expected(each, limits))).toList();
  }

  /** Returns its run, while it has had only one. */
  Outcome first() {
    return Objects.requireNonNull(plain == null ? audited : plain);
  }

  void plain(Outcome outcome) {
    plain = outcome;
  }

  void audited(Outcome outcome) {
    audited = outcome;
    if (!passes(outcome)) {
      lastAuditedFailure = outcome;
    }
  }

  boolean passes(@Nullable Outcome outcome) {
    return outcome != null && Verdicts.verdict(outcome, expected) == Verdict.PASS;
  }

  boolean lacksAuditedRun() {
    return audited == null || audited.timedOut();
  }

  /** Says why there is nothing to audit, if the plain run did not get to its end. */
  Optional<String> obstacle() {
    if (plain == null || passes(plain)) {
      return Optional.empty();
    }
    return switch (plain.ending()) {
      case EXITED ->
          ExpectedAndActual.of(expected, plain)
              .missingOpcode()
              .map(cause -> "it stopped at an opcode that it lacks");
      case SIGNALED -> Optional.of("it crashed");
      default -> Optional.of("it hit a limit");
    };
  }
}
