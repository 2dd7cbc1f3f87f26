package monty.grader.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a submission's sources were compiled.
 *
 * @param level {@code official}, the name of a looser rung, or {@code failed}
 * @param folder where in the submission the sources were found
 * @param leftOut the C files beside the others that had to be left out, if any
 * @param attempts the commands tried, in order
 */
public record Build(
    String level, String folder, @Nullable List<String> leftOut, List<Attempt> attempts) {
  public static final String OFFICIAL = "official";
  public static final String FAILED = "failed";

  /**
   * One command.
   *
   * @param log the start of what it printed
   * @param errors how many errors it printed in all
   */
  public record Attempt(String rung, String command, boolean succeeded, String log, int errors) {}
}
