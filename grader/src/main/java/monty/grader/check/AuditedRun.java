package monty.grader.check;

import monty.grader.execution.Outcome;
import monty.grader.result.CaseResult;

/**
 * A run, with what it left on the heap.
 *
 * @param plain false if the outcome is that of the run under the audit
 */
public record AuditedRun(Outcome outcome, CaseResult.Audit audit, boolean plain) {
  public static AuditedRun of(Outcome outcome) {
    return new AuditedRun(outcome, CaseResult.Audit.NONE, true);
  }
}
