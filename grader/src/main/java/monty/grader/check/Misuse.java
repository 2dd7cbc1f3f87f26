package monty.grader.check;

import java.util.Objects;
import java.util.Optional;
import monty.grader.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong that a program did with memory.
 *
 * @param at where it happened; for a leak, where the block was allocated
 * @param bytes the size of the block
 */
public record Misuse(
    Kind kind, Site at, Optional<Site> allocated, Optional<Site> freed, long bytes) {
  /** The words of {@code guard.c}. */
  public enum Kind implements Keyword {
    LEAK,
    OPEN_FILE,
    DOUBLE_FREE,
    BAD_FREE,
    READ_AFTER_FREE,
    WRITE_AFTER_FREE,
    READ_PAST_END,
    WRITE_PAST_END,
    CRASH
  }

  /**
   * A place in a program.
   *
   * @param function its name, or else the offset
   * @param line {@code file.c:line}, if the program has debug information
   */
  public record Site(String function, @Nullable String line) {
    @Override
    public String toString() {
      return line == null ? function : function + " (" + line + ")";
    }
  }

  public boolean isLeak() {
    return kind == Kind.LEAK || kind == Kind.OPEN_FILE;
  }

  public boolean isInvalidAccess() {
    return !isLeak() && kind != Kind.CRASH;
  }

  /** One line that both reads and writes a freed block has one bug. */
  public String key() {
    return kind.keyword().replaceFirst("read|write", "use")
        + " "
        + Objects.requireNonNullElse(at.line(), at.function());
  }
}
