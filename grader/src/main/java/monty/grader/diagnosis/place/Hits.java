package monty.grader.diagnosis.place;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.check.Site;

/** Part of a trace, in the order in which it ran. */
record Hits(List<Hit> all) {
  Hits only(Predicate<Block> test) {
    IdentityHashMap<Block, Boolean> answers = new IdentityHashMap<>();
    return new Hits(
        all.stream().filter(hit -> answers.computeIfAbsent(hit.block(), test::test)).toList());
  }

  /** Returns those that pass the test, or all of them if none does. */
  Hits preferring(Predicate<Block> test) {
    Hits some = only(test);
    return some.isEmpty() ? this : some;
  }

  /** Returns those that ran in such a function, or in what it calls. */
  Hits within(Predicate<Site> function) {
    return new Hits(
        all.stream()
            .filter(hit -> hit.stack().anyMatch(frame -> function.test(frame.block().site())))
            .toList());
  }

  Hits before(Hit hit) {
    return new Hits(all.stream().takeWhile(each -> !each.equals(hit)).toList());
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  boolean has(Hit hit) {
    return all.contains(hit);
  }

  Optional<Hit> first() {
    return all.stream().findFirst();
  }

  Optional<Hit> first(Predicate<Block> test) {
    return only(test).first();
  }

  Optional<Hit> last() {
    return all.stream().reduce((first, second) -> second);
  }

  Optional<Hit> last(Predicate<Block> test) {
    return only(test).last();
  }

  /** Returns the innermost of a hit and its callers that is among these. */
  Optional<Hit> innermostOf(Hit hit) {
    return hit.stack().filter(this::has).findFirst();
  }
}
