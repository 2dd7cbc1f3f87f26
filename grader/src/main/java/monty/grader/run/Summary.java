package monty.grader.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import monty.grader.result.Adjustment;
import monty.grader.result.Header;
import monty.grader.result.PassRule;
import monty.grader.result.ResultSummary;
import monty.grader.result.ScoreChange;
import monty.grader.result.SecondChance;
import monty.grader.result.Status;
import monty.grader.result.SubmissionResult;
import org.jspecify.annotations.Nullable;

/** What is left to say once the reports are written. It is filled in as the results go by. */
public final class Summary {
  public final Header header;
  public final PassRule passRule;
  public final List<String> warnings;

  /** A sentence for each submission that a fault of ours left ungraded. */
  public final List<String> faults = new ArrayList<>();

  /** A line for each adjustment that applies. */
  public final Set<String> adjustments = new LinkedHashSet<>();

  /** What else was written or kept, a line each. */
  public final List<String> notes = new ArrayList<>();

  /** The names of the files that were written, within the output folder. */
  public final Set<String> written = new HashSet<>();

  private final DoubleSummaryStatistics scores = new DoubleSummaryStatistics();
  private @Nullable SubmissionResult last;
  private boolean anyFails;
  private int unread;
  private int failed;
  private int below;

  public Summary(Header header, PassRule passRule, List<String> warnings) {
    this.warnings = warnings;
    this.header = header;
    this.passRule = passRule;
  }

  void add(SubmissionResult result) {
    last = result;
    for (String note : result.student().passedOverOrNone()) {
      warnings.add(result.student().source() + ": passed over: " + note);
    }
    result.doubts().forEach(doubt -> warnings.add(result.name() + ": " + doubt));
    ResultSummary brief = result.summary();
    for (Adjustment each : brief.adjustmentsOrNone()) {
      ScoreChange change =
          new ScoreChange(result.name(), brief.earned(), brief.gradeOf(each.member()));
      String whose = change.name() + (each.onlyComments() ? "" : ", " + change.describe());
      adjustments.add((each.forEveryone() ? "everyone" : whose) + ": " + each.describe());
    }
    if (result.status() == Status.ERROR) {
      faults.add(result.name() + " was not graded: " + result.completion().reason());
      return;
    }
    addSecondChance(result);
    boolean fails = passRule.fails(result);
    anyFails |= fails;
    if (result.hasGrade()) {
      scores.accept(result.score());
      failed += fails ? 1 : 0;
      below += result.score() < passRule.failUnder() ? 1 : 0;
    } else {
      unread++;
      warnings.add(result.student().source() + " has no grade. " + result.completion().reason());
    }
  }

  private void addSecondChance(SubmissionResult result) {
    SecondChance chance = result.secondChance();
    if (chance == null || result.summary().earned().isEmpty()) {
      return;
    }
    notes.add("  second chance: " + result.name() + ", " + chance.describe());
    if (chance.other().build() == null && chance.other().completion().reason() != null) {
      String which = chance.otherIsLater() ? "later work" : "work on time";
      warnings.add(
          result.name()
              + " has no "
              + which
              + " that counts. "
              + chance.other().completion().reason());
    }
  }

  /** Returns the result of a run of one program. */
  public SubmissionResult only() {
    return Objects.requireNonNull(last);
  }

  public DoubleSummaryStatistics scores() {
    return scores;
  }

  /** Returns how many submissions could not be opened. */
  public int unread() {
    return unread;
  }

  /** Whether a submission fails by the {@link #passRule}, with a grade or without. */
  public boolean anyFails() {
    return anyFails;
  }

  /** Returns how many of those with a grade fail. */
  public int failed() {
    return failed;
  }

  /** Returns how many scores are under the {@code failUnder}. */
  public int below() {
    return below;
  }
}
