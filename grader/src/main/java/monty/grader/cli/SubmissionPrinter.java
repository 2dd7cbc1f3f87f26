package monty.grader.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import monty.grader.cli.Console.Style;
import monty.grader.report.ProblemCases;
import monty.grader.report.view.PlainText;
import monty.grader.report.view.PlainText.Room;
import monty.grader.report.view.RunView;
import monty.grader.report.view.SubmissionView;
import monty.grader.result.Failure;
import monty.grader.result.Finding;
import monty.grader.result.Header;
import monty.grader.result.Points;
import monty.grader.result.Problem;
import monty.grader.result.Status;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Task;
import monty.grader.result.TaskResult;
import monty.grader.text.Words;

/**
 * Prints one submission's results. A terminal shows what came last, so the costliest problem and
 * the score come last, and fit one screen.
 */
final class SubmissionPrinter {
  private static final int MAX_PROBLEMS = 10;

  /** Only this many are shown with more than their place. */
  private static final int PROBLEMS_OF_HALF_A_PROGRAM = 3;

  private static final int ANY_ROWS = Integer.MAX_VALUE;

  /** Of 24, the rest go to the score, the report's path and the prompt. */
  private static final int PROBLEM_ROWS = 19;

  /** The first that fits the screen is used. Only the usual one has the stack and the cases. */
  private static final List<Room> ROOMS = List.of(Room.USUAL, new Room(8, 4, 1), new Room(4, 3, 0));

  private final Console console;
  private final Header header;
  private final SubmissionResult result;
  private final SubmissionView view;
  private final RunView run;

  SubmissionPrinter(Console console, RunView run) {
    this.console = console;
    this.run = run;
    header = run.header();
    view = run.view();
    result = view.result();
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
    if (isWhole() && result.status() == Status.GRADED && !run.listsCases()) {
      printTasks();
    }
    run.notes().forEach(console::line);
    result.findings().forEach(finding -> printFinding(console, finding));
    CasePrinter.print(console, run);
    boolean built = result.status() == Status.GRADED;
    List<String> closing =
        Stream.concat(view.unwritten().stream(), run.sinceTheLastRun().stream())
            .flatMap(line -> console.wrapped(line, 0).stream())
            .toList();
    // A compiler's errors are all wanted at once, however far they scroll.
    printProblems(built ? PROBLEM_ROWS - closing.size() : ANY_ROWS);
    console.line("");
    closing.forEach(console::line);
    printScore();
  }

  private boolean isWhole() {
    return header.filter() == null;
  }

  private void printTasks() {
    for (TaskResult task : result.tasks()) {
      if (!task.full() && task.points().possible() > 0 && !view.isUnwritten(task)) {
        String points = task.points().toString();
        String start = (task.attempted() ? "  FAIL  " : "  none  ") + task.title();
        String gap = " ".repeat(Math.max(1, 44 - task.title().length() - points.length()));
        String note = task.note() == null ? "" : "  " + task.note();
        console.line(Style.BAD, start + gap + points + note);
      }
    }
    view.excused().ifPresent(console::line);
  }

  private void printProblems(int rowsOfTheLast) {
    List<Problem> problems = run.problemsAskedAbout();
    if (run.listsCases() && result.status() == Status.GRADED && !problems.isEmpty()) {
      console.line("");
      console.line("Diagnosis found " + Words.count(problems.size(), "problem") + ":");
    }
    if (problems.size() > MAX_PROBLEMS) {
      console.line("");
      console.line(
          "The report has " + Words.count(problems.size() - MAX_PROBLEMS, "more problem") + ".");
    }
    boolean half = isHalfAProgram();
    for (int i = Math.min(problems.size(), MAX_PROBLEMS) - 1; i >= 0; i--) {
      Problem problem = problems.get(i);
      String cost = isWhole() && !run.listsCases() ? " (" + view.costOf(problem) + ")" : "";
      List<String> title = console.wrapped(run.titleOf(problem) + cost, 0);
      if (half && i >= PROBLEMS_OF_HALF_A_PROGRAM) {
        String at = problem.evidence().at() == null ? "" : problem.evidence().at() + ": ";
        console.wrapped(at + run.titleOf(problem) + cost, 0).forEach(console::line);
        continue;
      }
      List<String> command = rerun(problem);
      int room = i == 0 ? rowsOfTheLast - title.size() - rows(command) : ANY_ROWS;
      console.line("");
      title.forEach(line -> console.line(Style.BOLD, line));
      console.details(details(problem, room));
      console.details(command);
    }
  }

  /** Whether a mandatory opcode earns nothing yet, be it unwritten, a stub or not in the table. */
  private boolean isHalfAProgram() {
    List<String> ofOpcodes =
        header.tasks().stream().filter(task -> !task.opcodes().isEmpty()).map(Task::id).toList();
    return result.tasks().stream()
        .filter(task -> task.mandatory() && ofOpcodes.contains(task.id()))
        .anyMatch(task -> task.points().earned() == 0 && !task.full());
  }

  private List<String> details(Problem problem, int rows) {
    List<String> lines = List.of();
    for (Room room : ROOMS) {
      lines = describe(problem, room);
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

  private List<String> describe(Problem problem, Room room) {
    List<String> lines = PlainText.causeOf(problem, room);
    List<String> prose = PlainText.adviceOf(problem);
    // The user's own script is on the screen already.
    boolean shown = header.ranOneScript() || (run.listsCases() && problem.example() == null);
    if (!shown) {
      view.failureOf(problem).ifPresent(failure -> lines.addAll(PlainText.of(failure, room)));
    }
    if (room.equals(Room.USUAL)) {
      PlainText.casesOf(problem).ifPresent(prose::add);
      if (!shown) {
        SubmissionView.stackOf(problem).ifPresent(lines::add);
      }
    }
    prose.forEach(line -> lines.addAll(console.wrapped(line, Console.INDENT.length())));
    return lines;
  }

  private List<String> rerun(Problem problem) {
    if (run.listsCases() || view.failureOf(problem).map(Failure::script).isEmpty()) {
      return List.of();
    }
    Optional<String> saved = ProblemCases.scriptOf(problem, view, header);
    return run.rerun().of(problem, view, saved).stream().map(again -> "Again: " + again).toList();
  }

  private static int rows(List<String> lines) {
    return lines.stream()
        .mapToInt(line -> (Console.INDENT.length() + line.length() - 1) / Console.COLUMNS + 1)
        .sum();
  }

  private void printScore() {
    Style style = run.failed() ? Style.BAD : Style.GOOD;
    if (!isWhole() || !run.showsPoints()) {
      console.line(style, run.counts() + ".");
      return;
    }
    if (run.failed() && result.score() >= Task.ceilingOf(header.tasks())) {
      console.line(style, "The run fails though no point is lost: " + run.counts() + ".");
    }
    boolean split = result.advanced().possible() > 0;
    String parts = "; mandatory " + result.mandatory() + ", advanced " + result.advanced();
    String score = "Score " + Points.format(result.score()) + "%: " + view.counts();
    console.line(style, score + (split ? parts : ""));
  }
}
