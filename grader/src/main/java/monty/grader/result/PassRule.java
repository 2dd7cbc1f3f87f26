package monty.grader.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import monty.grader.result.TestResult.Kind;

/**
 * Says what fails a run. The exit code, {@code junit.xml}, the console and the page all go by it.
 *
 * @param failUnderGiven whether the user asked for the score to decide. In an older report only a
 *     {@code failUnder} other than 100 shows that
 */
public record PassRule(
    double failUnder,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean failUnderGiven,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean strict) {
  public static final PassRule USUAL = new PassRule(100, false, false);

  public PassRule failingUnder(double score) {
    return new PassRule(score, true, strict);
  }

  public boolean goesByScore() {
    return failUnderGiven || failUnder != 100;
  }

  public boolean fails(SubmissionResult result) {
    if (!goesByScore()) {
      return testsOf(result).stream().anyMatch(TestResult::fails);
    }
    // Where no task has points every score is 100, and a failed case must still count.
    boolean failsForNothing =
        result.points().possible() == 0 && result.cases().stream().anyMatch(CaseResult::costs);
    return (failsForNothing ? 0 : result.score()) < failUnder;
  }

  /** Returns a test for each case, after one for each loss that no case shows. */
  public List<TestResult> testsOf(SubmissionResult result) {
    List<TestResult> tests = new ArrayList<>();
    String reason = String.valueOf(result.completion().reason());
    switch (result.status()) {
      case ERROR -> tests.add(new TestResult("(grader)", Kind.ERROR, reason, null));
      case BUILD_FAILED -> tests.add(new TestResult("(build)", Kind.FAILURE, reason, null));
      case GRADED -> tests.addAll(otherLosses(result));
    }
    result.cases().forEach(each -> tests.add(testOf(each)));
    return tests;
  }

  private List<TestResult> otherLosses(SubmissionResult result) {
    Set<String> failedTasks =
        result.cases().stream()
            .filter(each -> testOf(each).fails())
            .map(CaseResult::task)
            .collect(Collectors.toSet());
    Set<String> skippedTasks =
        result.cases().stream()
            .filter(each -> each.required() && each.verdict() == Verdict.SKIPPED)
            .map(CaseResult::task)
            .collect(Collectors.toSet());
    List<TestResult> losses = new ArrayList<>();
    for (TaskResult task : result.tasks()) {
      // A skipped case has not matched, even if its task has no points to lose.
      boolean skips = skippedTasks.contains(task.id());
      if ((skips || task.points().percent() < 100) && !failedTasks.contains(task.id())) {
        losses.add(
            new TestResult(
                "(" + task.id() + ")", Kind.FAILURE, task.title() + ": " + task.points(), null));
      }
    }
    if (losses.isEmpty() && failedTasks.isEmpty() && result.score() < 100) {
      losses.add(
          new TestResult(
              "(score)", Kind.FAILURE, "adjusted to " + Points.format(result.score()) + "%", null));
    }
    return losses;
  }

  public TestResult testOf(CaseResult each) {
    Kind kind = kindOf(each);
    return new TestResult(each.id(), kind, kind == Kind.PASSED ? "" : messageOf(each), each);
  }

  private Kind kindOf(CaseResult each) {
    if (each.verdict() == Verdict.ERROR) {
      return Kind.ERROR;
    }
    if (each.verdict() == Verdict.SKIPPED || each.failsAsExpected()) {
      return Kind.SKIPPED;
    }
    if (each.passed()) {
      return each.label().expectedFailure() || (strict && each.leaks())
          ? Kind.FAILURE
          : Kind.PASSED;
    }
    return each.label().advisory() && !strict ? Kind.SKIPPED : Kind.FAILURE;
  }

  private String messageOf(CaseResult each) {
    if (each.passed() && each.label().expectedFailure()) {
      return "passed, but suite.yml lists it in expected-failures";
    }
    if (each.passed()) {
      return "leak: " + Objects.requireNonNull(each.audit().heap()).describe();
    }
    if (each.verdict() == Verdict.UNCHECKED) {
      return "unchecked: it has no expected file, which grader bless writes";
    }
    Failure failure = each.hidden() ? null : each.failure();
    String advisory = strict ? "advisory: " : "advisory, worth nothing: ";
    return (each.failsAsExpected() ? "expected failure: " : each.label().advisory() ? advisory : "")
        + each.verdict().keyword()
        + (failure == null ? "" : ": " + failure.explaining(failure.cause().summary()));
  }
}
