package monty.grader.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Failures that are likely to share a cause.
 *
 * @param cases their ids, the one with the smallest script first
 */
public record Problem(
    String title, @Nullable String rule, @Nullable String hint, List<String> cases) {}
