package monty.grader.diagnosis.search;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import monty.grader.check.Instrument;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.diagnosis.experiment.Baseline;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.experiment.KnownBugMatcher;
import monty.grader.diagnosis.experiment.Workaround;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Trial;
import monty.grader.language.ScriptLine;
import monty.grader.suite.Case;

/** Explains failures: by the known bugs if they suffice, and otherwise by finding new ones. */
public final class FailureExplainer {
  private static final int MAX_BUGS_IN_A_CASE = 8;

  /** After this many searches in vain, the rest of the budget is kept for small scripts. */
  private static final int MAX_FAILED_SEARCHES = 3;

  private static final int SMALL_BYTES = 400;

  private final Experiments experiments;
  private final Set<Bug> foundInHiddenCases = Collections.newSetFromMap(new IdentityHashMap<>());
  private KnownBugs known = KnownBugs.NONE;
  private int searchesLeft;
  private int failedSearches;

  /**
   * A run of a case, in a form that avoids the known bugs.
   *
   * @param bugs the keys of those that it avoids or shows
   * @param explained false if they do not explain the trial
   */
  public record Attempt(Set<String> bugs, Trial trial, boolean explained) {}

  /** The budget counts searches for a new bug, each of a bounded number of runs, and never time. */
  public FailureExplainer(Experiments experiments, int searches) {
    this.experiments = experiments;
    searchesLeft = searches;
  }

  public Experiments experiments() {
    return experiments;
  }

  public KnownBugs known() {
    return known;
  }

  public Baseline baseline() {
    return new Baseline(experiments, known);
  }

  /** {@code hidden} says whether it was found through a hidden case. */
  public void add(Bug bug, boolean hidden) {
    known = known.with(bug);
    if (hidden) {
      foundInHiddenCases.add(bug);
    }
  }

  void forget(Predicate<Bug> mistaken) {
    known = known.only(mistaken.negate());
  }

  public boolean isHidden(Bug bug) {
    return foundInHiddenCases.contains(bug);
  }

  /**
   * Returns nothing if no run explains it. {@code failsMalloc} also fails each allocation in turn.
   */
  public Optional<Attempt> explain(Case testCase, boolean failsMalloc) {
    Attempt attempt = attempt(testCase, failsMalloc, known);
    for (int round = 0; round < MAX_BUGS_IN_A_CASE && !attempt.explained; round++) {
      boolean affordable =
          failedSearches < MAX_FAILED_SEARCHES || testCase.script().length <= SMALL_BYTES;
      if (!affordable || searchesLeft-- <= 0) {
        break;
      }
      Optional<Bug> found = new BugFinder(experiments, known).find(attempt.trial);
      if (found.isEmpty()) {
        failedSearches++;
        break;
      }
      add(found.get(), testCase.hidden());
      attempt = attempt(testCase, failsMalloc, known);
    }
    return Optional.of(attempt).filter(Attempt::explained);
  }

  /**
   * A trigger may be wider than its bug. So that a case is not held against its own task without
   * need, it is tried without avoiding each bug of that task's opcodes.
   */
  public Attempt withoutNeedlessWorkarounds(
      Predicate<String> ownOpcode, Case testCase, boolean failsMalloc, Attempt attempt) {
    List<String> suspects =
        known
            .of(Bug.OfLine.class)
            .filter(bug -> bug.fault() != Bug.Fault.MISSING && ownOpcode.test(bug.opcode()))
            .map(Bug::key)
            .distinct()
            .toList();
    KnownBugs needed = known;
    Attempt best = attempt;
    for (String key : suspects) {
      KnownBugs others = needed.only(bug -> !bug.key().equals(key));
      if (best.bugs.contains(key)) {
        Attempt without = attempt(testCase, failsMalloc, others);
        if (without.explained && !without.bugs.isEmpty()) {
          best = without;
          needed = others;
        }
      }
    }
    return best;
  }

  /** Runs a case as if only these bugs were known. */
  public Attempt attempt(Case testCase, boolean failsMalloc, KnownBugs bugs) {
    Workaround form =
        new Workaround(experiments.rewritable(testCase), new Baseline(experiments, bugs));
    Case run =
        form.avoided().isEmpty() ? testCase : testCase.withScript(ScriptLine.join(form.lines()));
    Set<String> keys = new TreeSet<>(form.avoided());
    Trial shown = experiments.run(run);
    int allocations = failsMalloc ? AllocationCheck.MAX_ALLOCATIONS : 0;
    for (int nth = 0; nth <= allocations; nth++) {
      Optional<Trial> trial =
          nth == 0 ? Optional.of(shown) : experiments.run(run, Instrument.failing(nth));
      if (trial.isEmpty()) {
        break;
      }
      Optional<Set<String>> match = new KnownBugMatcher(experiments, bugs).match(trial.get());
      if (match.isEmpty()) {
        return new Attempt(keys, trial.get(), false);
      }
      keys.addAll(match.get());
      // A slip in the message of a failed malloc shows only in that run, so that one is kept.
      shown = match.get().isEmpty() || trial.get().expected().exitCode() == 0 ? shown : trial.get();
    }
    return new Attempt(keys, shown, true);
  }
}
