package monty.grader.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import monty.grader.result.Comparison;
import monty.grader.result.Failure;
import monty.grader.result.Problem;
import monty.grader.result.Script;
import monty.grader.text.Visible;

/** Failures and problems as lines of plain text, for the console, JUnit and Gradescope. */
public final class PlainText {

  private static final int WIDTH = 160;
  private static final int LISTED_CASES = 3;

  /** How much of a script and of each diff is shown. */
  public record Room(int scriptLines, int diffRows) {
    public static final Room USUAL = new Room(12, 10);
  }

  private PlainText() {}

  /** Describes a problem by its example, and names its cases. */
  public static List<String> of(Problem problem, SubmissionView view) {
    return of(problem, view, Room.USUAL);
  }

  public static List<String> of(Problem problem, SubmissionView view, Room room) {
    List<String> lines = new ArrayList<>(view.notesOf(problem));
    view.failureOf(problem).ifPresent(failure -> lines.addAll(of(failure, room)));
    SubmissionView.stackOf(problem).ifPresent(lines::add);
    Optional.ofNullable(problem.rule()).ifPresent(rule -> lines.add("Rule: " + rule));
    Optional.ofNullable(problem.hint())
        .ifPresent(hint -> lines.add("Hint: " + Visible.line(hint.strip())));
    if (!problem.cases().isEmpty()) {
      List<String> listed =
          problem.cases().stream().limit(LISTED_CASES).map(Visible::line).toList();
      int more = problem.cases().size() - listed.size();
      lines.add(
          "Cases: " + String.join(", ", listed) + (more > 0 ? ", and " + more + " more" : ""));
    }
    return lines;
  }

  public static List<String> of(Failure failure) {
    return of(failure, Room.USUAL);
  }

  public static List<String> of(Failure failure, Room room) {
    List<String> lines = new ArrayList<>();
    Script script = failure.script();
    if (script != null) {
      List<Line> source = Line.of(script, room.scriptLines());
      source.forEach(
          line ->
              lines.add(
                  clip(
                      (line.number() == script.line() ? ">" : " ")
                          + pad(line.number())
                          + " | "
                          + line.text())));
      if (Line.omitsSome(script, source)) {
        lines.add("       (part of a longer script)");
      }
      if (source.isEmpty() || script.arguments().size() != 1) {
        lines.add(
            "Run as: "
                + Commands.monty(script)
                + (source.isEmpty() ? " (the script is empty)" : ""));
      }
    }
    addDiff("stdout", failure.stdout(), room.diffRows(), lines);
    addDiff("stderr", failure.stderr(), room.diffRows(), lines);
    if (!failure.exit().matches()) {
      lines.add(
          "exit code: expected " + failure.exit().expected() + ", got " + failure.exit().actual());
    }
    return lines;
  }

  private static void addDiff(String stream, Comparison comparison, int rows, List<String> lines) {
    if (comparison.matches()) {
      return;
    }
    lines.add(stream + " (- expected, + actual):");
    Diff diff = Diff.of(comparison, rows);
    List<String> added = new ArrayList<>();
    for (Diff.Row row : diff.rows()) {
      if (row.same()) {
        lines.addAll(added);
        added.clear();
      } else if (row.actual() != null) {
        added.add(clip("+ " + row.actual().text()));
      }
      if (row.expected() != null) {
        lines.add(clip((row.same() ? "  " : "- ") + row.expected().text()));
      }
    }
    lines.addAll(added);
    String note = (diff.shortened() ? "... " : "") + Diff.cutNote(comparison);
    if (!note.isEmpty()) {
      lines.add("  " + note.strip());
    }
  }

  private static String pad(int number) {
    String digits = Integer.toString(number);
    return " ".repeat(Math.max(0, 3 - digits.length())) + digits;
  }

  private static String clip(String line) {
    return line.codePointCount(0, line.length()) <= WIDTH
        ? line
        : line.substring(0, line.offsetByCodePoints(0, WIDTH)) + "...";
  }
}
