package monty.grader.check;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.execution.Limits;
import monty.grader.result.Shard;
import monty.grader.result.Task;
import monty.grader.suite.Case;
import monty.grader.suite.Suite;
import monty.grader.suite.TaskKind;

/**
 * What every submission of a run is put through.
 *
 * @param tasks those that this run can show
 * @param repeat how many times each case is run
 * @param part the share of the cases that this run takes
 */
public record Assignment(
    Suite suite, CheckKind.Scope scope, List<Task> tasks, Limits limits, int repeat, Shard part) {
  /** Returns this shard's cases. */
  public List<Case> cases() {
    return part.select(allCases());
  }

  /** Returns the ids of this shard's cases, with those that are files and not scripts. */
  public List<String> caseIds() {
    List<String> files =
        tasks.stream()
            .filter(task -> suite.settings().kindOf(task).material() == TaskKind.Material.FILE)
            .map(Task::id)
            .toList();
    return Stream.concat(cases().stream().map(Case::id), part.select(files).stream()).toList();
  }

  /** Returns those of every shard. */
  public List<Case> allCases() {
    Set<String> ids = tasks.stream().map(Task::id).collect(Collectors.toSet());
    return suite.cases().stream().filter(each -> ids.contains(each.task())).toList();
  }

  public boolean isWhole() {
    return part.count() == 1;
  }

  public List<Task> tasksOf(CheckKind kind) {
    return tasks.stream().filter(task -> task.kind().equals(kind.declared().name())).toList();
  }

  public Task taskOf(Case testCase) {
    return tasks.stream()
        .filter(task -> task.id().equals(testCase.task()))
        .findFirst()
        .orElseThrow();
  }

  public Assignment whole() {
    return new Assignment(suite, scope, tasks, limits, repeat, Shard.WHOLE);
  }

  /** Returns the ids of the tasks that need any of these. */
  public List<String> tasksNeeding(TaskKind.Needs... needs) {
    return tasks.stream()
        .filter(task -> List.of(needs).contains(suite.settings().kindOf(task).needs()))
        .map(Task::id)
        .toList();
  }
}
