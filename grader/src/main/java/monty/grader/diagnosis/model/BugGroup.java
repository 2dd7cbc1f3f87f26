package monty.grader.diagnosis.model;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import monty.grader.result.Impact;

/**
 * The bugs that make one problem. The first speaks for all.
 *
 * @param runs one for each failed case that they explain
 */
public record BugGroup(KnownBugs bugs, List<Trial> runs) {
  public Bug first() {
    return bugs.first();
  }

  public String title() {
    return first().title(this);
  }

  public Impact impact() {
    return first().impact(this);
  }

  /** What only follows from the first, as a misuse does from damage, spoils nothing more. */
  Set<String> opcodes() {
    Set<String> opcodes = new TreeSet<>();
    bugs.only(bug -> bug.kind() == first().kind())
        .all
        .forEach(bug -> opcodes.addAll(bug.opcodes()));
    return opcodes;
  }
}
