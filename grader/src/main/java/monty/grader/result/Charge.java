package monty.grader.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a problem costs besides the cases that it fails.
 *
 * @param behaviour the one of its task that is lost, although its cases may pass
 * @param voids tasks that earn nothing because of it
 * @param upTo true if it may hide other bugs, so that fixing it may gain less than it costs
 * @param notAttempted true if it is work left out, and no bug
 */
public record Charge(
    @Nullable String behaviour,
    List<String> voids,
    @Nullable Boolean upTo,
    @Nullable Boolean notAttempted) {
  public static final Charge NOT_ATTEMPTED = new Charge(null, List.of(), null, true);
  public static final Charge UP_TO = new Charge(null, List.of(), true, null);

  public static Charge voiding(List<String> tasks) {
    return new Charge(null, tasks, null, null);
  }
}
