package monty.grader.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import monty.grader.result.Backtrace;
import monty.grader.text.Keyword;
import monty.grader.text.Words;

/**
 * Something wrong that a program did with memory.
 *
 * @param at where it happened; for a leak, where the block was allocated
 * @param bytes the size of the block
 * @param blocks for a leak, how many of those allocated there were never freed
 */
public record Misuse(
    Kind kind, Site at, Optional<Site> allocated, Optional<Site> freed, long bytes, int blocks) {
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

  public boolean isLeak() {
    return kind == Kind.LEAK || kind == Kind.OPEN_FILE;
  }

  public boolean isInvalidFree() {
    return kind == Kind.DOUBLE_FREE || kind == Kind.BAD_FREE;
  }

  public boolean isInvalidAccess() {
    return !isLeak() && kind != Kind.CRASH;
  }

  /** Says where each thing happened. {@code placed} leaves out what the problem's place says. */
  public List<String> describe(boolean placed) {
    List<String> lines = new ArrayList<>();
    switch (kind) {
      case LEAK -> lines.add(whatLeaked() + ". It was allocated in " + at + ".");
      case OPEN_FILE -> lines.add(whatLeaked() + ". It was opened in " + at + ".");
      default -> {
        if (!placed) {
          lines.add((kind == Kind.CRASH ? "It crashes in " : "It happens in ") + at + ".");
        }
        String block = "The block, of " + Words.count(bytes, "byte") + ",";
        allocated.ifPresent(site -> lines.add(block + " was allocated in " + site + "."));
        freed.ifPresent(site -> lines.add("It had been freed in " + site + "."));
      }
    }
    return lines;
  }

  /** {@code signal} is the one that ended the run, if it is a crash. */
  public Backtrace backtrace(String caseId, String signal) {
    String what =
        kind == Kind.CRASH ? "Killed by " + signal : isLeak() ? whatLeaked() : kind.keyword();
    return new Backtrace(caseId, what, List.of(at.toString()));
  }

  private String whatLeaked() {
    return kind == Kind.OPEN_FILE
        ? "A FILE was never closed"
        : "A block of " + Words.count(bytes, "byte") + " was never freed";
  }

  /** One line that both reads and writes a freed block has one bug. */
  public String key() {
    return kind.keyword().replaceFirst("read|write", "use")
        + " "
        + Objects.requireNonNullElse(at.line(), at.function());
  }
}
