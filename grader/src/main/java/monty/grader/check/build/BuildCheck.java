package monty.grader.check.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import monty.grader.check.Assignment;
import monty.grader.check.Check;
import monty.grader.check.Kind;
import monty.grader.check.Notes;
import monty.grader.check.Work;
import monty.grader.result.Build;
import monty.grader.result.Charge;
import monty.grader.result.Problem;
import monty.grader.result.Tally;
import monty.grader.suite.TaskKind;
import monty.grader.text.Digest;
import monty.grader.text.Words;
import org.jspecify.annotations.Nullable;

/** Judges the build, which has been made by now. */
public record BuildCheck(Assignment assignment) implements Check {
  public static final Kind KIND =
      new Kind(
          new TaskKind("build", TaskKind.Material.NONE, TaskKind.Needs.PROGRAM, List.of()),
          Kind.Scope::hasSources,
          BuildCheck::new);

  private static final String ID = KIND.declared().name();
  private static final Pattern FIRST_ERROR =
      Pattern.compile("([^\\s/:]+:[0-9]+):([0-9]+: (fatal )?error| multiple definition)");
  private static final int MAX_NAMES_LENGTH = 120;

  @Override
  public void examine(Work work, Notes notes) {
    Build build = work.build();
    if (work.unbuilt() != null || build == null) {
      notes.add(new Tally(ID, 0, 1, null));
      Optional.ofNullable(work.unbuilt()).ifPresent(reason -> notes.add(unbuilt(reason, build)));
    } else if (build.leftOut() != null) {
      String files = Words.clipped(String.join(", ", build.leftOut()), MAX_NAMES_LENGTH);
      withhold(
          "built only without " + files,
          "The code builds only if you leave out " + files,
          attempt -> attempt.rung().equals(build.level()) && !attempt.succeeded(),
          build,
          notes);
    } else if (!earning().contains(build.level())) {
      withhold(
          "built only as " + build.level(),
          "The code builds only with looser flags than the assignment's",
          attempt ->
              earning().contains(attempt.rung())
                  && (attempt.errors() > 0 || attempt.rung().equals(Build.OFFICIAL)),
          build,
          notes);
    } else {
      notes.add(new Tally(ID, 1, 1, null));
    }
  }

  /** Gives no points for a program that is graded all the same, and shows the attempt to mend. */
  private void withhold(
      String note, String title, Predicate<Build.Attempt> telling, Build build, Notes notes) {
    notes.add(new Tally(ID, 0, 1, note));
    if (!assignment.tasksOf(KIND).isEmpty()) {
      notes.add(problem(title, ID, build.attempts().stream().filter(telling).toList()));
    }
  }

  private Problem unbuilt(String reason, @Nullable Build build) {
    List<String> lost =
        build == null
            ? assignment.tasksNeeding(TaskKind.Needs.PROGRAM, TaskKind.Needs.SOURCES)
            : assignment.tasksNeeding(TaskKind.Needs.PROGRAM);
    String task = lost.contains(ID) || lost.isEmpty() ? ID : lost.get(0);
    return problem(reason, task, build == null ? List.of() : build.attempts())
        .charging(Charge.voiding(lost));
  }

  private List<String> earning() {
    return assignment.suite().settings().build().earning();
  }

  /** Shows the last of these attempts. */
  private static Problem problem(String title, String task, List<Build.Attempt> attempts) {
    List<String> lines = new ArrayList<>();
    String at = null;
    if (!attempts.isEmpty()) {
      Build.Attempt last = attempts.get(attempts.size() - 1);
      lines.add("$ " + last.command());
      lines.addAll(last.log().lines().toList());
      at =
          FIRST_ERROR
              .matcher(last.log())
              .results()
              .map(error -> error.group(1))
              .findFirst()
              .orElse(null);
    }
    return Problem.of(ID, title, task, at, lines);
  }

  @Override
  public void addTo(Digest settings) {
    if (assignment.scope().hasSources()) {
      settings.add(assignment.suite().settings().build().toString());
    }
  }
}
