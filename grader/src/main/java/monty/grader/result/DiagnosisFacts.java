package monty.grader.result;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What experiments have shown of one program. It says nothing of points.
 *
 * @param problems not yet charged to any task
 * @param copies by the id of a problem, those that are the same slip elsewhere, and share its
 *     charge
 * @param impacts by the id of the problem
 * @param explanations by the id of the failed case; none for one that no run explains
 * @param proofs by the id of the task; none for one that has no opcodes
 * @param places by the id of a failed case that no run explains
 */
public record DiagnosisFacts(
    List<Problem> problems,
    Map<String, List<Problem>> copies,
    Map<String, Impact> impacts,
    Map<String, Explanation> explanations,
    Map<String, Proof> proofs,
    Map<String, Place> places) {
  public Impact impactOf(Problem problem) {
    return Objects.requireNonNull(impacts.get(problem.id()));
  }

  /**
   * A run in which a failed case was right apart from some problems.
   *
   * @param problems their ids
   * @param testsItsTask whether that run would have failed had the task's opcodes done nothing
   */
  public record Explanation(List<String> problems, boolean testsItsTask) {}

  /** The most that any passing run shows of a task's opcodes, the least first. */
  public enum Proof {
    NONE,
    ERRORS_ONLY,
    EFFECT
  }
}
