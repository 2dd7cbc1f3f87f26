package monty.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import monty.grader.result.Points;

/** Describes every mutant, so that a reader can see what lies behind a figure. */
final class Listing {
  private Listing() {}

  static List<String> of(Experiment.Result result) {
    List<String> lines = new ArrayList<>();
    result.inherited().forEach(problem -> lines.add("The original has: " + problem.title()));
    result.unbuilt().forEach(each -> lines.add("Does not build: " + each.describe()));
    result.survivors().forEach(each -> lines.add("Survives: " + each.describe()));
    result.mutants().forEach(mutant -> describe(mutant, lines));
    return lines;
  }

  private static void describe(Mutant mutant, List<String> lines) {
    lines.add("");
    lines.add(
        "%s loses %s points, in %d runs and %d ms"
            .formatted(
                mutant.name(),
                Points.format(mutant.pointsLost()),
                mutant.cost().runs(),
                mutant.cost().elapsed().toMillis()));
    if (mutant.scoresMoreForABug()) {
      lines.add("  ! A bug has raised its score");
    }
    mutant.strayTasks().forEach(task -> lines.add("  ! It pays in a stray task: " + task));
    List<Mutant.Told> left = new ArrayList<>(mutant.problems());
    for (Map.Entry<Mutation, List<Mutant.Told>> bug : mutant.problemsByBug().entrySet()) {
      lines.add("  " + bug.getKey().describe());
      bug.getValue().forEach(problem -> lines.add(describe(problem)));
      left.removeAll(bug.getValue());
    }
    if (!left.isEmpty()) {
      lines.add("  Shown by no bug alone:");
      left.forEach(problem -> lines.add(describe(problem)));
    }
  }

  private static String describe(Mutant.Told problem) {
    return "    "
        + problem.title()
        + problem.at().map(at -> " (at " + at + ")").orElse("")
        + (problem.replays()
            ? ""
            : problem.fails() ? " ! The original fails its example too" : " ! Its example passes");
  }
}
