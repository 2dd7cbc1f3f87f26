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
      return attribute("tests", tests)
          + attribute("failures", counts.getOrDefault(Kind.FAILURE, 0))
          + attribute("errors", counts.getOrDefault(Kind.ERROR, 0))
          + attribute("skipped", counts.getOrDefault(Kind.SKIPPED, 0))
          + attribute("time", BigDecimal.valueOf(millis, 3));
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
    String source = submission.student().source();
    Tally tally = new Tally();
    StringBuilder tests = new StringBuilder();
    Set<String> shownProblems = new HashSet<>();
    int hidden = 0;
    for (TestResult test : testsOf(submission)) {
      CaseResult each = test.testCase();
      int millis = each == null ? 0 : each.timeMs();
      tally.count(test.kind(), millis);
      total.count(test.kind(), millis);
      boolean isHidden = each != null && each.hidden();
      CaseResult visible = isHidden ? null : each;
      String attributes =
          attribute("classname", source)
              + attribute("name", isHidden ? "hidden case " + ++hidden : test.name())
              + attribute("file", visible == null ? null : visible.label().file())
              + attribute("time", BigDecimal.valueOf(millis, 3));
      tests.append(testCase(attributes, test, detailsOf(test, visible, shownProblems)));
    }
    body.write(testSuite(source, tally, tests.toString()).getBytes(UTF_8));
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

  /** Returns a whole file for a run that could not start. */
  public static byte[] ofError(String reason) {
    Tally one = new Tally();
    one.count(Kind.ERROR, 0);
    String attributes = attribute("classname", "grader") + attribute("name", "(start)");
    String test =
        testCase(attributes, new TestResult("", Kind.ERROR, reason, null), escape(reason));
    String all = element("testsuites", one.attributes(), "\n" + testSuite("grader", one, test));
    return (PROLOGUE + all + "\n").getBytes(UTF_8);
  }

  private List<TestResult> testsOf(SubmissionResult submission) {
    int students = header.submissionCount();
    if (students <= 1 || (long) students * submission.cases().size() <= MAX_CLASS_TESTS) {
      return header.passRule().testsOf(submission);
    }
    Kind graded = header.passRule().fails(submission) ? Kind.FAILURE : Kind.PASSED;
    Kind kind = submission.status() == Status.ERROR ? Kind.ERROR : graded;
    return List.of(new TestResult("score", kind, Points.format(submission.score()) + "%", null));
  }

  /** Returns escaped text. GitLab shows only that, so the cause is there too. */
  private String detailsOf(TestResult test, @Nullable CaseResult visible, Set<String> shown) {
    List<String> lines = new ArrayList<>(test.fails() ? List.of(test.message()) : List.of());
    if (visible != null && detailBudget > 0) {
      lines.addAll(PlainText.notesOf(visible, header));
      String problem = diffs == Diffs.OF_EACH_CASE ? null : visible.explainedBy();
      if (test.fails() && visible.failure() != null && (problem == null || shown.add(problem))) {
        lines.addAll(PlainText.of(visible.failure()));
      }
    }
    String text = lines.stream().map(JunitReport::escape).collect(Collectors.joining("\n"));
    detailBudget -= text.length();
    return text;
  }

  private static String testSuite(String name, Tally tally, String tests) {
    return element("testsuite", attribute("name", name) + tally.attributes(), "\n" + tests) + "\n";
  }

  private static String testCase(String attributes, TestResult test, String details) {
    if (test.kind() == Kind.PASSED && details.isEmpty()) {
      return "<testcase" + attributes + "/>\n";
    }
    String result =
        test.kind() == Kind.PASSED
            ? element("system-out", "", details)
            : element(test.kind().keyword(), attribute("message", test.message()), details);
    return element("testcase", attributes, result) + "\n";
  }

  private static String element(String tag, String attributes, String content) {
    return "<" + tag + attributes + ">" + content + "</" + tag + ">";
  }

  /** Leaves out one that has no value. */
  private static String attribute(String name, @Nullable Object value) {
    return value == null ? "" : " " + name + "=\"" + escape(value.toString()) + "\"";
  }

  private static String escape(String text) {
    return Visible.line(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
