package monty.grader.diagnosis.place;

import java.util.List;
import java.util.stream.Stream;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.result.Place;

/**
 * The block of code to which a trace points. With its source, it becomes a {@link Place}.
 *
 * @param notes other places that bear on it, a sentence for each
 */
record Suspect(Block block, Place.Kind kind, List<String> notes) {
  static Suspect lead(Hit hit) {
    return of(hit, Place.Kind.LEAD);
  }

  /** States it as a fact if the hit is the very call that prints or exits. */
  static Suspect ofCall(Hit hit) {
    Block block = hit.block();
    return block.prints() || block.exits()
        ? of(hit, block.prints() ? Place.Kind.PRINT : Place.Kind.EXIT)
        : lead(hit);
  }

  static Suspect of(Hit hit, Place.Kind kind) {
    return new Suspect(hit.block(), kind, List.of());
  }

  Suspect asLead() {
    return new Suspect(block, Place.Kind.LEAD, List.of());
  }

  Suspect noting(String note) {
    return new Suspect(block, kind, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }
}
