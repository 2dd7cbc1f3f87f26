package monty.grader.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A part of the assignment that carries points.
 *
 * @param id the folder of its cases
 * @param bonus whether it adds to the points earned, and not to those possible
 * @param opcodes the opcodes that it introduces; {@code #} stands for comments
 * @param behaviours null if its cases share the points equally
 * @param bugsToZero for memory, how many bugs cost all its points; null if it counts clean cases
 */
@RecordBuilder
public record Task(
    String id,
    String title,
    String kind,
    double points,
    boolean mandatory,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean bonus,
    List<String> opcodes,
    @Nullable String hint,
    @Nullable List<Behaviour> behaviours,
    @Nullable Integer bugsToZero)
    implements TaskBuilder.With {
  /** Returns a mandatory one that has only its points. */
  public static Task plain(String id, String title, String kind, double points) {
    return new Task(id, title, kind, points, true, false, List.of(), null, null, null);
  }

  /** Returns the highest score that these tasks can give, which only a bonus takes over 100. */
  public static double ceilingOf(List<Task> tasks) {
    double all = tasks.stream().mapToDouble(Task::points).sum();
    double usual = tasks.stream().filter(task -> !task.bonus).mapToDouble(Task::points).sum();
    return new Points(all, usual).percent();
  }

  public List<Behaviour> behavioursOrNone() {
    return behaviours == null ? List.of() : behaviours;
  }

  /** Returns the one that takes the cases which none names: the first without any, or the first. */
  public Optional<Behaviour> mainBehaviour() {
    return behavioursOrNone().stream()
        .filter(each -> each.cases().isEmpty())
        .findFirst()
        .or(() -> behavioursOrNone().stream().findFirst());
  }

  public Task with(List<Behaviour> fewer) {
    return withBehaviours(fewer.isEmpty() ? null : fewer);
  }
}
