package monty.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import monty.grader.cli.Console.Style;
import monty.grader.report.ProblemCases;
import monty.grader.report.view.Commands;
import monty.grader.report.view.PlainText;
import monty.grader.report.view.PlainText.Role;
import monty.grader.report.view.PlainText.Section;
import monty.grader.report.view.SubmissionView;
import monty.grader.result.Excerpt;
import monty.grader.result.Failure;
import monty.grader.result.Finding;
import monty.grader.result.Header;
import monty.grader.result.Points;
import monty.grader.result.Problem;
import monty.grader.result.Script;
import monty.grader.result.Status;
import monty.grader.result.SubmissionResult;
import monty.grader.result.TaskResult;
import monty.grader.suite.SuiteFolder;
import monty.grader.text.SavedText;
import monty.grader.text.Words;

/**
 * Prints one submission's results. A terminal shows what came last, so the costliest problem and
 * the score come last, and fit one screen.
 */
final class SubmissionPrinter {
  private static final int MAX_PROBLEMS = 10;

  /** Of 24, the rest go to the score, the report's path and the prompt. */
  private static final int PROBLEM_ROWS = 19;

  private static final List<PlainText.Room> ROOMS =
      List.of(
          PlainText.Room.USUAL,
          new PlainText.Room(8, 4, 1),
          new PlainText.Room(8, 4, 0),
          new PlainText.Room(4, 3, 0));

  /** What gives way, in this order, before the C, the script or the diff do. */
  private static final List<Role> ASIDES = List.of(Role.CASES, Role.STACK, Role.REMARKS);

  private static final PlainText.Room WHOLE = new PlainText.Room(2000, 2000, 2);

  private final Console console;
  private final Header header;
  private final SubmissionResult result;
  private final SubmissionView view;
  private final Path out;
  private final String subject;

  /** {@code subject} is the option that names the program, as it was typed. */
  SubmissionPrinter(
      Console console, Header header, SubmissionResult result, Path out, String subject) {
    this.console = console;
    this.header = header;
    this.result = result;
    this.out = out;
    this.subject = subject;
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
    if (isWhole() && result.status() == Status.GRADED) {
      printTasks();
    }
    printAsides();
    result.findings().forEach(finding -> printFinding(console, finding));
    Optional<Failure> ofScript =
        result.visibleCases().stream()
            .filter(any -> SuiteFolder.isScript(Path.of(header.suite())))
            .flatMap(each -> Stream.ofNullable(each.failure()))
            .findFirst();
    ofScript.ifPresentOrElse(this::printScript, this::printProblems);
    console.line("");
    printScore();
  }

  private boolean isWhole() {
    return header.filter() == null;
  }

  private void printTasks() {
    for (TaskResult task : result.tasks()) {
      if (!task.full() && task.points().possible() > 0) {
        String points = task.points().toString();
        console.line(
            Style.BAD,
            (task.attempted() ? "  FAIL  " : "  none  ")
                + task.title()
                + " ".repeat(Math.max(1, 44 - task.title().length() - points.length()))
                + points
                + (task.note() == null ? "" : "  " + task.note()));
      }
    }
    view.excused().ifPresent(console::line);
  }

  private void printAsides() {
    view.omissions().forEach(problem -> console.line(problem.title()));
    if (!view.unchecked().isEmpty()) {
      console.line(
          Words.count(view.unchecked().size(), "script") + " unchecked, having no expected file.");
    }
    if (!view.advisory().isEmpty() && result.status() == Status.GRADED) {
      console.line(
          "Advisory, worth nothing: "
              + SubmissionView.passedOf(view.advisory())
              + " open rules read as the reference reads them.");
    }
  }

  /** Shows the script as it was written, and not the smallest one with the same bug. */
  private void printScript(Failure failure) {
    console.line("");
    console.line(
        Style.BOLD,
        problems().stream().map(Problem::title).findFirst().orElse(failure.cause().summary()));
    Script kept = failure.script();
    Failure whole = failure;
    if (kept != null && kept.source().cut()) {
      byte[] bytes = SavedText.clean(SavedText.readAtMost(Path.of(header.suite()), 64));
      Excerpt all = new Excerpt(new String(bytes, UTF_8), null, 0, 1, bytes.length);
      whole = failure.withScript(new Script(kept.arguments(), all, kept.line(), kept.features()));
    }
    console.details(PlainText.of(whole, WHOLE));
    for (Problem problem : problems()) {
      PlainText.causeOf(problem, WHOLE).forEach(section -> console.details(section.lines()));
      console.details(
          Stream.ofNullable(problem.advice().rule()).map(rule -> "Rule: " + rule).toList());
    }
  }

  /** Someone who asked for a few cases is told only of those, or why they could not run. */
  private List<Problem> problems() {
    boolean all = isWhole() || result.status() != Status.GRADED;
    return view.faults().stream()
        .filter(each -> all || view.failureOf(each).isPresent() || explainsACase(each))
        .toList();
  }

  private boolean explainsACase(Problem problem) {
    return result.cases().stream()
        .anyMatch(each -> Objects.equals(each.explainedBy(), problem.id()));
  }

  private void printProblems() {
    List<Problem> problems = problems();
    if (problems.size() > MAX_PROBLEMS) {
      console.line("");
      console.line(
          "The report has " + Words.count(problems.size() - MAX_PROBLEMS, "more problem") + ".");
    }
    for (int i = Math.min(problems.size(), MAX_PROBLEMS) - 1; i >= 0; i--) {
      Problem problem = problems.get(i);
      List<String> title =
          console.wrapped(
              problem.title() + (isWhole() ? " (" + view.costOf(problem) + ")" : ""), 0);
      List<String> command = rerun(problem);
      int room = i == 0 ? PROBLEM_ROWS - title.size() - rows(command) : Integer.MAX_VALUE;
      console.line("");
      title.forEach(line -> console.line(Style.BOLD, line));
      console.details(details(problem, room));
      console.details(command);
    }
  }

  private List<String> details(Problem problem, int rows) {
    List<String> lines = List.of();
    for (PlainText.Room room : ROOMS) {
      List<Section> kept = new ArrayList<>(PlainText.sectionsOf(problem, view, room));
      for (Role aside : ASIDES) {
        if (rows(wrapped(kept)) > rows) {
          kept.removeIf(section -> section.role() == aside);
        }
      }
      lines = wrapped(kept);
      if (rows(lines) <= rows) {
        return lines;
      }
    }
    while (!lines.isEmpty() && rows(lines) >= rows) {
      lines.remove(lines.size() - 1);
    }
    lines.add("... The report has the rest.");
    return lines;
  }

  private List<String> wrapped(List<Section> sections) {
    List<String> lines = new ArrayList<>();
    for (Section section : sections) {
      boolean wraps = section.role() == Role.PROSE || section.role() == Role.CASES;
      section
          .lines()
          .forEach(
              line ->
                  lines.addAll(
                      wraps ? console.wrapped(line, Console.INDENT.length()) : List.of(line)));
    }
    return lines;
  }

  private List<String> rerun(Problem problem) {
    String launcher = Commands.quote(System.getProperty("monty.launcher", "grader"));
    return ProblemCases.scriptOf(problem, view, header)
        .filter(any -> !SuiteFolder.isScript(Path.of(header.suite())))
        .map(
            name ->
                "Again: "
                    + launcher
                    + " run "
                    + Commands.quote(out.resolve(name).toString())
                    + subject)
        .stream()
        .toList();
  }

  private static int rows(List<String> lines) {
    return lines.stream()
        .mapToInt(line -> (Console.INDENT.length() + line.length() - 1) / Console.COLUMNS + 1)
        .sum();
  }

  private void printScore() {
    Style style = result.score() == result.marks().maxScore() ? Style.GOOD : Style.BAD;
    if (!isWhole()) {
      console.line(style, view.counts() + ".");
      return;
    }
    boolean split = result.advanced().possible() > 0;
    console.line(
        style,
        "Score "
            + Points.format(result.score())
            + "%: "
            + view.counts()
            + (split
                ? "; mandatory " + result.mandatory() + ", advanced " + result.advanced()
                : ""));
  }
}
