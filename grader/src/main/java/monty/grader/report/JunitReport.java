package monty.grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import monty.grader.output.OutputFolder;
import monty.grader.output.Staging;
import monty.grader.report.view.PlainText;
import monty.grader.result.CaseResult;
import monty.grader.result.Failure;
import monty.grader.result.Header;
import monty.grader.result.Points;
import monty.grader.result.Status;
import monty.grader.result.SubmissionResult;
import monty.grader.result.TaskResult;
import monty.grader.text.Visible;

/**
 * Writes {@code junit.xml}: a test suite for each submission, and a test for each case.
 *
 * <p>GitLab takes 30 MB a file. So details stop at a budget, and a class with too many results gets
 * one test for each student. The XML is written by hand because the JDK's writer lets through
 * characters that XML forbids.
 */
public final class JunitReport implements FormatWriter {
  private static final int MAX_CLASS_TESTS = 50_000;
  private static final String BODY = "junit.part";

  private final Staging staging;
  private final Header header;
  private final Diffs diffs;
  private final OutputStream body;
  private final Tally total = new Tally();
  private long detailBudget = 10 << 20;

  /**
   * Which failures have their diff. In a class, the first case of a problem stands for the rest.
   */
  public enum Diffs {
    OF_EACH_CASE,
    OF_EACH_PROBLEM
  }

  private enum Result {
    PASSED,
    FAILURE,
    ERROR,
    SKIPPED
  }

  private static final class Tally {
    private final Map<Result, Integer> counts = new EnumMap<>(Result.class);
    private int tests;
    private long millis;

    void count(Result result, int time) {
      counts.merge(result, 1, Integer::sum);
      tests++;
      millis += time;
    }

    String attributes() {
      return " tests=\""
          + tests
          + "\" failures=\""
          + counts.getOrDefault(Result.FAILURE, 0)
          + "\" errors=\""
          + counts.getOrDefault(Result.ERROR, 0)
          + "\" skipped=\""
          + counts.getOrDefault(Result.SKIPPED, 0)
          + "\" time=\""
          + seconds(millis)
          + "\"";
    }
  }

  public JunitReport(Staging staging, Header header, Diffs diffs) throws IOException {
    this.diffs = diffs;
    this.staging = staging;
    this.header = header;
    body = staging.create(BODY);
  }

  @Override
  public void add(SubmissionResult submission) throws IOException {
    // The source, unlike the name, is unique, and GitLab drops tests whose names repeat.
    TestSuite suite = new TestSuite(escape(submission.student().source()));
    if (header.submissionCount() > 1
        && (long) header.submissionCount() * submission.cases().size() > MAX_CLASS_TESTS) {
      Result result =
          submission.status() == Status.ERROR
              ? Result.ERROR
              : submission.score() < header.failUnder() ? Result.FAILURE : Result.PASSED;
      suite.add("score", result, 0, Points.format(submission.score()) + "%", List::of);
    } else {
      addEverything(submission, suite);
    }
    String start = "<testsuite name=\"" + suite.name + "\"" + suite.tally.attributes() + ">\n";
    body.write((start + suite.tests + "</testsuite>\n").getBytes(UTF_8));
  }

  private void addEverything(SubmissionResult submission, TestSuite suite) {
    if (submission.status() == Status.BUILD_FAILED) {
      suite.add(
          "(build)", Result.FAILURE, 0, String.valueOf(submission.completion().reason()), List::of);
    }
    for (TaskResult task : submission.tasks()) {
      boolean hasNoCases =
          submission.cases().stream().noneMatch(each -> each.task().equals(task.id()));
      // Only when lost, so that points lost outside the cases still fail a build.
      if (hasNoCases && task.points().percent() < 100 && submission.status() == Status.GRADED) {
        suite.add(
            "(" + task.id() + ")",
            Result.FAILURE,
            0,
            task.title() + ": " + task.points(),
            List::of);
      }
    }
    addCases(submission, suite);
  }

  private void addCases(SubmissionResult submission, TestSuite suite) {
    int hidden = 0;
    Set<String> shown = new HashSet<>();
    for (CaseResult each : submission.cases()) {
      Failure failure = each.hidden() ? null : each.failure();
      String message =
          (each.label().advisory() ? "advisory, worth nothing: " : "")
              + each.verdict().keyword()
              + (failure == null ? "" : ": " + failure.cause().summary());
      hidden += each.hidden() ? 1 : 0;
      boolean detailed =
          failure != null
              && (diffs == Diffs.OF_EACH_CASE
                  || each.explainedBy() == null
                  || shown.add(each.explainedBy()));
      suite.add(
          each.hidden() ? "hidden case " + hidden : each.id(),
          resultOf(each),
          each.timeMs(),
          message,
          () -> failure == null || !detailed ? List.of() : PlainText.of(failure));
    }
  }

  private static Result resultOf(CaseResult each) {
    return switch (each.verdict()) {
      case PASS -> Result.PASSED;
      case SKIPPED, UNCHECKED -> Result.SKIPPED;
      case ERROR -> Result.ERROR;
      default -> each.label().advisory() ? Result.SKIPPED : Result.FAILURE;
    };
  }

  @Override
  public void finish() throws IOException {
    body.close();
    try (OutputStream out = staging.create(OutputFolder.JUNIT);
        InputStream suites = staging.withdraw(BODY)) {
      out.write(
          ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + total.attributes() + ">\n")
              .getBytes(UTF_8));
      suites.transferTo(out);
      out.write("</testsuites>\n".getBytes(UTF_8));
    }
  }

  private final class TestSuite {
    private final String name;
    private final StringBuilder tests = new StringBuilder();
    private final Tally tally = new Tally();

    TestSuite(String name) {
      this.name = name;
    }

    void add(
        String test, Result result, int millis, String message, Supplier<List<String>> details) {
      tally.count(result, millis);
      total.count(result, millis);
      tests.append("<testcase classname=\"").append(name).append("\" name=\"").append(escape(test));
      tests.append("\" time=\"").append(seconds(millis));
      if (result == Result.PASSED) {
        tests.append("\"/>\n");
        return;
      }
      String tag = result.name().toLowerCase(Locale.ROOT);
      boolean detailed = detailBudget > 0 && result != Result.SKIPPED;
      String text =
          detailed
              ? details.get().stream().map(JunitReport::escape).collect(Collectors.joining("\n"))
              : "";
      detailBudget -= text.length();
      tests.append(
          "\"><"
              + tag
              + " message=\""
              + escape(message)
              + "\">"
              + text
              + "</"
              + tag
              + "></testcase>\n");
    }
  }

  private static String seconds(long millis) {
    return BigDecimal.valueOf(millis, 3).toPlainString();
  }

  private static String escape(String text) {
    return Visible.line(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
