package monty.grader.run;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.check.Assignment;
import monty.grader.check.Check;
import monty.grader.check.CheckKind;
import monty.grader.check.memory.HeapMode;
import monty.grader.execution.Limits;
import monty.grader.result.Header;
import monty.grader.result.Shard;
import monty.grader.result.Task;
import monty.grader.result.Toolchain;
import monty.grader.suite.Suite;
import monty.grader.suite.SuiteFolder;
import monty.grader.suite.TaskKind;
import monty.grader.text.BadInput;
import monty.grader.text.Digest;
import org.jspecify.annotations.Nullable;

/** What a run will do, with the suite read. */
final class RunPlan {
  final RunOptions options;
  final Assignment assignment;
  final List<Check> checks;
  final List<String> warnings;

  RunPlan(RunOptions options) {
    this.options = options;
    SuiteFolder folder = new SuiteFolder(options.suite(), options.filter(), CheckKinds.OF_TASKS);
    Suite suite = folder.read();
    warnings = folder.warnings();
    CheckKind.Scope scope =
        new CheckKind.Scope(
            options.subject(), options.heap() != HeapMode.OFF, options.selection().isEmpty());
    List<TaskKind> shown =
        CheckKinds.ALL.stream()
            .filter(kind -> kind.shownBy().test(scope))
            .map(CheckKind::declared)
            .toList();
    List<Task> tasks =
        suite.tasks().stream()
            .filter(task -> shown.contains(suite.settings().kindOf(task)))
            .toList();
    if (tasks.stream()
        .allMatch(task -> suite.settings().kindOf(task).material() == TaskKind.Material.NONE)) {
      throw new BadInput(options.suite(), "none of the selected cases applies to this kind of run");
    }
    // A class is sharded by submission, and one program by case.
    Shard part = isClass() ? Shard.WHOLE : options.schedule().shard();
    assignment =
        new Assignment(
            suite, scope, tasks, options.limits().apply(suite.settings().limits()), part);
    checks = CheckKinds.ALL.stream().map(kind -> kind.check().apply(assignment)).toList();
  }

  boolean isClass() {
    return options.subject() == Header.Subject.CLASS;
  }

  /** Digests all but the submission that can change a result. {@code machine} names the tools. */
  String settings(String machine) {
    Limits limits = assignment.limits();
    Digest digest = assignment.suite().addTo(new Digest()).add(GradingRun.version()).add(machine);
    digest.add(
        Stream.of(
                options.subject(),
                options.heap(),
                options.fuzzRuns(),
                limits.cpuMillis(),
                limits.memoryKb(),
                limits.outputBytes())
            .map(String::valueOf)
            .collect(Collectors.joining(" ")));
    checks.forEach(check -> check.addTo(digest));
    return digest.finish();
  }

  Header header(
      @Nullable Toolchain toolchain,
      String settings,
      String inputs,
      int submissions,
      double failUnder) {
    Header.Selection selection =
        new Header.Selection(
            assignment.suite().settings().title(),
            options.suite().toString(),
            options.selection().isEmpty() ? null : options.selection(),
            assignment.tasks(),
            isClass() ? AssignmentMatcher.sample(assignment.suite()) : null);
    return new Header(
        selection,
        options.subject(),
        toolchain,
        new Header.Digests(settings, inputs),
        options.schedule().shard(),
        submissions,
        failUnder,
        null);
  }
}
