package monty.grader.diagnosis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.check.Instrument;
import monty.grader.execution.Ending;
import monty.grader.result.Place;
import monty.grader.suite.Case;

/** A run, with the code that it went through. It has at least one hit. */
final class TracedRun {
  /** Few enough to lie within a loop that never ends, and enough to go all round it. */
  private static final int LAST_HITS_OF_A_HANG = 1000;

  private static final int MAX_CALLERS = 3;

  private final Trial trial;
  private final List<Hit> hits;
  private final Set<Block> blocks;

  /** The index of each hit that reads a line of the script; none unless lines run as they come. */
  private final int[] reads;

  private TracedRun(Trial trial) {
    this.trial = trial;
    hits = trial.run().hits();
    blocks = hits.stream().map(Hit::block).collect(Collectors.toSet());
    int[] all =
        IntStream.range(0, hits.size()).filter(i -> hits.get(i).block().readsALine()).toArray();
    // A program that reads the whole file first looks its opcodes up after the last read.
    boolean readsAhead =
        all.length > trial.script().size()
            && hits.stream().skip(all[all.length - 1]).anyMatch(hit -> hit.block().compares());
    reads = readsAhead ? new int[0] : all;
  }

  /** Returns nothing if the program cannot be traced. */
  static Optional<TracedRun> of(Experiments experiments, Case testCase, Instrument instrument) {
    return experiments
        .run(testCase, instrument.traced())
        .filter(trial -> !trial.run().hits().isEmpty())
        .map(TracedRun::new);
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
    return index < reads.length;
  }

  /** Returns the hits from the reading of one line to that of the next, or else all of them. */
  Hits ofLine(int index) {
    return !hasLine(index)
        ? hits()
        : new Hits(
            hits.subList(reads[index], index + 1 < reads.length ? reads[index + 1] : hits.size()));
  }

  /** Returns the hits from the last reading on, or else all of them. */
  Hits ending() {
    return ofLine(Math.max(0, reads.length - 1));
  }

  /** Returns the innermost line of a crash or a hang, with its callers. */
  Location whereCutOff() {
    Hit hit = cutOffAt();
    Location location = Location.of(hit, crashed() ? Place.Kind.CRASH : Place.Kind.HANG);
    String callers =
        hit.stack()
            .skip(1)
            .limit(MAX_CALLERS)
            .map(caller -> caller.block().site().toString())
            .collect(Collectors.joining(", from "));
    return callers.isEmpty() ? location : location.noting("Called from " + callers + ".");
  }

  /** Returns a lead, with a note of where the run then crashed or hung, if it did. */
  Location leadAt(Hit hit) {
    String note = "It " + (crashed() ? "crashes" : "hangs") + " in " + cutOffAt().block().site();
    return trial.isCutOff() ? Location.lead(hit).noting(note + ".") : Location.lead(hit);
  }

  /** For a hang, it is the first line of the outermost loop that was still going round. */
  Hit cutOffAt() {
    if (crashed() || hits.size() < 2 * LAST_HITS_OF_A_HANG) {
      return last();
    }
    return Collections.min(
        hits.subList(hits.size() - LAST_HITS_OF_A_HANG, hits.size()),
        Comparator.comparing((Hit hit) -> hit.stack().count())
            .thenComparing(hit -> hit.block().site().number()));
  }

  private boolean crashed() {
    return trial.outcome().ending() == Ending.SIGNALED;
  }
}
