package monty.grader.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import monty.grader.result.CaseResult;
import monty.grader.result.Comparison;
import monty.grader.result.Failure;
import monty.grader.result.Header;
import monty.grader.result.Problem;
import monty.grader.result.Script;
import monty.grader.result.Verdict;
import monty.grader.text.Visible;
import monty.grader.text.Words;

/** Failures and problems as lines of plain text, for the console, JUnit and Gradescope. */
public final class PlainText {

  private static final int WIDTH = 160;
  private static final int LISTED_CASES = 3;
  private static final int LISTED_SYMPTOMS = 2;

  /** How much is shown of a script, of each diff, and of the C on each side of a place. */
  public record Room(int scriptLines, int diffRows, int context) {
    public static final Room USUAL = new Room(12, 10, 1);
  }

  private PlainText() {}

  /** Describes a problem by its example, and names its cases. */
  public static List<String> of(Problem problem, SubmissionView view) {
    List<String> lines = causeOf(problem, Room.USUAL);
    view.failureOf(problem).ifPresent(failure -> lines.addAll(of(failure)));
    SubmissionView.stackOf(problem).ifPresent(lines::add);
    lines.addAll(adviceOf(problem));
    casesOf(problem).ifPresent(lines::add);
    return lines;
  }

  /** Shows the place in the C, as a compiler does, and then the notes. */
  public static List<String> causeOf(Problem problem, Room room) {
    List<String> lines = new ArrayList<>();
    if (problem.place() != null) {
      PlaceView place = new PlaceView(problem.place());
      lines.add(place.heading());
      for (PlaceView.Row row : place.rows(room.context())) {
        lines.add(row(row.marked(), row.number(), row.text()));
      }
    }
    lines.addAll(SubmissionView.notesOf(problem));
    return lines;
  }

  /** Gives the rule, the hint and the other symptoms. Unlike code, these may be wrapped. */
  public static List<String> adviceOf(Problem problem) {
    List<String> lines = new ArrayList<>();
    if (problem.advice().rule() != null) {
      lines.add("Rule: " + problem.advice().rule());
    }
    if (problem.advice().hint() != null) {
      lines.add("Hint: " + Visible.line(problem.advice().hint().strip()));
    }
    List<Problem> symptoms = problem.symptomsOrNone();
    symptoms.stream()
        .limit(LISTED_SYMPTOMS)
        .forEach(each -> lines.add("Also: " + Visible.line(each.title())));
    if (symptoms.size() > LISTED_SYMPTOMS) {
      lines.add("Also: " + (symptoms.size() - LISTED_SYMPTOMS) + " more from the same place");
    }
    return lines;
  }

  public static Optional<String> casesOf(Problem problem) {
    return problem.cases().isEmpty()
        ? Optional.empty()
        : Optional.of("Cases: " + Visible.line(Words.firstOf(problem.cases(), LISTED_CASES)));
  }

  /** Says what is known of a case besides its verdict and its diff. */
  public static List<String> notesOf(CaseResult each, Header header) {
    List<String> notes = new ArrayList<>();
    if (each.failure() != null && each.label().expectedFile() != null) {
      notes.add("Its expected results are in " + each.label().expectedFile());
    }
    if (each.verdict() == Verdict.WRONG && header.subject() == Header.Subject.REFERENCE) {
      notes.add(
          "Either the expected file or the reference is wrong; grader bless rewrites the file.");
    }
    if (header.doubts().containsKey(each.id())) {
      notes.add("Note: " + header.doubts().get(each.id()));
    }
    if (each.failedOnlyUnderTheAudit()) {
      notes.add("It fails under the memory audit, and passes without it.");
    }
    return notes;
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
          line -> lines.add(row(line.number() == script.line(), line.number(), line.text())));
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

  private static String row(boolean marked, int number, String text) {
    String digits = Integer.toString(number);
    String padding = " ".repeat(Math.max(0, 3 - digits.length()));
    return clip((marked ? ">" : " ") + padding + digits + " | " + text);
  }

  private static String clip(String line) {
    return Words.clipped(line, WIDTH);
  }
}
