package monty.grader.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import monty.grader.check.Assignment;
import monty.grader.check.FactCollector;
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
        .anyMatch(each -> each.script() != null || !each.voids().isEmpty());
  }

  /**
   * Drops the cases that a shard has run only to judge its own as the whole run would. One that
   * failed only in the shard's first run is flaky.
   */
  static Facts share(Facts facts, FactCollector firstRun, Assignment assignment) {
    Map<String, CaseResult> own = new TreeMap<>();
    facts.cases().forEach(each -> own.put(each.id(), each));
    for (CaseResult first : firstRun.cases()) {
      if (first.failure() != null) {
        own.computeIfPresent(
            first.id(), (id, second) -> second.passed() ? first.asFlaky() : second);
      }
    }
    own.keySet().retainAll(new HashSet<>(assignment.caseIds()));
    return facts.with(List.copyOf(own.values()), facts.problems());
  }

  /** Scores the parts as one run. */
  public static SubmissionResult join(List<SubmissionResult> parts, List<Task> tasks) {
    Facts worst = Collections.max(parts, Comparator.comparing(SubmissionResult::status)).facts();
    Stream<CaseResult> cases = parts.stream().flatMap(part -> part.cases().stream());
    Facts all =
        new Facts(
            worst.completion(),
            worst.build(),
            cases.sorted(Comparator.comparing(CaseResult::id)).toList(),
            worst.tallies(),
            parts.stream().flatMap(part -> part.problems().stream()).toList(),
            parts.stream().flatMap(part -> part.traces().stream()).distinct().toList(),
            parts.stream().flatMap(part -> part.findings().stream()).toList());
    return Scorer.score(parts.get(0).student(), all, tasks);
  }
}
