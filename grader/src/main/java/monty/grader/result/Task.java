package monty.grader.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of the assignment that carries points.
 *
 * @param id the folder of its cases
 * @param opcodes the opcodes that it introduces; {@code #} stands for comments
 * @param behaviours null if its cases share the points equally
 */
public record Task(
    String id,
    String title,
    String kind,
    double points,
    boolean mandatory,
    List<String> opcodes,
    @Nullable String hint,
    @Nullable List<Behaviour> behaviours) {
  public List<Behaviour> behavioursOrNone() {
    return behaviours == null ? List.of() : behaviours;
  }

  public Task with(List<Behaviour> fewer) {
    return new Task(
        id, title, kind, points, mandatory, opcodes, hint, fewer.isEmpty() ? null : fewer);
  }
}
