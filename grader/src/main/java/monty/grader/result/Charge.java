package monty.grader.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a problem costs besides the cases that it fails.
 *
 * @param behaviour the one of its task that is lost, although its cases may pass
 * @param voids tasks that earn nothing because of it
 */
public record Charge(@Nullable String behaviour, List<String> voids) {}
