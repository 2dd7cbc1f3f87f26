package monty.grader.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import monty.grader.check.memory.HeapMode;
import monty.grader.execution.Limits;
import monty.grader.result.Header;
import monty.grader.result.Shard;
import monty.grader.suite.Glob;
import monty.grader.suite.Suite;
import monty.grader.suite.SuiteFolder;
import monty.grader.suite.SuiteSettings;

/**
 * What a run has been asked to grade, and how.
 *
 * @param limits changes the suite's own
 */
public record RunOptions(
    Path suite,
    List<Glob> filter,
    Header.Subject subject,
    Path out,
    HeapMode heap,
    Function<SuiteSettings.CaseLimits, Limits> limits,
    int fuzzRuns,
    double failUnder,
    Schedule schedule) {
  /** Reads the cases that were asked for. */
  public Suite discover(RunListener listener) {
    SuiteFolder folder = new SuiteFolder(suite, filter, CheckKinds.OF_TASKS);
    Suite found = folder.read();
    listener.warnings(folder.warnings());
    return found;
  }

  /** Returns the patterns or the script that were asked for, or nothing for a whole suite. */
  List<String> selection() {
    return SuiteFolder.isScript(suite)
        ? List.of(String.valueOf(suite.getFileName()))
        : filter.stream().map(Glob::toString).toList();
  }

  /** How the work is divided, which changes no result. */
  public record Schedule(Shard shard, int jobs, boolean resume) {}
}
