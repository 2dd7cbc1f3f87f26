package monty.grader.check;

import monty.grader.text.Digest;

/** Gathers one kind of fact. One instance serves every submission of a run, from any thread. */
public interface Check {
  /** Adds to the notes, which hold what earlier checks have found. */
  void examine(Work work, Notes notes);

  /** Adds whatever it has read that can change a result. */
  default void addTo(Digest settings) {}
}
