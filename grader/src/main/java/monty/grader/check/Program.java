package monty.grader.check;

import java.util.List;
import java.util.Optional;
import monty.grader.execution.Limits;
import monty.grader.suite.Case;

/** Something that runs Monty scripts. Safe to call from many threads. */
public interface Program {

  List<AuditedRun> run(List<Case> cases, Limits limits);

  /** Returns it with no instrument. */
  default Program plain() {
    return this;
  }

  /** Returns it for cases that are likely to crash or to stop early, and so to need no audit. */
  default Program plainFirst() {
    return this;
  }

  /**
   * Returns it with less time for each case's first run. A case that needs more is run no further.
   */
  default Program hurried(Limits firstRun, boolean plainFirst) {
    return (cases, limits) -> run(cases, firstRun);
  }

  /** Returns it without its instrument, if {@link #run} takes an instrumented run for a pass. */
  default Optional<Program> uninstrumented() {
    return Optional.empty();
  }
}
