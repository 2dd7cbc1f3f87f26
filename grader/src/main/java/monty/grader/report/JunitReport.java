package monty.grader.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import monty.grader.output.OutputFolder;
import monty.grader.output.Staging;
import monty.grader.report.view.PlainText;
import monty.grader.result.CaseResult;
import monty.grader.result.Header;
import monty.grader.result.Points;
import monty.grader.result.Status;
import monty.grader.result.SubmissionResult;
import monty.grader.result.TestResult;
import monty.grader.result.TestResult.Kind;
import monty.grader.text.Visible;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code junit.xml}: a test suite for each submission, and a test for each case.
 *
 * <p>GitLab takes 30 MB a file. So details stop at a budget, and a class with too many results gets
 * one test for each student. The XML is written by hand because the JDK's writer lets through
 * characters that XML forbids.
 */
public final class JunitReport implements FormatWriter {
  private static final int MAX_CLASS_TESTS = 50_000;
  private static final String PROLOGUE = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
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

  private static final class Tally {
    private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    private int tests;
    private long millis;

    void count(Kind result, int time) {
      counts.merge(result, 1, Integer::sum);
      tests++;
      millis += time;
    }

    String attributes() {
      return " tests=\""
          + tests
          + "\" failures=\""
          + counts.getOrDefault(Kind.FAILURE, 0)
          + "\" errors=\""
          + counts.getOrDefault(Kind.ERROR, 0)
          + "\" skipped=\""
          + counts.getOrDefault(Kind.SKIPPED, 0)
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
      Kind kind =
          submission.status() == Status.ERROR
              ? Kind.ERROR
              : header.passRule().fails(submission) ? Kind.FAILURE : Kind.PASSED;
      suite.add(
          "score", new TestResult("score", kind, Points.format(submission.score()) + "%", null));
    } else {
      int hidden = 0;
      for (TestResult test : header.passRule().testsOf(submission)) {
        boolean isHidden = test.testCase() != null && test.testCase().hidden();
        suite.add(isHidden ? "hidden case " + ++hidden : test.name(), test);
      }
    }
    String start = "<testsuite name=\"" + suite.name + "\"" + suite.tally.attributes() + ">\n";
    body.write((start + suite.tests + "</testsuite>\n").getBytes(UTF_8));
  }

  @Override
  public void finish() throws IOException {
    body.close();
    try (OutputStream out = staging.create(OutputFolder.JUNIT);
        InputStream suites = staging.withdraw(BODY)) {
      out.write((PROLOGUE + "<testsuites" + total.attributes() + ">\n").getBytes(UTF_8));
      suites.transferTo(out);
      out.write("</testsuites>\n".getBytes(UTF_8));
    }
  }

  private final class TestSuite {
    private final String name;
    private final StringBuilder tests = new StringBuilder();
    private final Tally tally = new Tally();
    private final Set<String> shownProblems = new HashSet<>();

    TestSuite(String name) {
      this.name = name;
    }

    void add(String testName, TestResult test) {
      CaseResult each = test.testCase();
      int millis = each == null ? 0 : each.timeMs();
      tally.count(test.kind(), millis);
      total.count(test.kind(), millis);
      tests
          .append("<testcase classname=\"")
          .append(name)
          .append("\" name=\"")
          .append(escape(testName));
      CaseResult visible = each == null || each.hidden() ? null : each;
      if (visible != null && visible.label().file() != null) {
        tests.append("\" file=\"").append(escape(visible.label().file()));
      }
      tests.append("\" time=\"").append(seconds(millis));
      String body = bodyOf(test, visible);
      if (test.kind() != Kind.PASSED) {
        tests.append("\">" + element(test.kind(), test.message(), body) + "</testcase>\n");
      } else {
        tests.append(
            body.isEmpty() ? "\"/>\n" : "\"><system-out>" + body + "</system-out></testcase>\n");
      }
    }

    /** GitLab shows only the body, so the cause is there too. */
    private String bodyOf(TestResult test, @Nullable CaseResult visible) {
      List<String> lines = new ArrayList<>(test.fails() ? List.of(test.message()) : List.of());
      if (visible != null && detailBudget > 0) {
        lines.addAll(PlainText.notesOf(visible, header));
        if (test.fails()
            && visible.failure() != null
            && (diffs == Diffs.OF_EACH_CASE
                || visible.explainedBy() == null
                || shownProblems.add(visible.explainedBy()))) {
          lines.addAll(PlainText.of(visible.failure()));
        }
      }
      String text = lines.stream().map(JunitReport::escape).collect(Collectors.joining("\n"));
      detailBudget -= text.length();
      return text;
    }
  }

  /** Returns a whole file for a run that could not start. */
  public static byte[] ofError(String reason) {
    Tally one = new Tally();
    one.count(Kind.ERROR, 0);
    return (PROLOGUE
            + "<testsuites"
            + one.attributes()
            + ">\n<testsuite name=\"grader\""
            + one.attributes()
            + ">\n<testcase classname=\"grader\" name=\"(start)\">"
            + element(Kind.ERROR, reason, escape(reason))
            + "</testcase>\n</testsuite>\n</testsuites>\n")
        .getBytes(UTF_8);
  }

  private static String element(Kind kind, String message, String body) {
    String tag = kind.name().toLowerCase(Locale.ROOT);
    return "<" + tag + " message=\"" + escape(message) + "\">" + body + "</" + tag + ">";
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
