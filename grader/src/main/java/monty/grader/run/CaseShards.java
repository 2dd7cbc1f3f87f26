package monty.grader.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import monty.grader.check.Assignment;
import monty.grader.result.CaseResult;
import monty.grader.result.Facts;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Task;
import monty.grader.score.Scorer;

/** Divides and joins the results of one program whose cases are divided among shards. */
public final class CaseShards {
  private CaseShards() {}

  /** Diagnosis tries an opcode on a script of its own if no case has shown it working. */
  static boolean hasAProblemOfItsRuns(Facts facts) {
    return facts.problems().stream()
        .anyMatch(
            problem ->
                problem.script() != null
                    || (problem.charge() != null && !problem.charge().voids().isEmpty()));
  }

  /** Drops the cases that a shard has run only to judge its own as the whole run would. */
  static Facts share(Facts facts, Assignment assignment) {
    Set<String> own = new HashSet<>(assignment.caseIds());
    return facts.with(
        facts.cases().stream().filter(each -> own.contains(each.id())).toList(), facts.problems());
  }

  /** Scores the parts as one run. */
  public static SubmissionResult join(List<SubmissionResult> parts, List<Task> tasks) {
    Facts worst = Collections.max(parts, Comparator.comparing(SubmissionResult::status)).facts();
    Facts all =
        new Facts(
            worst.completion(),
            worst.build(),
            parts.stream()
                .flatMap(part -> part.cases().stream())
                .sorted(Comparator.comparing(CaseResult::id))
                .toList(),
            worst.tallies(),
            parts.stream().flatMap(part -> part.problems().stream()).toList(),
            parts.stream().flatMap(part -> part.traces().stream()).distinct().toList(),
            parts.stream().flatMap(part -> part.findings().stream()).toList());
    return Scorer.score(parts.get(0).student(), all, tasks);
  }
}
