package monty.grader.check;

import monty.grader.execution.Outcome;
import monty.grader.result.Heap;
import org.jspecify.annotations.Nullable;

/** A run, with what it left on the heap, and the reason if it was not fully audited. */
public record AuditedRun(Outcome outcome, @Nullable Heap heap, @Nullable String notAudited) {
  public static AuditedRun of(Outcome outcome) {
    return new AuditedRun(outcome, null, null);
  }
}
