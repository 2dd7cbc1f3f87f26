package monty.grader.diagnosis.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import monty.grader.result.Impact;
import monty.grader.result.Problem.Advice;
import monty.grader.text.Words;

/**
 * One thing that runs have shown a program to do wrong. A new kind is one record that implements
 * this. Unless {@code place} is taught more, it is placed where its example stops.
 */
public interface Bug {
  /** Bugs with the same key are one problem. */
  String key();

  /** Returns the smallest run that shows it. */
  Trial example();

  Impact.Kind kind();

  /** Returns those that it spoils, and the empty word if it spoils what is no opcode's. */
  Set<String> opcodes();

  /** Says what it does, and no more than runs have shown. It is the first bug of the group. */
  String title(BugGroup group);

  /** Returns the rule that it breaks, or a hint that fits it better than any of the suite's. */
  Advice advice();

  /** Whether its runs leave the path of a right one, so that later bugs may come of it. */
  default boolean derails() {
    return true;
  }

  /** Returns what scoring needs to know of the group. */
  default Impact impact(BugGroup group) {
    return new Impact(kind(), group.opcodes(), Optional.empty(), true);
  }

  /** Says what else it took to show the bug, where the example alone would puzzle. */
  default List<String> notes(BugGroup group) {
    return example().instrument().guard()
        ? List.of("This is what it does once its memory bug is out of the way.")
        : List.of();
  }

  /** Returns the index of the line of the example that is to blame, if one is. */
  default OptionalInt blamedLine() {
    return OptionalInt.empty();
  }

  /** Names what is wrong at its place, since one line of C may be wrong in several ways. */
  default String aspect() {
    return key();
  }

  /**
   * Whether it accounts for all that is wrong in a run. A bug that a workaround avoids, or that can
   * be undone, need not say so.
   */
  default boolean explains(Trial run) {
    return false;
  }

  /** Whether another run goes wrong through this bug, and not through another known one. */
  default boolean showsIn(Trial run, KnownBugs known) {
    return !run.isRightApartFromSlips()
        && known.triggeredBy(run.script()).equals(Optional.of(this));
  }

  /** Returns its key in a form that suits a file's name. */
  default String slug() {
    String words = String.join("-", Words.of(key()));
    return words.substring(0, Math.min(words.length(), 40));
  }
}
