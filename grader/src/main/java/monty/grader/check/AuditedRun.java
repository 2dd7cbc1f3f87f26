package monty.grader.check;

import monty.grader.execution.Outcome;
import monty.grader.result.CaseResult;
import org.jspecify.annotations.Nullable;

/**
 * A run, with what it left on the heap.
 *
 * @param plain false if the outcome is that of the run under the audit
 * @param failedUnderAudit an audited run that failed or was cut short, if the plain run passed
 */
public record AuditedRun(
    Outcome outcome, CaseResult.Audit audit, boolean plain, @Nullable Outcome failedUnderAudit) {
  public static AuditedRun of(Outcome outcome) {
    return new AuditedRun(outcome, CaseResult.Audit.NONE, true, null);
  }
}
