package monty.grader.cli;

import java.util.List;
import monty.grader.cli.Console.Style;
import monty.grader.report.view.PlainText;
import monty.grader.report.view.SubmissionView;
import monty.grader.result.Finding;
import monty.grader.result.Points;
import monty.grader.result.Problem;
import monty.grader.result.Status;
import monty.grader.result.SubmissionResult;
import monty.grader.result.TaskResult;
import monty.grader.text.Words;

/** Prints one submission's results for the person at the console. */
final class SubmissionPrinter {
  private static final int MAX_PROBLEMS = 10;

  private final Console console;
  private final SubmissionResult result;
  private final SubmissionView view;

  SubmissionPrinter(Console console, SubmissionResult result) {
    this.console = console;
    this.result = result;
    view = new SubmissionView(result);
  }

  static void printFinding(Console console, Finding finding) {
    console.line("");
    console.line(
        Style.BOLD,
        finding.name() + " (seed " + finding.seed() + "): " + finding.failure().cause().summary());
    console.details(PlainText.of(finding.failure()));
  }

  void print() {
    if (result.status() == Status.ERROR) {
      return;
    }
    printProblems();

    result.findings().forEach(finding -> printFinding(console, finding));
    printScore();
  }

  private void printProblems() {
    List<Problem> problems = view.faults();

    for (Problem problem : problems.subList(0, Math.min(problems.size(), MAX_PROBLEMS))) {
      console.line("");
      console.line(Style.BOLD, problem.title() + " (" + view.costOf(problem) + ")");
      console.details(PlainText.of(problem, view));
    }
    if (problems.size() > MAX_PROBLEMS) {
      console.line("");
      console.line(
          "The report has " + Words.count(problems.size() - MAX_PROBLEMS, "more problem") + ".");
    }
    List<Problem> absent = view.omissions();
    if (!absent.isEmpty()) {
      console.line("");
      absent.forEach(problem -> console.line(problem.title()));
    }
  }

  private void printScore() {
    console.line("");
    for (TaskResult task : result.tasks()) {
      boolean full = task.full();
      String points = task.points().toString();
      console.line(
          full ? Style.PLAIN : Style.BAD,
          (full ? "  ok    " : task.attempted() ? "  FAIL  " : "  none  ")
              + task.title()
              + " ".repeat(Math.max(1, 44 - task.title().length() - points.length()))
              + points
              + (task.note() == null ? "" : "  " + task.note()));
    }
    console.line("");
    boolean split = result.advanced().possible() > 0;
    console.line(
        result.score() == result.maxScore() ? Style.GOOD : Style.BAD,
        "Score "
            + Points.format(result.score())
            + "%: "
            + view.counts()
            + (split
                ? "; mandatory " + result.mandatory() + ", advanced " + result.advanced()
                : ""));
    if (!view.unchecked().isEmpty()) {
      console.line(
          Words.count(view.unchecked().size(), "script") + " unchecked, having no expected file.");
    }
    if (!view.advisory().isEmpty()) {
      console.line(
          "Advisory, worth nothing: "
              + SubmissionView.passedOf(view.advisory())
              + " open rules read as the reference reads them.");
    }
  }
}
