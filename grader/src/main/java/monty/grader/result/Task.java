package monty.grader.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of the assignment that carries points.
 *
 * @param id the folder of its cases
 * @param opcodes the opcodes that it introduces; {@code #} stands for comments
 */
public record Task(
    String id,
    String title,
    String kind,
    double points,
    boolean mandatory,
    List<String> opcodes,
    @Nullable String hint) {}
