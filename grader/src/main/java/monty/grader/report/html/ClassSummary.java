package monty.grader.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.report.StudentFolders;
import monty.grader.result.Points;
import monty.grader.result.Problem;
import monty.grader.result.ResultSummary;
import monty.grader.result.ScoreChange;
import monty.grader.result.Status;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Task;

/** The little that the class pages need of each submission. */
public final class ClassSummary {
  public static final int BANDS = 10;

  private static final int COMMONEST = 8;

  public final List<Task> tasks;
  public final List<ScoreChange> changes;
  public final List<Row> rows = new ArrayList<>();

  /** Signs that work was backdated. */
  public final List<String> doubts = new ArrayList<>();

  private final int bandWidth;
  private final int[] bands = new int[BANDS];
  private final Map<String, Common> problems = new HashMap<>();
  private final Map<String, Integer> builds = new TreeMap<>();

  /**
   * A student's line of the grid.
   *
   * @param percents for each task; -1 where it has no result
   */
  public record Row(ResultSummary result, byte[] percents, boolean gainsLater) {
    public Student student() {
      return result.student();
    }

    /** Says what is unusual about it, such as " (late, adjusted)". */
    public String remarks() {
      String all =
          Stream.of(
                  result.completion().unread()
                      ? "not opened"
                      : result.completion().status() == Status.GRADED
                          ? ""
                          : result.completion().status().keyword(),
                  result.student().late() ? "late" : "",
                  gainsLater ? "second chance" : "",
                  result.student().passedOver() == null ? "" : "some files passed over",
                  result.adjustmentsOrNone().stream()
                          .allMatch(each -> each.forEveryone() || each.onlyComments())
                      ? ""
                      : "adjusted",
                  result.adjustmentsOrNone().stream().anyMatch(each -> each.stale() != null)
                      ? "changed since its score was set"
                      : "")
              .filter(remark -> !remark.isEmpty())
              .collect(Collectors.joining(", "));
      return all.isEmpty() ? "" : " (" + all + ")";
    }

    public String folder() {
      return StudentFolders.of(student());
    }
  }

  /**
   * A problem that several students may have.
   *
   * @param script the start of the shortest that shows it; may be empty
   */
  public record Common(String title, List<Row> students, String script) {
    private static final int MAX_LINES = 8;
    private static final int MAX_WIDTH = 40;

    static Common of(Problem problem, Row student) {
      List<String> lines =
          Objects.requireNonNullElse(problem.script(), "").lines().limit(MAX_LINES + 1).toList();
      String start =
          lines.stream()
              .limit(MAX_LINES)
              .map(line -> line.length() > MAX_WIDTH ? line.substring(0, MAX_WIDTH) + "..." : line)
              .collect(Collectors.joining("\n"));
      return new Common(
          problem.title(),
          new ArrayList<>(List.of(student)),
          lines.size() > MAX_LINES ? start + "\n..." : start);
    }

    Common plus(Common other) {
      students.addAll(other.students);
      return new Common(
          title, students, other.script.length() < script.length() ? other.script : script);
    }
  }

  public ClassSummary(List<Task> tasks, List<ScoreChange> changes) {
    this.changes = changes;
    bandWidth = (int) Math.ceil(Task.ceilingOf(tasks) / BANDS);
    this.tasks = tasks.stream().filter(task -> task.points() > 0).toList();
  }

  public void add(SubmissionResult result) {
    Map<String, Points> points = new HashMap<>();
    result.tasks().forEach(task -> points.put(task.id(), task.points()));
    ResultSummary summary = result.summary();
    boolean graded = summary.earned().isPresent();
    byte[] percents = new byte[tasks.size()];
    for (int i = 0; i < percents.length; i++) {
      Points earned = graded ? points.get(tasks.get(i).id()) : null;
      percents[i] = (byte) (earned == null ? -1 : earned.percent());
    }
    Row row = new Row(summary, percents, result.gainsLater());
    rows.add(row);
    result.doubts().forEach(doubt -> doubts.add(result.name() + ": " + doubt));
    if (result.hasGrade()) {
      bands[Math.min(BANDS - 1, (int) (result.score() / bandWidth))]++;
    }
    builds.merge(result.buildOutcome(), 1, Integer::sum);
    Set<String> seen = new HashSet<>();
    result.problems().stream()
        .filter(problem -> !problem.omission() && seen.add(problem.title()))
        .forEach(problem -> problems.merge(problem.title(), Common.of(problem, row), Common::plus));
  }

  public int band(int index) {
    return bands[index];
  }

  /** Says, for example, "80–89%". */
  public String rangeOf(int band) {
    return band * bandWidth + "–" + ((band + 1) * bandWidth - (band == BANDS - 1 ? 0 : 1)) + "%";
  }

  public int tallestBand() {
    return Math.max(1, Arrays.stream(bands).max().orElse(0));
  }

  public double median() {
    double[] scores =
        rows.stream()
            .map(Row::result)
            .filter(ResultSummary::hasGrade)
            .mapToDouble(ResultSummary::score)
            .sorted()
            .toArray();
    return scores.length == 0
        ? 0
        : (scores[(scores.length - 1) / 2] + scores[scores.length / 2]) / 2;
  }

  public List<Common> commonest() {
    return problems.values().stream()
        .sorted(
            Comparator.comparingInt((Common each) -> -each.students.size())
                .thenComparing(Common::title))
        .limit(COMMONEST)
        .toList();
  }

  public List<Map.Entry<String, Integer>> builds() {
    return builds.entrySet().stream()
        .sorted(Comparator.comparing(each -> -each.getValue()))
        .toList();
  }
}
