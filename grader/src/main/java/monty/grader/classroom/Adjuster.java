package monty.grader.classroom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import monty.grader.gradebook.Adjustments;
import monty.grader.gradebook.AssignedAdjustments;
import monty.grader.gradebook.ClassList;
import monty.grader.gradebook.EarlierClass;
import monty.grader.result.Adjustment;
import monty.grader.result.Header;
import monty.grader.result.OwnedAdjustment;
import monty.grader.result.ResultSummary;
import monty.grader.result.ScoreChange;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Task;
import monty.grader.text.BadInput;
import monty.grader.text.Words;

/** Applies the teacher's adjustments to the results of one run, and says what needs a look. */
final class Adjuster {
  private final OutputOptions outputs;
  private final double ceiling;
  private final Regrade regrade;
  private final AdjustmentSource source;
  private final AssignedAdjustments assigned;
  private final List<String> warnings;

  /**
   * Finds out whom each adjustment is for.
   *
   * @param replaced the submissions that a later download has replaced, which a row may still name
   * @throws BadInput if a student has two scores
   */
  Adjuster(
      OutputOptions outputs,
      Header header,
      ClassList list,
      Regrade regrade,
      List<EarlierReport> shards,
      List<Student> replaced,
      List<String> warnings) {
    this.outputs = outputs;
    ceiling = Task.ceilingOf(header.tasks());
    this.regrade = regrade;
    this.warnings = warnings;
    Optional<Adjustments> file = outputs.adjustments().map(given -> given.checkedAgainst(header));
    source = new AdjustmentSource(file, regrade.earlier, shards);
    List<EarlierClass> earlier = new ArrayList<>();
    earlier.add(new EarlierClass(outputs.classOf(replaced), List.of()));
    regrade.earlier.forEach(report -> earlier.add(report.people()));
    shards.forEach(report -> earlier.add(report.people()));
    assigned = new AssignedAdjustments(list, earlier, ceiling);
    warnings.addAll(source.addTo(assigned));
    String where =
        outputs
                .adjustments()
                .map(given -> Words.firstOf(given.files(), given.files().size()))
                .orElse("the earlier adjustments")
            + ": ";
    Optional<String> conflict = assigned.conflict();
    if (conflict.isPresent()) {
      throw new BadInput(where + conflict.get() + "; give --adjust only one of them");
    }
    assigned.doubts().forEach(doubt -> warnings.add(where + doubt));
    if (outputs.adjustments().isEmpty()) {
      regrade.adjustmentsLeftBehind().ifPresent(warnings::add);
    }
  }

  Map<Integer, Double> gradesWithoutWork() {
    return assigned.gradesWithoutWork();
  }

  /** Adds what a later run needs to the header. {@code others} are in the other shards. */
  Header rememberIn(Header header, List<Student> others) {
    List<OwnedAdjustment> kept = new ArrayList<>();
    assigned.ofEveryone().forEach(row -> kept.add(new OwnedAdjustment(row, null)));
    // Every shard reads the whole file, and the merge must meet each row once.
    if (outputs.adjustments().isEmpty() || header.shard().index() == 1) {
      kept.addAll(assigned.unassigned());
    }
    // A new submission moves students between shards, but not the rows that were carried for them.
    if (outputs.adjustments().isEmpty()) {
      others.forEach(
          owner -> assigned.of(owner).forEach(each -> kept.add(new OwnedAdjustment(each, owner))));
    }
    return header
        .withAdjustments(source.remember(kept))
        .withRoster(outputs.roster().file.map(Path::toString).orElse(header.roster()));
  }

  SubmissionResult adjust(SubmissionResult result) {
    List<Adjustment> rows = assigned.of(result.student());
    for (Adjustment row : result.summary().earned().isEmpty() ? List.<Adjustment>of() : rows) {
      if (row.task() != null
          && result.tasks().stream().noneMatch(task -> task.id().equals(row.task()))) {
        warnings.add("this run has no such task, so this is not applied: " + row.describeRow());
      }
    }
    return result.adjusted(
        rows.stream().map(each -> review(each, result.summary())).toList(), ceiling);
  }

  /** Warns of a score or an appeal that was set by hand for other work, and marks it. */
  private Adjustment review(Adjustment row, ResultSummary now) {
    if (!row.overrides() || row.forEveryone()) {
      return row;
    }
    if (row.stale() != null) {
      return flagged(row, now);
    }
    if (!source.wasSetBefore(row)) {
      return row;
    }
    ResultSummary then = regrade.previous(now.student(), row.member()).orElse(null);
    if (then == null) {
      return flagged(row, now); // They had handed in nothing.
    }
    if (then.student().work() != null) {
      return then.student().work().equals(now.student().work()) ? row : flagged(row, now);
    }
    // An older report does not say what the work was, so only its score can be compared.
    if (!then.earned().equals(now.earned())) {
      String earned = ScoreChange.format(then.earned());
      warn(now.name() + " earned " + earned + " when its score was set by hand", row, now);
    }
    return row;
  }

  private Adjustment flagged(Adjustment row, ResultSummary now) {
    warn("the work of " + now.name() + " has changed since its score was set by hand", row, now);
    return row.withStale(true);
  }

  private void warn(String what, Adjustment row, ResultSummary now) {
    String advice = ". Remove the row, or confirm it with --adjust: " + row.describeRow();
    warnings.add(what + ", and now earns " + ScoreChange.format(now.earned()) + advice);
  }
}
