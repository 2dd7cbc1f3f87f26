package monty.grader.check;

import monty.grader.execution.Outcome;
import monty.grader.result.Heap;
import org.jspecify.annotations.Nullable;

/**
 * A run, with what it left on the heap.
 *
 * @param notAudited the reason, if it was not fully audited
 * @param plain false if the outcome is that of the run under the audit
 */
public record AuditedRun(
    Outcome outcome, @Nullable Heap heap, @Nullable String notAudited, boolean plain) {
  public static AuditedRun of(Outcome outcome) {
    return new AuditedRun(outcome, null, null, true);
  }
}
