package monty.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import monty.grader.cli.Console.Style;
import monty.grader.output.OutputFolder;
import monty.grader.report.view.PlainText;
import monty.grader.report.view.RunView;
import monty.grader.result.CaseResult;
import monty.grader.result.Excerpt;
import monty.grader.result.Failure;
import monty.grader.result.Header;
import monty.grader.result.Script;
import monty.grader.result.TestResult;
import monty.grader.suite.SuiteFolder;
import monty.grader.text.SavedText;
import monty.grader.text.Words;

/** Prints failed cases, each with its path and its diff. */
final class CasePrinter {
  private static final int MAX_CASES = 10;
  private static final PlainText.Room WHOLE = new PlainText.Room(2000, 2000, 2);

  private CasePrinter() {}

  static void print(Console console, RunView run) {
    List<TestResult> failures = run.failures();
    for (TestResult test : failures.subList(0, Math.min(MAX_CASES, failures.size()))) {
      CaseResult each = Objects.requireNonNull(test.testCase());
      console.line("");
      console.line(
          test.fails() ? Style.BAD : Style.BOLD,
          (test.fails() ? "FAIL " : "note ") + run.titleOf(test));
      console.details(console.wrapped(test.message(), Console.INDENT.length()));
      if (each.failure() != null) {
        console.details(
            run.header().ranOneScript()
                ? PlainText.of(withWholeScript(each.failure(), run.header()), WHOLE)
                : PlainText.of(each.failure()));
      }
      PlainText.notesOf(each, run.header())
          .forEach(note -> console.details(console.wrapped(note, Console.INDENT.length())));
      if (!run.header().ranOneScript()) {
        console.details(List.of("Again: " + run.rerun().of(each)));
      }
    }
    if (failures.size() > MAX_CASES) {
      console.line("");
      String more = Words.count(failures.size() - MAX_CASES, "more case");
      Path page = run.rerun().out().resolve(OutputFolder.INDEX);
      console.line("... and " + more + ", each with its diff in " + page);
    }
  }

  /** A report keeps only a part of a long script. */
  private static Failure withWholeScript(Failure failure, Header header) {
    Script kept = failure.script();
    Path file = Path.of(header.suite());
    if (kept == null || !kept.source().cut() || !SuiteFolder.isScript(file)) {
      return failure;
    }
    byte[] bytes = SavedText.clean(SavedText.readAtMost(file, 64));
    Excerpt all = new Excerpt(new String(bytes, UTF_8), null, 0, 1, bytes.length);
    return failure.withScript(kept.withSource(all));
  }
}
