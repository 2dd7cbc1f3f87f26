package monty.grader.check.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import monty.grader.check.Assignment;
import monty.grader.check.Check;
import monty.grader.check.CheckKind;
import monty.grader.check.FactCollector;
import monty.grader.check.PreparedSubmission;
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
  public static final CheckKind KIND =
      new CheckKind(
          new TaskKind("build", TaskKind.Material.NONE, TaskKind.Needs.PROGRAM, List.of()),
          CheckKind.Scope::hasSources,
          BuildCheck::new);

  private static final String ID = KIND.declared().name();
  private static final Pattern FIRST_ERROR =
      Pattern.compile("([^\\s/:]+:[0-9]+):[0-9]+: (fatal )?error");
  private static final int MAX_NAMES_LENGTH = 120;

  @Override
  public void examine(PreparedSubmission submission, FactCollector facts) {
    Build build = submission.build();
    if (submission.completion().reason() != null || build == null) {
      facts.add(new Tally(ID, 0, 1, null));
      Optional.ofNullable(submission.completion().reason())
          .ifPresent(reason -> facts.add(unbuilt(reason, build)));
    } else if (build.leftOut() != null) {
      String files = Words.clipped(String.join(", ", build.leftOut()), MAX_NAMES_LENGTH);
      giveNoPoints("built only without " + files, spareFiles(files, build.leftOut(), build), facts);
    } else if (!earning().contains(build.level())) {
      giveNoPoints("built only as " + build.level(), looserFlags(build), facts);
    } else {
      facts.add(new Tally(ID, 1, 1, null));
    }
  }

  /** Gives no points for the build of a program that is graded all the same. */
  private void giveNoPoints(String note, Problem problem, FactCollector facts) {
    facts.add(new Tally(ID, 0, 1, note));
    if (!assignment.tasksOf(KIND).isEmpty()) {
      facts.add(problem);
    }
  }

  /** The linker names both definitions, and the one to edit is in the spare file. */
  private static Problem spareFiles(String names, List<String> files, Build build) {
    String anyOfThem = files.stream().map(Pattern::quote).collect(Collectors.joining("|"));
    return problem(
        "The code builds only if you leave out " + names,
        ID,
        build.attempts().stream()
            .filter(attempt -> attempt.rung().equals(build.level()) && !attempt.succeeded())
            .toList(),
        Pattern.compile("(?<![\\w.-])((?:" + anyOfThem + "):[0-9]+):"));
  }

  private Problem looserFlags(Build build) {
    return problem(
        "The code builds only with looser flags than the assignment's",
        ID,
        build.attempts().stream()
            .filter(attempt -> earning().contains(attempt.rung()))
            .filter(attempt -> attempt.errors() > 0 || attempt.rung().equals(Build.OFFICIAL))
            .toList(),
        FIRST_ERROR);
  }

  private Problem unbuilt(String reason, @Nullable Build build) {
    List<String> lost =
        build == null
            ? assignment.tasksNeeding(TaskKind.Needs.PROGRAM, TaskKind.Needs.SOURCES)
            : assignment.tasksNeeding(TaskKind.Needs.PROGRAM);
    String task = lost.contains(ID) || lost.isEmpty() ? ID : lost.get(0);
    return problem(reason, task, build == null ? List.of() : build.attempts(), FIRST_ERROR)
        .charging(Charge.voiding(lost));
  }

  private List<String> earning() {
    return assignment.suite().settings().build().earning();
  }

  /** Shows the last of these attempts, and points at the first place in its log. */
  private static Problem problem(
      String title, String task, List<Build.Attempt> attempts, Pattern place) {
    List<String> lines = new ArrayList<>();
    String at = null;
    if (!attempts.isEmpty()) {
      Build.Attempt last = attempts.get(attempts.size() - 1);
      lines.add("$ " + last.command());
      lines.addAll(last.log().lines().toList());
      at =
          place.matcher(last.log()).results().map(error -> error.group(1)).findFirst().orElse(null);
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
