package monty.grader.check;

import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One submission, as the checks get it.
 *
 * @param files its sources; none for a binary
 * @param program null if there is nothing to run
 * @param progress hears how many more cases are done
 */
public record Work(
    Assignment assignment,
    Map<String, byte[]> files,
    @Nullable Program program,
    IntConsumer progress) {}
