package monty.grader.result;

import org.jspecify.annotations.Nullable;

/** The evidence of a failed case. A Brainfuck case has no Monty script. */
public record Failure(
    Cause cause, @Nullable Script script, Comparison stdout, Comparison stderr, Exit exit) {

  public Failure withCause(Cause other) {
    return new Failure(other, script, stdout, stderr, exit);
  }
}
