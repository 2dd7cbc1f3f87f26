package monty.grader.result;

import java.util.List;
import monty.grader.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * A part of a task that is earned whole, when all its cases pass.
 *
 * @param cases the patterns of its cases; none if it takes those that no other behaviour does
 * @param shared the kinds of bug that are charged here, whichever opcode shows them
 */
public record Behaviour(
    String name, double weight, List<String> cases, List<Shared> shared, @Nullable String hint) {
  /** What all opcodes have in common. */
  public enum Shared implements Keyword {
    STREAMS,
    EXIT_CODE,
    LINE_NUMBER
  }
}
