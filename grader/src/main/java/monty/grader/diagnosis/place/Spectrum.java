package monty.grader.diagnosis.place;

import java.util.List;
import java.util.function.Predicate;
import monty.grader.check.Block;
import monty.grader.check.Hit;

/** Which code runs when one bug shows, and which when it does not. */
record Spectrum(List<TracedRun> failing, List<TracedRun> passing) {
  /** Scores this close differ by the chance of which probes there are. */
  private static final double CLOSE = 0.85;

  /** Returns the hits that go best with the failures. */
  Hits mostSuspect(Hits hits) {
    double most =
        hits.all().stream().map(Hit::block).distinct().mapToDouble(this::suspicion).max().orElse(0);
    return hits.only(block -> suspicion(block) >= CLOSE * most);
  }

  /** The Ochiai coefficient: 1 for code that every failing run goes through, and no other. */
  private double suspicion(Block block) {
    double failures = count(failing, block);
    return failures / Math.sqrt(failing.size() * (failures + count(passing, block)));
  }

  boolean runsInEveryFailure(Block block) {
    return count(failing, block) == failing.size();
  }

  boolean runsOnlyInFailures(Block block) {
    return count(passing, block) == 0;
  }

  /** Whether it also runs, and works, in a script that lacks this opcode. */
  boolean worksWithout(String word, Block block) {
    return passing.stream().anyMatch(run -> run.covers(block) && !run.trial().uses(word));
  }

  /** Leaves out the passing runs that say nothing of the bug. */
  Spectrum against(Predicate<TracedRun> comparable) {
    return new Spectrum(failing, passing.stream().filter(comparable).toList());
  }

  private static long count(List<TracedRun> runs, Block block) {
    return runs.stream().filter(run -> run.covers(block)).count();
  }
}
