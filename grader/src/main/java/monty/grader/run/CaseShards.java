package monty.grader.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import monty.grader.check.memory.MemoryCheck;
import monty.grader.result.CaseResult;
import monty.grader.result.Facts;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Trace;

/** Joins the results of one program whose cases were divided among shards. */
public final class CaseShards {
  private CaseShards() {}

  public static Facts join(List<SubmissionResult> parts) {
    List<CaseResult> cases =
        parts.stream()
            .flatMap(part -> part.cases().stream())
            .sorted(Comparator.comparing(CaseResult::id))
            .toList();
    // Each shard traced its own first leak and crash. A single run has only the first of all.
    List<Trace> traces =
        MemoryCheck.toTrace(cases).stream()
            .flatMap(
                i ->
                    parts.stream()
                        .flatMap(part -> part.traces().stream())
                        .filter(trace -> trace.caseId().equals(cases.get(i).id())))
            .toList();
    SubmissionResult worst = Collections.max(parts, Comparator.comparing(SubmissionResult::status));
    return new Facts(
        worst.status(),
        worst.reason(),
        worst.build(),
        cases,
        traces,
        parts.stream().flatMap(part -> part.findings().stream()).toList());
  }
}
