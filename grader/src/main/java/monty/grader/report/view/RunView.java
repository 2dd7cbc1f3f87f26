package monty.grader.report.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import monty.grader.result.CaseResult;
import monty.grader.result.Header;
import monty.grader.result.Problem;
import monty.grader.result.Status;
import monty.grader.result.TestResult;
import monty.grader.result.Verdict;
import monty.grader.text.Words;

/** What the console and the page say to whoever ran one program. */
public record RunView(Header header, SubmissionView view, Changes changes, Rerun rerun) {
  private static final int LISTED = 3;
  private static final String NEW = "[new] ";

  /** Whether it is a test run, which shows each failed case, and problems only as a help. */
  public boolean listsCases() {
    return header.selection().noDeclaredTasks()
        || header.subject() == Header.Subject.REFERENCE
        || header.ranOneScript();
  }

  public boolean showsPoints() {
    return !header.selection().noDeclaredTasks() || header.passRule().goesByScore();
  }

  public boolean failed() {
    return header.passRule().fails(view.result());
  }

  /** Returns the cases to show by their files. Unless it lists all, problems show the others. */
  public List<TestResult> failures() {
    return view.result().visibleCases().stream()
        .map(header.passRule()::testOf)
        .filter(this::isShown)
        .sorted(Comparator.comparing(test -> !test.fails()))
        .toList();
  }

  private boolean isShown(TestResult test) {
    CaseResult each = caseOf(test);
    if (!listsCases()) {
      return test.fails() && each.explainedBy() == null;
    }
    return test.fails()
        || (each.failure() != null && (each.label().advisory() || header.ranOneScript()));
  }

  public String titleOf(TestResult test) {
    String file = caseOf(test).label().file();
    return (changes.newCases.contains(test.name()) ? NEW : "")
        + (file == null ? test.name() : file);
  }

  public String titleOf(Problem problem) {
    return (changes.newProblems.contains(problem) ? NEW : "") + problem.title();
  }

  public List<Problem> problems() {
    return listsCases() && view.result().status() == Status.GRADED
        ? view.diagnosed()
        : view.problemsInWrittenWork();
  }

  /** Someone who asked for a few cases is told only of those, or why they could not run. */
  public List<Problem> problemsAskedAbout() {
    boolean all = header.filter() == null || view.result().status() != Status.GRADED;
    return problems().stream()
        .filter(each -> all || view.failureOf(each).isPresent() || explainsACase(each))
        .toList();
  }

  private boolean explainsACase(Problem problem) {
    return view.result().cases().stream()
        .anyMatch(each -> Objects.equals(each.explainedBy(), problem.id()));
  }

  /** Says what no failure or problem does. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!listsCases()) {
      note(
          notes,
          "Advisory, worth nothing, and read otherwise than by the reference",
          each -> each.label().advisory() && each.failure() != null && !each.lacksAnOpcode());
    }
    note(notes, "Failed as expected", CaseResult::failsAsExpected);
    note(
        notes,
        "Failed under the memory audit alone, which costs nothing",
        CaseResult::failedOnlyUnderTheAudit);
    if (header.passRule().strict()) {
      view.notAudited()
          .forEach(why -> notes.add("Leaks could not be checked in every case: " + why));
    }
    return notes;
  }

  private void note(List<String> notes, String what, Predicate<CaseResult> which) {
    List<String> ids =
        view.result().visibleCases().stream().filter(which).map(CaseResult::id).toList();
    if (!ids.isEmpty()) {
      notes.add(what + ": " + Words.firstOf(ids, LISTED));
    }
  }

  public List<String> sinceTheLastRun() {
    return changes.lines();
  }

  /** Says, for example, "17 of 20 cases passed, 2 failed (1 hidden)". */
  public String counts() {
    List<TestResult> tests = view.result().cases().stream().map(header.passRule()::testOf).toList();
    long passed = tests.stream().filter(test -> test.kind() == TestResult.Kind.PASSED).count();
    long failed = tests.stream().filter(TestResult::fails).count();
    long hidden = tests.stream().filter(test -> test.fails() && caseOf(test).hidden()).count();
    long skipped = tests.stream().filter(test -> caseOf(test).verdict() == Verdict.SKIPPED).count();
    String counts = passed + " of " + tests.size() + " cases passed";
    return counts
        + (failed == 0 ? "" : ", " + failed + " failed")
        + (hidden == 0 ? "" : " (" + hidden + " hidden)")
        + (skipped == 0 ? "" : ", " + skipped + " skipped");
  }

  private static CaseResult caseOf(TestResult test) {
    return Objects.requireNonNull(test.testCase());
  }
}
