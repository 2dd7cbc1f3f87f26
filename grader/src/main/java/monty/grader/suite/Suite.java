package monty.grader.suite;

import java.nio.file.Path;
import java.util.List;
import monty.grader.result.Task;
import monty.grader.text.Digest;

/**
 * A suite that has been read.
 *
 * @param tasks those that the selected cases belong to, declared or not
 * @param cases in the order of their ids
 * @param name its path as it was given; for several paths, the folder that holds them
 * @param filter what chose its cases; empty if it is whole
 */
public record Suite(
    Path root,
    SuiteSettings settings,
    List<Task> tasks,
    List<Case> cases,
    String name,
    List<String> filter) {
  /** Adds all that can change a result, and nothing that depends on where the suite lies. */
  public Digest addTo(Digest digest) {
    if (!settings.excuse()) {
      digest.add("excuse: false");
    }
    for (Task task : tasks) {
      // A key adds nothing unless it is used, so that saved results stay current.
      digest.add(task.toString().replace(" bonus=false,", ""));
    }
    for (Case each : cases) {
      digest.add(each.id()).add(each.advisory() + " " + each.hidden() + " " + each.untimed());
      if (each.expectedFailure()) {
        digest.add("expected failure");
      }
      digest.add(String.join("\n", each.arguments())).add(each.files());
      Expected expected = each.expected();
      if (expected != null) {
        digest.add(expected.stdout()).add(expected.stderr()).add("exit " + expected.exitCode());
        expected.asSaved().forEach(saved -> digest.add(saved.stdout()).add(saved.stderr()));
      }
    }
    return digest;
  }

  public boolean hasBehaviours() {
    return settings.tasks().stream().anyMatch(task -> task.behaviours() != null);
  }
}
