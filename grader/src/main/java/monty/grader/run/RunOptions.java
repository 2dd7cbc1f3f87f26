package monty.grader.run;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import monty.grader.check.memory.HeapMode;
import monty.grader.execution.Limits;
import monty.grader.result.Header;
import monty.grader.result.PassRule;
import monty.grader.result.Shard;
import monty.grader.suite.Selection;
import monty.grader.suite.Suite;
import monty.grader.suite.SuiteFolder;
import monty.grader.suite.SuiteSettings;

/** What a run has been asked to test, and how. */
public record RunOptions(
    Selection selection,
    Header.Subject subject,
    Path out,
    Running running,
    PassRule passRule,
    Schedule schedule) {
  /** Reads the cases that were asked for. */
  public Suite discover(RunListener listener) {
    SuiteFolder folder = new SuiteFolder(selection, CheckKinds.OF_TASKS);
    Suite found = folder.read(passRule.strict());
    listener.warnings(folder.warnings());
    return found;
  }

  /**
   * How each program is run.
   *
   * @param limits changes the suite's own
   * @param variables added to its environment
   * @param repeat how many times each case is run
   */
  public record Running(
      HeapMode heap,
      Function<SuiteSettings.CaseLimits, Limits> limits,
      Map<String, String> variables,
      int repeat,
      int fuzzRuns) {}

  /** How the work is divided, which changes no result. */
  public record Schedule(Shard shard, int jobs, boolean resume) {}
}
