package monty.grader.diagnosis;

import monty.grader.check.Misuse;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.Bug.LeakTime;
import monty.grader.diagnosis.model.Trigger.Following;
import monty.grader.language.Step;

/**
 * Says which misuses of memory come from one mistake, and so are charged once. It goes by the
 * guard's runs alone, so that the mark is the same whether or not a place is found.
 */
final class MemoryBugGrouping {
  private MemoryBugGrouping() {}

  /** Whether a misuse is no more than another sign of an earlier bug. */
  static boolean follows(Bug.OfMemory misuse, Bug earlier) {
    if (earlier instanceof Bug.OfLine line) {
      return line.corruptsTheList() && isTriggeredBy(line, misuse);
    }
    if (!(earlier instanceof Bug.OfMemory other)) {
      return false;
    }
    if (misuse.culpritWord().isPresent() && misuse.culpritWord().equals(other.culpritWord())) {
      return true;
    }
    return misuse.first().isLeak()
        ? other.first().isLeak() && leakAlike(misuse, other)
        : other.first().isInvalidAccess() && accessAlike(misuse, other);
  }

  /** The cleanup walks the list too, so no later line is needed for the damage to show. */
  private static boolean isTriggeredBy(Bug.OfLine line, Bug.OfMemory misuse) {
    return Step.allOf(misuse.example().script()).stream()
        .anyMatch(step -> line.trigger().firesOn(step, Following.MORE));
  }

  /** One exit skips its cleanup; or blocks of one size, from whichever malloc, are never freed. */
  private static boolean leakAlike(Bug.OfMemory one, Bug.OfMemory other) {
    return (one.leakTime() == LeakTime.END && other.leakTime() == LeakTime.END)
        || one.first().bytes() == other.first().bytes();
  }

  /**
   * They meet in one function, or follow from one free or one short block, or from errors alike.
   */
  private static boolean accessAlike(Bug.OfMemory one, Bug.OfMemory other) {
    Misuse first = one.first();
    Misuse second = other.first();
    boolean sameBlock = first.allocated().equals(second.allocated());
    return (sameBlock
            && (first.at().function().equals(second.at().function()) || first.freed().isEmpty()))
        || (first.freed().isPresent() && first.freed().equals(second.freed()))
        || (one.example().expectsAnError() && other.example().expectsAnError());
  }
}
