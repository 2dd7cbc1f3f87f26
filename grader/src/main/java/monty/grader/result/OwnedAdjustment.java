package monty.grader.result;

import org.jspecify.annotations.Nullable;

/**
 * An adjustment, with the submission that it was last applied to.
 *
 * @param owner null if it has never been applied to one
 */
public record OwnedAdjustment(Adjustment adjustment, @Nullable Student owner) {}
