package monty.grader.check;

import java.util.List;
import monty.grader.build.BuildTools;
import monty.grader.text.Digest;
import monty.grader.text.MachineFault;

/** Gathers one kind of fact. One instance serves every submission of a run, from any thread. */
public interface Check {
  /** Adds to the facts, which hold what earlier checks have found. */
  void examine(PreparedSubmission submission, FactCollector facts);

  /**
   * Proves that its tools work, before anyone is graded.
   *
   * @return warnings of what it cannot check with them
   * @throws MachineFault if they do not
   */
  default List<String> checkTools(BuildTools tools) {
    return List.of();
  }

  /** Adds whatever it has read that can change a result. */
  default void addTo(Digest settings) {}
}
