package monty.grader.check;

import java.util.Map;
import monty.grader.build.BuildTools;
import monty.grader.build.Builder;
import monty.grader.execution.Workers;
import monty.grader.result.Build;
import monty.grader.result.Completion;
import org.jspecify.annotations.Nullable;

/**
 * One submission, as the checks get it.
 *
 * @param files its sources; none for a binary
 * @param sources what the build made of them; null if there was no C to build
 * @param program null if there is nothing to run
 * @param completion says why there is no program, if there is none
 */
public record PreparedSubmission(
    Assignment assignment,
    Map<String, byte[]> files,
    @Nullable Sources sources,
    @Nullable Program program,
    Completion completion,
    Workers workers) {
  /** A build, and the means to look further into its files. */
  public record Sources(Builder.Result built, BuildTools tools) {}

  /** Returns it with the cases of every shard. */
  public PreparedSubmission whole() {
    return new PreparedSubmission(assignment.whole(), files, sources, program, completion, workers);
  }

  public @Nullable Build build() {
    return sources == null ? null : sources.built().build();
  }
}
