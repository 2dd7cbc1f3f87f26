package monty.grader.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What experiments have shown of one program. It says nothing of points.
 *
 * @param explanations by the id of the failed case; none for one that no run explains
 * @param proofs by the id of the task; none for one that has no opcodes
 * @param places by the id of a failed case that no run explains
 */
public record DiagnosisFacts(
    List<Defect> defects,
    Map<String, Explanation> explanations,
    Map<String, Proof> proofs,
    Map<String, Place> places) {

  /** The kinds of bug that are charged in different ways. */
  public enum Kind {
    /** Nothing else can be judged. */
    FATAL,
    MISSING_OPCODE,
    /** A line does the wrong thing. */
    MISTAKE,
    /** The results are right, but are put or worded wrongly. */
    SLIP,
    /** The results are right, and then the program crashes in place of cleaning up. */
    CRASH_ON_EXIT,
    MEMORY
  }

  /**
   * One bug.
   *
   * @param problem what the student is told; its task and its charge are still to be decided
   * @param opcodes those that it spoils, and the empty word if it spoils what is no opcode's
   * @param shared what it spoils for all opcodes, if it does
   * @param mayHide whether it keeps runs from reaching code that may have other bugs
   */
  public record Defect(
      Problem problem,
      Kind kind,
      Set<String> opcodes,
      Optional<Behaviour.Shared> shared,
      boolean mayHide) {
    public String id() {
      return String.valueOf(problem.id());
    }
  }

  /**
   * A run in which a failed case was right apart from some bugs.
   *
   * @param defects their ids
   * @param testsItsTask whether that run would have failed had the task's opcodes done nothing
   */
  public record Explanation(List<String> defects, boolean testsItsTask) {}

  /** The most that any passing run shows of a task's opcodes, the least first. */
  public enum Proof {
    NONE,
    ERRORS_ONLY,
    EFFECT
  }
}
