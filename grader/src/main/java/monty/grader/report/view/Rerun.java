package monty.grader.report.view;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import monty.grader.result.CaseResult;
import monty.grader.result.Problem;

/**
 * Makes the commands that run one case again. They write to a folder of their own, so that the full
 * report stays.
 *
 * @param suite the paths that the user gave, quoted
 * @param options those of the user's that bear on a case, quoted, each after a space
 */
public record Rerun(String launcher, String suite, Path out, String options) {
  private static final String FOLDER = "again";
  private static final String UNTIL_IT_FAILS = " --repeat 50";

  /** A script alone is paired only with the files beside it, so others need their suite. */
  public String of(CaseResult each) {
    String file = each.label().expectedFile() == null ? each.label().file() : null;
    String pattern = each.id().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
    String choice =
        file == null ? suite + " --filter=" + Commands.quote(pattern) : Commands.asArgument(file);
    return command(choice + (each.flaky() ? UNTIL_IT_FAILS : ""));
  }

  /**
   * Names a case that shows this problem and no other, so that it passes once the problem is fixed.
   * Failing that, it names the script that diagnosis has made and {@code saved}.
   */
  public Optional<String> of(Problem problem, SubmissionView view, Optional<String> saved) {
    Set<String> alone = new LinkedHashSet<>(problem.cases());
    view.problemsInWrittenWork().stream()
        .filter(other -> !other.equals(problem))
        .forEach(other -> other.cases().forEach(alone::remove));
    if (alone.isEmpty() && saved.isPresent() && problem.example() != null) {
      return saved.map(this::ofSaved);
    }
    return Stream.concat(alone.stream(), problem.cases().stream())
        .findFirst()
        .map(view.cases()::get)
        .map(this::of);
  }

  /** Takes the path of a script within the output folder. */
  public String ofSaved(String script) {
    return command(Commands.asArgument(out.resolve(script).toString()));
  }

  private String command(String choice) {
    Path apart = out.endsWith(FOLDER) ? out : out.resolve(FOLDER);
    String to = " --out " + Commands.asArgument(apart.toString());
    return launcher + " run " + choice + to + options;
  }
}
