package monty.grader.diagnosis.place;

import java.util.Optional;
import monty.grader.check.Block;
import monty.grader.check.Hit;

/** Finds, among some hits, the test that decided whether an error is reported. */
record BranchFinder(Hits hits, Coverage coverage) {
  /** Returns the test that led to the last print. Those that only choose a message do not count. */
  Optional<Hit> refusing() {
    return hits.last(Block::prints).stream()
        .flatMap(Hit::stack)
        .filter(frame -> !coverage.isInErrorReporter(frame.block()))
        .flatMap(frame -> deciding(frame).stream())
        .findFirst();
  }

  /** Returns the last test of a validator that a hit's function has called, or else of its own. */
  Optional<Hit> deciding(Hit hit) {
    return lastBefore(hit).map(test -> inValidator(test).orElse(test));
  }

  /** Returns the last test before a hit, in the same function. */
  Optional<Hit> lastBefore(Hit hit) {
    return hits.before(hit).last(block -> block.branches() && block.entry() == hit.block().entry());
  }

  /** A validator allocates nothing, and serves no other opcodes than its caller does. */
  private Optional<Hit> inValidator(Hit test) {
    Block caller = test.block();
    Hits candidates =
        hits.before(test)
            .only(Block::branches)
            .only(block -> coverage.usersOf(caller).containsAll(coverage.usersOf(block)))
            .only(block -> coverage.functionOf(block).noneMatch(Block::allocates));
    return new Hits(candidates.all().stream().filter(hit -> hit.isCalledFrom(caller)).toList())
        .last();
  }
}
