package monty.grader.check;

import java.util.Map;
import java.util.function.IntConsumer;
import monty.grader.result.Build;
import org.jspecify.annotations.Nullable;

/**
 * One submission, as the checks get it.
 *
 * @param files its sources; none for a binary
 * @param program null if there is nothing to run
 * @param unbuilt why there is no program, if there is none
 * @param progress hears how many more cases are done
 */
public record Work(
    Assignment assignment,
    Map<String, byte[]> files,
    @Nullable Build build,
    @Nullable Program program,
    @Nullable String unbuilt,
    IntConsumer progress) {}
