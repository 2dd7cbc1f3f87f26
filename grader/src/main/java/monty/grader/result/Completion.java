package monty.grader.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import monty.grader.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * How far the grading of a submission got.
 *
 * @param reason why it was not graded, if it was not
 * @param unread whether its files could not be opened, so that its score is no grade
 */
public record Completion(
    Status status,
    @Nullable String reason,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean unread) {
  public static final Completion GRADED = new Completion(Status.GRADED, null, false);

  public static Completion unbuilt(String reason) {
    return new Completion(Status.BUILD_FAILED, reason, false);
  }

  public static Completion refused(Refusal refusal) {
    return new Completion(
        Status.BUILD_FAILED, "The submission was refused: " + refusal.reason() + ".", true);
  }

  public static Completion error(String reason) {
    return new Completion(Status.ERROR, reason, false);
  }
}
