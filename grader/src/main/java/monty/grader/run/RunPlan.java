package monty.grader.run;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import monty.grader.check.Assignment;
import monty.grader.check.Check;
import monty.grader.check.CheckKind;
import monty.grader.check.cases.SuiteReview;
import monty.grader.check.memory.HeapMode;
import monty.grader.execution.Limits;
import monty.grader.execution.Sandbox;
import monty.grader.result.Header;
import monty.grader.result.Shard;
import monty.grader.result.Task;
import monty.grader.suite.BuildRules;
import monty.grader.suite.Case;
import monty.grader.suite.Suite;
import monty.grader.suite.TaskKind;
import monty.grader.text.BadInput;
import monty.grader.text.Digest;
import monty.grader.text.Warnings;
import org.jspecify.annotations.Nullable;

/** What a run will do, with the suite read. */
public final class RunPlan {
  public final RunOptions options;
  public final Assignment assignment;
  public final List<Check> checks;

  final List<Check> checksOfRuns;
  final List<Check> checksOfSources;

  private final Map<String, String> doubts = new TreeMap<>();

  private RunPlan(RunOptions options, Assignment assignment) {
    this.options = options;
    this.assignment = assignment;
    checksOfRuns = CheckKinds.OF_RUNS.stream().map(kind -> kind.check().apply(assignment)).toList();
    checksOfSources =
        CheckKinds.OF_SOURCES.stream().map(kind -> kind.check().apply(assignment)).toList();
    checks = Stream.concat(checksOfRuns.stream(), checksOfSources.stream()).toList();
  }

  /** Takes the tasks that this kind of run can show, and this part of their cases. */
  public static RunPlan select(Suite suite, RunOptions options, Shard part) {
    CheckKind.Scope scope =
        new CheckKind.Scope(
            options.subject(), options.running().heap() != HeapMode.OFF, suite.filter().isEmpty());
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
      throw new BadInput(suite.name() + ": none of the selected cases applies to this kind of run");
    }
    Limits limits = options.running().limits().apply(suite.settings().limits());
    return new RunPlan(
        options, new Assignment(suite, scope, tasks, limits, options.running().repeat(), part));
  }

  public static String version() {
    return Objects.requireNonNullElse(
        RunPlan.class.getPackage().getImplementationVersion(), "unreleased");
  }

  /** Checks the suite against the reference, for the header, and returns warnings. */
  List<String> review() {
    doubts.putAll(SuiteReview.doubts(assignment));
    Warnings warnings = new Warnings();
    doubts.forEach((id, doubt) -> warnings.add(doubt, id + ": " + doubt));
    // The pages show the rest, and a doubt quotes the expected output.
    assignment.allCases().stream().filter(Case::hidden).map(Case::id).forEach(doubts::remove);
    return warnings.messages();
  }

  RunEnvironment environment(Sandbox sandbox) {
    RunOptions.Running running = options.running();
    return RunEnvironment.of(
        sandbox, running.heap(), running.variables(), options.schedule().jobs());
  }

  public BuildRules buildRules() {
    return assignment.suite().settings().build();
  }

  /** Digests all but the submission that can change a result. {@code machine} names the tools. */
  public String settings(String machine) {
    Limits limits = assignment.limits();
    Digest digest = assignment.suite().addTo(new Digest()).add(version()).add(machine);
    RunOptions.Running running = options.running();
    String kind = options.subject() + " " + running.heap() + " " + running.fuzzRuns();
    String bounds = limits.cpuMillis() + " " + limits.memoryKb() + " " + limits.outputBytes();
    digest.add(kind + " " + bounds);
    // An option adds nothing unless it is used, so that saved results stay current.
    if (options.passRule().strict()) {
      digest.add("strict");
    }
    if (assignment.repeat() > 1) {
      digest.add("repeat " + assignment.repeat());
    }
    options.running().variables().forEach((name, value) -> digest.add(name).add(value));
    checks.forEach(check -> check.addTo(digest));
    return digest.finish();
  }

  public Header header(Subject.Setup setup, int submissions, @Nullable List<String> caseSample) {
    Suite suite = assignment.suite();
    Header.Selection selection =
        new Header.Selection(
            suite.settings().title(),
            suite.name(),
            suite.filter().isEmpty() ? null : suite.filter(),
            assignment.tasks(),
            caseSample,
            suite.settings().tasks().isEmpty(),
            doubts.isEmpty() ? null : doubts);
    return new Header(
        selection,
        options.subject(),
        setup.toolchain(),
        new Header.Digests(settings(setup.machine()), setup.inputs()),
        options.schedule().shard(),
        submissions,
        options.passRule(),
        null,
        null,
        null,
        null);
  }
}
