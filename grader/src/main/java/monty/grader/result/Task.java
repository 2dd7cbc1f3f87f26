package monty.grader.result;

import java.util.List;
import monty.grader.text.Keyword;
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
    Kind kind,
    double points,
    boolean mandatory,
    List<String> opcodes,
    @Nullable String hint) {

  /** How a task's points are earned. */
  public enum Kind implements Keyword {
    CASES,
    BUILD,
    MEMORY,
    ALLOCATION,
    BRAINFUCK
  }
}
