package monty.grader.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import monty.grader.result.CaseResult;
import monty.grader.result.Header;
import monty.grader.result.ScoreChange;
import monty.grader.result.Status;
import monty.grader.result.SubmissionResult;

/** What is left to say once the reports are written. It is filled in as the results go by. */
public final class Summary {
  public final Header header;
  public final double failUnder;
  public final List<String> warnings = new ArrayList<>();
  public final List<ScoreChange> changes = new ArrayList<>();

  /** A sentence for each submission that a fault of ours left ungraded. */
  public final List<String> faults = new ArrayList<>();

  /** Who is left out of {@code feedback.zip}, and what had to be presumed for it. */
  public final List<String> feedbackNotes = new ArrayList<>();

  /** The names of the files that were written, within the output folder. */
  public final Set<String> written = new HashSet<>();

  private final DoubleSummaryStatistics scores = new DoubleSummaryStatistics();
  private Optional<SubmissionResult> only = Optional.empty();
  private Optional<Path> keptClass = Optional.empty();
  private int unread;
  private int below;

  Summary(Header header, double failUnder) {
    this.header = header;
    this.failUnder = failUnder;
  }

  void add(SubmissionResult result) {
    only = Optional.of(result).filter(any -> header.subject() != Header.Subject.CLASS);
    if (result.status() == Status.ERROR) {
      faults.add(result.name() + " was not graded: " + result.completion().reason());
      return;
    }
    if (result.hasGrade()) {
      scores.accept(result.score());
    } else {
      unread++;
      warnings.add(result.student().source() + " has no grade. " + result.completion().reason());
    }
    // Where no task has points every score is 100, and a failed case must still count.
    boolean failsForNothing =
        result.points().possible() == 0
            && failUnder > 0
            && result.cases().stream().anyMatch(CaseResult::costs);
    below += result.score() < failUnder || failsForNothing ? 1 : 0;
  }

  void keptClassIn(Path folder) {
    keptClass = Optional.of(folder);
  }

  /** Returns the result, unless this was a class. */
  public Optional<SubmissionResult> only() {
    return only;
  }

  /** Returns where a class's reports, which these would have replaced, are now. */
  public Optional<Path> keptClass() {
    return keptClass;
  }

  public DoubleSummaryStatistics scores() {
    return scores;
  }

  /** Returns how many submissions could not be opened. */
  public int unread() {
    return unread;
  }

  /** Returns how many scores are under {@link #failUnder}. */
  public int below() {
    return below;
  }
}
