package monty.grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.output.Staging;
import monty.grader.result.Adjustment;
import monty.grader.result.Header;
import monty.grader.result.Person;
import monty.grader.result.Points;
import monty.grader.result.ResultSummary;
import monty.grader.result.SecondChance;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Task;
import monty.grader.text.Csv;
import monty.grader.text.Keyword;
import monty.grader.text.Visible;

/**
 * Writes {@code grades.csv}: a row for each student, and a column for each task. After those come
 * the columns that only some runs need, and only if this one does.
 */
public final class GradesCsv implements FormatWriter {
  private final Staging staging;
  private final Header header;
  private final Links links;
  private final List<Task> tasks;
  private final List<Row> rows = new ArrayList<>();

  /** {@code usual} is already CSV, which takes far less room than its cells. */
  private record Row(String usual, Map<Extra, String> extras) {}

  private enum Extra implements Keyword {
    LATE,
    EARNED_SCORE,
    ADJUSTMENTS,
    PARTIAL,
    PAGE,
    MEMBER_PAGES,
    COMMIT,
    ON_TIME_SCORE,
    LATER_SCORE
  }

  /** Whether each row names the page of its student. */
  public enum Links {
    NONE,
    TO_PAGES
  }

  public GradesCsv(Staging staging, Header header, Links links) {
    this.links = links;
    this.staging = staging;
    this.header = header;
    tasks = header.tasks().stream().filter(task -> task.points() > 0).toList();
  }

  @Override
  public void add(SubmissionResult submission) throws IOException {
    // Work that was not graded leaves the cells empty. A zero would look like a grade.
    ResultSummary summary = submission.summary();
    Function<Double, String> mark =
        number -> summary.earned().isPresent() ? Points.format(number) : "";
    List<String> cells =
        new ArrayList<>(
            List.of(
                Visible.line(submission.name()),
                Visible.line(Objects.requireNonNullElse(submission.student().id(), "")),
                submission.status().keyword(),
                summary.gradeOf(null).map(Points::format).orElse(""),
                Points.format(submission.marks().maxScore()),
                mark.apply(submission.mandatory().earned()),
                mark.apply(submission.advanced().earned()),
                submission.buildOutcome()));
    Map<String, String> earned = new HashMap<>();
    submission.tasks().forEach(task -> earned.put(task.id(), mark.apply(task.points().earned())));
    tasks.forEach(task -> cells.add(earned.getOrDefault(task.id(), "")));
    rows.add(new Row(Csv.row(cells, ','), extrasOf(submission)));
  }

  private Map<Extra, String> extrasOf(SubmissionResult submission) {
    ResultSummary result = submission.summary();
    Map<Extra, String> extras = new EnumMap<>(Extra.class);
    if (result.student().late() || submission.gainsLater()) {
      extras.put(Extra.LATE, "yes");
    }
    SecondChance chance = submission.secondChance();
    if (chance != null && result.earned().isPresent()) {
      extras.put(Extra.ON_TIME_SCORE, Points.format(chance.onTime()));
      extras.put(Extra.LATER_SCORE, chance.later() == null ? "" : Points.format(chance.later()));
    }
    if (result.marks().adjustments() != null) {
      extras.put(Extra.EARNED_SCORE, result.earned().map(Points::format).orElse(""));
      Stream<String> rows =
          result.marks().adjustments().stream()
              .sorted(Adjustment.AS_APPLIED)
              .map(GradesCsv::describe);
      extras.put(Extra.ADJUSTMENTS, list(rows));
    }
    Optional.ofNullable(result.revision().commit()).ifPresent(id -> extras.put(Extra.COMMIT, id));
    if (header.filter() != null) {
      extras.put(Extra.PARTIAL, Visible.line("only " + String.join(" or ", header.filter())));
    }
    if (links == Links.TO_PAGES) {
      extras.put(Extra.PAGE, StudentFolders.of(result.student()) + StudentFolders.PAGE);
      if (!result.adjustedMembers().isEmpty()) {
        Stream<String> pages = result.adjustedMembers().stream().map(each -> pageOf(each, result));
        extras.put(Extra.MEMBER_PAGES, list(pages));
      }
    }
    return extras;
  }

  private static String pageOf(Person member, ResultSummary team) {
    return member.name() + ": " + StudentFolders.of(team.student(), member) + StudentFolders.PAGE;
  }

  private static String describe(Adjustment row) {
    return row.describe() + (row.stale() == null ? "" : " (the work has changed since)");
  }

  private static String list(Stream<String> items) {
    return Visible.line(items.collect(Collectors.joining("; ")));
  }

  @Override
  public void finish() throws IOException {
    List<Extra> used =
        Stream.of(Extra.values())
            .filter(extra -> rows.stream().anyMatch(row -> row.extras().containsKey(extra)))
            .toList();
    List<String> names =
        new ArrayList<>(
            List.of(
                "name", "id", "status", "score", "max score", "mandatory", "advanced", "build"));
    tasks.forEach(
        task ->
            names.add(
                task.id().equals(".") || task.kind().equals("build") ? task.title() : task.id()));
    used.forEach(extra -> names.add(extra.keyword().replace('-', ' ')));
    try (Writer out = new OutputStreamWriter(staging.create("grades.csv"), UTF_8)) {
      // Without the mark, Excel reads the file in the machine's code page.
      out.write("\uFEFF" + Csv.row(names, ','));
      for (Row row : rows) {
        List<String> extras =
            used.stream().map(each -> row.extras().getOrDefault(each, "")).toList();
        String rest = used.isEmpty() ? "\r\n" : "," + Csv.row(extras, ',');
        out.write(row.usual().replaceFirst("\r\n\\z", "") + rest);
      }
    }
  }
}
