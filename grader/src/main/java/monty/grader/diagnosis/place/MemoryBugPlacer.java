package monty.grader.diagnosis.place;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.check.Misuse;
import monty.grader.check.Site;
import monty.grader.diagnosis.model.MemoryBug;
import monty.grader.result.Place;

/** Picks the C to blame for a leak or an invalid access. */
record MemoryBugPlacer(MemoryBug bug, TracedRun run, Spectrum spectrum, Coverage coverage) {
  Optional<Suspect> suspect() {
    if (!bug.first().isLeak()) {
      return ofInvalidAccess();
    }
    Optional<Hit> lead =
        switch (bug.leakTime()) {
          case ERROR -> ofLeakOnError();
          case END -> ofLeakAtEnd();
          case LINE -> ofLeakByLine().or(this::ofLeakAtEnd);
        };
    return lead.map(hit -> hit.block().exits() ? withOtherExits(hit) : Suspect.lead(hit));
  }

  private Suspect withOtherExits(Hit exit) {
    List<Site> others =
        spectrum.failing().stream()
            .map(other -> other.last().block())
            .filter(block -> block.exits() && !block.equals(exit.block()))
            .map(Block::site)
            .distinct()
            .toList();
    Suspect suspect = Suspect.ofCall(exit);
    return others.isEmpty() ? suspect : suspect.noting(Site.likewise(others));
  }

  /** Of the access and the free before it, the one that other runs do not get through is wrong. */
  private Optional<Suspect> ofInvalidAccess() {
    Misuse misuse = bug.first();
    Hits scope = bug.neededLine().map(run::ofLine).orElse(run.hits());
    Hits involved =
        new Hits(
            Stream.concat(Stream.of(misuse.at()), misuse.freed().stream())
                .flatMap(site -> scope.only(block -> block.site().equals(site)).all().stream())
                .flatMap(Hit::stack)
                .toList());
    if (involved.isEmpty()) {
      return droppingIn(scope).map(Suspect::lead);
    }
    Optional<Hit> free = scope.first(block -> misuse.freed().equals(Optional.of(block.site())));
    Optional<Hit> access = scope.last(block -> block.site().equals(misuse.at()));
    Optional<Hit> again =
        free.isPresent() && access.isPresent()
            ? secondCall(free.get(), access.get())
            : Optional.empty();
    if (again.isPresent()) {
      return again.map(Suspect::lead);
    }
    Hit hit = spectrum.mostSuspect(involved).first().orElseThrow();
    boolean isTheAccess = hit.block().site().equals(misuse.at());
    return Optional.of(Suspect.of(hit, isTheAccess ? Place.Kind.MISUSE : Place.Kind.LEAD));
  }

  /**
   * If a function frees a block, and is called from elsewhere to do so again, that call is wrong.
   */
  private static Optional<Hit> secondCall(Hit free, Hit access) {
    Optional<Block> first = free.caller().map(Hit::block);
    boolean again = free.block().entry() == access.block().entry() && first.isPresent();
    return again
        ? access.caller().filter(call -> !call.block().equals(first.get()))
        : Optional.empty();
  }

  /** Only other errors that had the block to free can clear an exit. */
  private Optional<Hit> ofLeakOnError() {
    Hits suspects =
        spectrum
            .against(other -> other.trial().expectsAnError() && allocates(other))
            .mostSuspect(
                run.hits().only(block -> block.exits() || !coverage.runsWithoutAnError(block)));
    return suspects
        .last(this::isBesideTheAllocation)
        .or(() -> suspects.innermostOf(run.last()))
        .or(suspects::last);
  }

  /**
   * A loop of the cleanup that calls nothing has lost its free. Otherwise it belongs with the rest
   * of the cleanup, if there is a function for that, or else beside the allocation.
   */
  private Optional<Hit> ofLeakAtEnd() {
    Hits suspects = spectrum.mostSuspect(run.ending().preferring(spectrum::runsInEveryFailure));
    return suspects
        .last(
            block ->
                block.branches()
                    && coverage.functionOf(block).allMatch(each -> each.callee().isEmpty()))
        .or(() -> suspects.last(block -> !block.callee().isEmpty() && isInTheCleanup(block)))
        .or(() -> suspects.last(this::isBesideTheAllocation))
        .or(() -> suspects.innermostOf(run.last()))
        .or(() -> suspects.last(Block::frees))
        .or(suspects::last);
  }

  /** Whether its function is called after the last line, and frees more than one thing. */
  private boolean isInTheCleanup(Block block) {
    return run.ending().first(each -> each.offset() == block.entry()).isPresent()
        && coverage.functionOf(block).anyMatch(Block::frees)
        && coverage.functionOf(block).filter(each -> !each.callee().isEmpty()).count() > 1;
  }

  private Optional<Hit> ofLeakByLine() {
    if (bug.neededLine().isPresent()) {
      // A line that allocates the block itself has returned without freeing it.
      Hits line = run.ofLine(bug.neededLine().get());
      return line.first(block -> block.site().equals(bug.first().at())).isPresent()
          ? spectrum.mostSuspect(line).last(this::isBesideTheAllocation).or(() -> droppingIn(line))
          : droppingIn(line);
    }
    Hits suspects = spectrum.mostSuspect(run.ofLine(0));
    return suspects.last(Block::frees).or(() -> suspects.last(this::isBesideTheAllocation));
  }

  private Optional<Hit> droppingIn(Hits line) {
    Hits suspects = spectrum.mostSuspect(line);
    return suspects.last(Block::stores).or(suspects::last);
  }

  private boolean allocates(TracedRun other) {
    return other.hits().first(block -> block.site().equals(bug.first().at())).isPresent();
  }

  private boolean isBesideTheAllocation(Block block) {
    return block.site().function().equals(bug.first().at().function());
  }
}
