package monty.grader.check;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One time that a block ran, and the call that it ran within. */
public final class Hit {
  private final Block block;
  private final @Nullable Hit caller;

  public Hit(Block block, @Nullable Hit caller) {
    this.block = block;
    this.caller = caller;
  }

  public Block block() {
    return block;
  }

  public Optional<Hit> caller() {
    return Optional.ofNullable(caller);
  }

  /** Returns the hit that follows this one in a run, as it calls, returns or goes on. */
  public Hit then(Block next) {
    if (next.offset() == next.entry()) {
      return new Hit(next, this);
    }
    Hit frame = stack().filter(hit -> hit.block.entry() == next.entry()).findFirst().orElse(this);
    return new Hit(next, frame.caller);
  }

  /** Whether it ran within a call that this block's function made. */
  public boolean isCalledFrom(Block function) {
    return stack().skip(1).anyMatch(frame -> frame.block.entry() == function.entry());
  }

  /** Returns it and its callers, the innermost first. */
  public Stream<Hit> stack() {
    return Stream.iterate(this, Objects::nonNull, hit -> hit.caller);
  }
}
