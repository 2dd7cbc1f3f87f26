package monty.grader.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import monty.grader.check.memory.MemoryCheck;
import monty.grader.result.CaseResult;
import monty.grader.result.Facts;
import monty.grader.result.SubmissionResult;

/** Divides and joins the results of one program whose cases are divided among shards. */
final class CaseShards {
  private CaseShards() {}

  static boolean showsBugs(Facts facts) {
    return facts.problems().stream()
            .anyMatch(
                problem ->
                    problem.script() != null
                        || MemoryCheck.KIND.declared().name().equals(problem.task()))
        || facts.cases().stream()
            .anyMatch(
                each ->
                    each.required()
                        && (each.leaks() || each.scriptBytes() > 0 || each.explainedBy() != null));
  }

  /** Returns the whole's problems, with only the part's cases. */
  static Facts within(Facts part, Facts whole) {
    Set<String> ids = part.cases().stream().map(CaseResult::id).collect(Collectors.toSet());
    return new Facts(
        whole.status(),
        whole.reason(),
        whole.build(),
        whole.cases().stream().filter(each -> ids.contains(each.id())).toList(),
        whole.tallies(),
        whole.problems(),
        whole.traces(),
        part.findings());
  }

  static Facts join(List<SubmissionResult> parts) {
    Facts worst = Collections.max(parts, Comparator.comparing(SubmissionResult::status)).facts();
    return new Facts(
        worst.status(),
        worst.reason(),
        worst.build(),
        parts.stream()
            .flatMap(part -> part.cases().stream())
            .sorted(Comparator.comparing(CaseResult::id))
            .toList(),
        worst.tallies(),
        parts.stream().flatMap(part -> part.problems().stream()).toList(),
        parts.stream().flatMap(part -> part.traces().stream()).distinct().toList(),
        parts.stream().flatMap(part -> part.findings().stream()).toList());
  }
}
