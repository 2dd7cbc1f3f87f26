package monty.grader.diagnosis.search;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import monty.grader.check.Instrument;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.diagnosis.experiment.Baseline;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.experiment.Workaround;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Trial;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.suite.Case;

/** Explains a case: by the known bugs if they suffice, and otherwise by finding new ones. */
public final class CaseExplainer {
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
   * @param keys of the bugs that it avoids or shows
   * @param explained false if they do not explain the trial
   */
  public record Attempt(Set<String> keys, Trial trial, boolean explained) {}

  /** The budget counts searches for a new bug, each of a bounded number of runs, and never time. */
  public CaseExplainer(Experiments experiments, int searches) {
    this.experiments = experiments;
    searchesLeft = searches;
  }

  public KnownBugs known() {
    return known;
  }

  public Baseline baseline() {
    return new Baseline(experiments, known);
  }

  /** {@code hidden} says whether it was found through a hidden case. */
  void add(Bug bug, boolean hidden) {
    known = known.with(bug);
    if (hidden) {
      foundInHiddenCases.add(bug);
    }
  }

  void forget(Bug mistaken) {
    known = known.only(bug -> !bug.equals(mistaken));
  }

  /** Begins with the least scripts. Returns a bug if the program cannot push and show a value. */
  public Optional<Bug> findFatalBug() {
    Optional<Bug> fatal = new FatalBugFinder(experiments).find();
    fatal.ifPresentOrElse(bug -> add(bug, false), experiments::setAsideStrayLines);
    return fatal;
  }

  /** Finds out whether the program takes an opcode for an unknown word. */
  public boolean findMissing(Opcode opcode) {
    Optional<Bug> missing = new MissingOpcodeFinder(baseline()).find(opcode);
    missing.ifPresent(bug -> add(bug, false));
    return missing.isPresent();
  }

  boolean isHidden(Bug bug) {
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
      Optional<Bug> found = new BugFinder(baseline()).find(attempt.trial);
      if (found.isEmpty()) {
        failedSearches++;
        break;
      }
      add(found.get(), testCase.hidden());
      attempt = attempt(testCase, failsMalloc, known);
    }
    return attempt.explained ? Optional.of(attempt) : Optional.empty();
  }

  /** Runs a case as if only these bugs were known. */
  Attempt attempt(Case testCase, boolean failsMalloc, KnownBugs bugs) {
    Baseline baseline = new Baseline(experiments, bugs);
    Workaround form = new Workaround(experiments.rewritable(testCase), baseline);
    Case run =
        form.avoided().isEmpty() ? testCase : testCase.withScript(ScriptLine.join(form.lines()));
    Set<String> keys = new TreeSet<>(form.avoided());
    Trial shown = experiments.run(run);
    // The plain run is number 0. The runs end once the program makes no nth allocation.
    int allocations = failsMalloc ? AllocationCheck.MAX_ALLOCATIONS : 0;
    for (int nth = 0; nth <= allocations; nth++) {
      Optional<Trial> trial =
          nth == 0 ? Optional.of(shown) : experiments.run(run, Instrument.failing(nth));
      if (trial.isEmpty()) {
        break;
      }
      Optional<Set<String>> match = baseline.match(trial.get());
      if (match.isEmpty()) {
        return new Attempt(keys, trial.get(), false);
      }
      keys.addAll(match.get());
      // A slip in the message of a failed malloc shows only in that run, so that one is kept.
      if (!match.get().isEmpty() && trial.get().expectsAnError()) {
        shown = trial.get();
      }
    }
    return new Attempt(keys, shown, true);
  }
}
