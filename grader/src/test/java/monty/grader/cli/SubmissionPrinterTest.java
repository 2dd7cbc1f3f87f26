package monty.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import monty.grader.check.AuditedRun;
import monty.grader.check.cases.Verdicts;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.report.view.Changes;
import monty.grader.report.view.Rerun;
import monty.grader.report.view.RunView;
import monty.grader.report.view.SubmissionView;
import monty.grader.result.Completion;
import monty.grader.result.Example;
import monty.grader.result.Facts;
import monty.grader.result.Failure;
import monty.grader.result.Header;
import monty.grader.result.PassRule;
import monty.grader.result.Problem;
import monty.grader.result.Shard;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Task;
import monty.grader.suite.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmissionPrinterTest {
  private static final Task TASK = Task.plain("t", "Task", "cases", 1);

  /** Prints one problem, and returns the lines from its title on. */
  private static List<String> printed(int scriptLines, int notes) {
    Case testCase = Case.of(("push 1\n".repeat(scriptLines) + "pall\n").getBytes(UTF_8));
    Outcome silence = Outcome.of(Ending.EXITED, 0, 0, new byte[0], new byte[0]);
    Failure failure =
        Verdicts.judge(testCase, AuditedRun.of(silence), Limits.TRIAL, false).failure();
    Example example = new Example(failure, "1", Collections.nCopies(notes, "A note."));
    Problem problem = Problem.shown("p", "The title", testCase.script(), example, List.of("t/a"));
    SubmissionResult result =
        SubmissionResult.of(
            Student.named("ada"),
            Facts.ofCases(Completion.GRADED, null, List.of()),
            List.of(),
            List.of(problem));
    Header header =
        new Header(
            new Header.Selection("Monty", "suite", null, List.of(TASK), null, false, null),
            Header.Subject.SOURCE,
            null,
            new Header.Digests("", ""),
            Shard.WHOLE,
            1,
            PassRule.USUAL,
            null,
            null,
            null,
            null);
    Rerun rerun = new Rerun("grader", "suite", Path.of("reports"), "");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console console = new Console(out, out);

    new SubmissionPrinter(
            console, new RunView(header, new SubmissionView(result), new Changes(), rerun))
        .print();

    console.flush();
    return out.toString(UTF_8)
        .lines()
        .dropWhile(line -> !line.startsWith("The title"))
        .map(String::strip)
        .toList();
  }

  @Test
  void aSmallProblemIsShownWhole() {
    assertThat(printed(1, 1))
        .contains("A note.", "1 | push 1", "- 1", "Stack before the marked line: 1", "Cases: t/a");
  }

  @Test
  void aLargeOneLosesItsAsidesAndKeepsItsScriptAndItsDiff() {
    assertThat(printed(30, 1))
        .contains("A note.", "> 31 | pall", "- 1")
        .doesNotContain("Cases: t/a", "... The report has the rest.");
  }

  @Test
  void whatCannotFitIsCutAndSaysSo() {
    assertThat(printed(30, 40)).contains("... The report has the rest.");
  }

  /** The report's path and the prompt take the last two of 24 rows. */
  @ParameterizedTest
  @CsvSource({"1, 0", "8, 0", "30, 0", "30, 6", "30, 40"})
  void theTitleAndTheScoreFitOneScreen(int scriptLines, int notes) {
    assertThat(printed(scriptLines, notes))
        .hasSizeBetween(5, 22)
        .last()
        .asString()
        .startsWith("Score");
  }
}
