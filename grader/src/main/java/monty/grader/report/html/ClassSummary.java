package monty.grader.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import monty.grader.result.CaseResult;
import monty.grader.result.Points;
import monty.grader.result.Status;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Task;
import monty.grader.result.Verdict;

/** The little that the class pages need of each submission. */
public final class ClassSummary {
  public static final int BANDS = 10;

  private static final int MOST_FAILED = 10;

  private final List<Task> tasks;
  private final List<Row> rows = new ArrayList<>();
  private final int[] bands = new int[BANDS];
  private final Map<String, Integer> failures = new HashMap<>();
  private final Map<String, Integer> builds = new HashMap<>();

  /**
   * A student's line of the grid.
   *
   * @param percents for each task; -1 where it has no result
   */
  public record Row(Student student, Status status, double score, byte[] percents) {
    public String folder() {
      return HtmlReport.folderOf(student);
    }
  }

  public ClassSummary(List<Task> tasks) {
    this.tasks = tasks.stream().filter(task -> task.points() > 0).toList();
  }

  public void add(SubmissionResult result) {
    Map<String, Points> points = new HashMap<>();
    result.tasks().forEach(task -> points.put(task.id(), task.points()));
    byte[] percents = new byte[tasks.size()];
    for (int i = 0; i < percents.length; i++) {
      Points earned = result.status() == Status.ERROR ? null : points.get(tasks.get(i).id());
      percents[i] = (byte) (earned == null ? -1 : earned.percent());
    }
    rows.add(new Row(result.student(), result.status(), result.score(), percents));
    if (result.status() != Status.ERROR) {
      bands[Math.min(BANDS - 1, (int) (result.score() / BANDS))]++;
    }
    builds.merge(result.buildOutcome(), 1, Integer::sum);
    for (CaseResult each : result.cases()) {
      if (each.required()
          && !each.hidden()
          && each.failure() != null
          && each.verdict() != Verdict.SKIPPED) {
        failures.merge(each.id(), 1, Integer::sum);
      }
    }
  }

  public List<Task> tasks() {
    return tasks;
  }

  public List<Row> rows() {
    return rows;
  }

  public int band(int index) {
    return bands[index];
  }

  public int tallestBand() {
    return Math.max(1, Arrays.stream(bands).max().orElse(0));
  }

  public double median() {
    double[] scores =
        rows.stream()
            .filter(row -> row.status() != Status.ERROR)
            .mapToDouble(Row::score)
            .sorted()
            .toArray();
    return scores.length == 0
        ? 0
        : (scores[(scores.length - 1) / 2] + scores[scores.length / 2]) / 2;
  }

  public List<Map.Entry<String, Integer>> mostFailed() {
    return ranked(failures).limit(MOST_FAILED).toList();
  }

  public List<Map.Entry<String, Integer>> builds() {
    return ranked(builds).toList();
  }

  private static Stream<Map.Entry<String, Integer>> ranked(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .sorted(
            Map.Entry.<String, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()));
  }
}
