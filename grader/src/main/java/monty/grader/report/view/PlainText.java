package monty.grader.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

  /** What a part of a problem's description is. */
  public enum Role {
    /** C, a script or an output, which must stay as it is. */
    CODE,
    /** The script that shows a problem, with its diff. */
    EXAMPLE,
    /** A sentence, which may be wrapped. */
    PROSE,
    CASES,
    STACK,
    /** Notes on the marked line of a script, which makes sense without them. */
    REMARKS
  }

  /** Lines that have one role. */
  public record Section(Role role, List<String> lines) {}

  /** Describes a problem by its example, and names its cases. */
  public static List<String> of(Problem problem, SubmissionView view) {
    return sectionsOf(problem, view, Room.USUAL).stream()
        .flatMap(each -> each.lines.stream())
        .toList();
  }

  public static List<Section> sectionsOf(Problem problem, SubmissionView view, Room room) {
    List<Section> sections = new ArrayList<>(causeOf(problem, room));
    view.failureOf(problem)
        .ifPresent(failure -> sections.add(new Section(Role.EXAMPLE, of(failure, room))));
    sections.add(new Section(Role.STACK, SubmissionView.stackOf(problem).stream().toList()));
    List<String> prose = new ArrayList<>();
    Optional.ofNullable(problem.advice().rule()).ifPresent(rule -> prose.add("Rule: " + rule));
    Optional.ofNullable(problem.advice().hint())
        .ifPresent(hint -> prose.add("Hint: " + Visible.line(hint.strip())));
    List<Problem> symptoms = problem.symptomsOrNone();
    symptoms.stream()
        .limit(LISTED_SYMPTOMS)
        .forEach(each -> prose.add("Also: " + Visible.line(each.title())));
    if (symptoms.size() > LISTED_SYMPTOMS) {
      prose.add("Also: " + (symptoms.size() - LISTED_SYMPTOMS) + " more from the same place");
    }
    sections.add(new Section(Role.PROSE, prose));
    if (!problem.cases().isEmpty()) {
      sections.add(
          new Section(
              Role.CASES,
              List.of("Cases: " + Visible.line(Words.firstOf(problem.cases(), LISTED_CASES)))));
    }
    return sections;
  }

  /** Shows the place in the C, as a compiler does, and then the notes. */
  private static List<Section> causeOf(Problem problem, Room room) {
    List<String> lines = new ArrayList<>();
    if (problem.place() != null) {
      PlaceView place = new PlaceView(problem.place());
      lines.add(place.heading());
      place
          .rows(room.context())
          .forEach(row -> lines.add(row(row.marked(), row.number(), row.text())));
      problem.place().notes().forEach(note -> lines.add(Visible.line(note)));
    }
    List<String> notes =
        Stream.ofNullable(problem.example())
            .flatMap(example -> example.notes().stream())
            .map(Visible::line)
            .toList();
    return List.of(
        new Section(Role.CODE, lines),
        new Section(SubmissionView.stackOf(problem).isPresent() ? Role.REMARKS : Role.CODE, notes));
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
