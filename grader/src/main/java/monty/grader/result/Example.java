package monty.grader.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The run that shows a problem.
 *
 * @param stack the values before the blamed line, in words
 * @param notes further lines for the student
 */
public record Example(@Nullable Failure failure, @Nullable String stack, List<String> notes) {}
