package monty.grader.check;

import java.util.List;
import java.util.Optional;
import monty.grader.execution.Limits;
import monty.grader.suite.Case;

/** Something that runs Monty scripts. Safe to call from as many threads as it has lanes. */
public interface Program {
  int lanes();

  List<AuditedRun> run(List<Case> cases, Limits limits);

  /** Returns it without its instrument, if {@link #run} takes an instrumented run for a pass. */
  default Optional<Program> uninstrumented() {
    return Optional.empty();
  }
}
