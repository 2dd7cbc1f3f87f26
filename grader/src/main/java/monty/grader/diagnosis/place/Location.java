package monty.grader.diagnosis.place;

import java.util.List;
import java.util.stream.Stream;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.result.Place;

/**
 * The block in which a bug should be fixed.
 *
 * @param notes other places that bear on it, a sentence for each
 */
record Location(Block block, Place.Kind kind, List<String> notes) {
  static Location lead(Hit hit) {
    return of(hit, Place.Kind.LEAD);
  }

  /** States it as a fact if the hit is the very call that prints or exits. */
  static Location ofCall(Hit hit) {
    Block block = hit.block();
    return block.prints() || block.exits()
        ? of(hit, block.prints() ? Place.Kind.PRINT : Place.Kind.EXIT)
        : lead(hit);
  }

  static Location of(Hit hit, Place.Kind kind) {
    return new Location(hit.block(), kind, List.of());
  }

  Location asLead() {
    return new Location(block, Place.Kind.LEAD, List.of());
  }

  Location noting(String note) {
    return new Location(block, kind, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }
}
