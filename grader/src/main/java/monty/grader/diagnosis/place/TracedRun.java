package monty.grader.diagnosis.place;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.diagnosis.model.Trial;
import monty.grader.result.Place;

/** A run, with the code that it went through. It has at least one hit. */
final class TracedRun {
  /** Few enough to lie within a loop that never ends, and enough to go all round it. */
  private static final int LAST_HITS_OF_A_HANG = 1000;

  private static final int MAX_CALLERS = 3;

  private final Trial trial;
  private final List<Hit> hits;
  private final Set<Block> blocks;

  private final List<Hits> lines;
  private final Hits ending;

  /** {@code lines} has the hits of each line of the script, as far as they can be told apart. */
  TracedRun(Trial trial, List<Hits> lines, Hits ending) {
    this.trial = trial;
    this.lines = lines;
    this.ending = ending;
    hits = trial.run().hits();
    blocks = hits.stream().map(Hit::block).collect(Collectors.toSet());
  }

  Trial trial() {
    return trial;
  }

  Hits hits() {
    return new Hits(hits);
  }

  boolean covers(Block block) {
    return blocks.contains(block);
  }

  Hit last() {
    return hits.get(hits.size() - 1);
  }

  /** Whether the hits of this line can be told from the rest. */
  boolean hasLine(int index) {
    return index < lines.size();
  }

  /** Returns the hits of one line of the script, or else all of them. */
  Hits ofLine(int index) {
    return hasLine(index) ? lines.get(index) : hits();
  }

  /** Returns the hits after the last line, or those of the line that ended the run. */
  Hits ending() {
    return ending;
  }

  /** Returns the innermost line of a crash or a hang, with its callers. */
  Suspect whereCutOff() {
    Hit hit = cutOffAt();
    Suspect suspect = Suspect.of(hit, trial.crashed() ? Place.Kind.CRASH : Place.Kind.HANG);
    String callers =
        hit.stack()
            .skip(1)
            .limit(MAX_CALLERS)
            .map(caller -> caller.block().site().toString())
            .collect(Collectors.joining(", from "));
    return callers.isEmpty() ? suspect : suspect.noting("Called from " + callers + ".");
  }

  /** Returns a lead, with a note of where the run then crashed or hung, if it did. */
  Suspect leadAt(Hit hit) {
    if (!trial.isCutOff()) {
      return Suspect.lead(hit);
    }
    String ends = trial.crashed() ? "crashes" : "hangs";
    return Suspect.lead(hit).noting("It " + ends + " in " + cutOffAt().block().site() + ".");
  }

  /** For a hang, it is the first line of the outermost loop that was still going round. */
  Hit cutOffAt() {
    if (trial.crashed() || !wasLooping()) {
      return last();
    }
    return Collections.min(
        hits.subList(hits.size() - LAST_HITS_OF_A_HANG, hits.size()),
        Comparator.comparing((Hit hit) -> hit.stack().count())
            .thenComparing(hit -> hit.block().site().number()));
  }

  /** Whether it ran out of time in one block or in the C library, which takes the whole limit. */
  boolean stalled() {
    return trial.outcome().timedOut() && !wasLooping();
  }

  private boolean wasLooping() {
    return hits.size() >= 2 * LAST_HITS_OF_A_HANG;
  }
}
