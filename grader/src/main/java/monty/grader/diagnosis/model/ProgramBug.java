package monty.grader.diagnosis.model;

import java.util.Optional;
import java.util.Set;
import monty.grader.language.Opcode;
import monty.grader.result.Behaviour;
import monty.grader.result.Impact;
import monty.grader.result.Problem.Advice;
import monty.grader.text.Keyword;

/** A bug that belongs to no line of a script. A program has at most one with each harm. */
public record ProgramBug(Harm harm, Trial example) implements Bug {
  static final Advice ON_MALLOC =
      new Advice("When malloc fails: Error: malloc failed on stderr, and exit 1.", null);
  private static final String UNSET =
      "malloc does not clear a block. Set every field of a new node, and every local variable.";

  /** What goes wrong. */
  public enum Harm implements Keyword {
    UNINITIALISED,
    CRASH_AT_END,
    MALLOC_FAILURE;

    public boolean isThatOf(Bug bug) {
      return bug instanceof ProgramBug program && program.harm == this;
    }
  }

  @Override
  public String key() {
    return harm.keyword();
  }

  @Override
  public Impact.Kind kind() {
    return harm == Harm.CRASH_AT_END ? Impact.Kind.CRASH_ON_EXIT : Impact.Kind.WRONG_RESULT;
  }

  @Override
  public Set<String> opcodes() {
    return switch (harm) {
      case UNINITIALISED -> Set.of(Opcode.PUSH.word());
      case MALLOC_FAILURE -> Set.of("");
      case CRASH_AT_END -> Set.of();
    };
  }

  @Override
  public String title(BugGroup group) {
    return switch (harm) {
      case UNINITIALISED ->
          "A value may be used before it is set: the script works only if each new block is fresh and zeroed";
      case CRASH_AT_END ->
          "The program " + Phrases.ends(example) + " as it ends, after the last line has run";
      case MALLOC_FAILURE ->
          "When malloc returns NULL, the program "
              + (example.isCutOff()
                  ? Phrases.ends(example)
                  : "does not report \"Error: malloc failed\"");
    };
  }

  @Override
  public Advice advice() {
    return switch (harm) {
      case UNINITIALISED -> new Advice(null, UNSET);
      case MALLOC_FAILURE -> ON_MALLOC;
      case CRASH_AT_END -> Advice.NONE;
    };
  }

  @Override
  public boolean explains(Trial run) {
    return harm == Harm.MALLOC_FAILURE && run.failsMalloc();
  }

  @Override
  public Impact impact(BugGroup group) {
    return harm == Harm.CRASH_AT_END
        ? new Impact(kind(), opcodes(), Optional.of(Behaviour.Shared.EXIT_CODE), true)
        : Bug.super.impact(group);
  }
}
