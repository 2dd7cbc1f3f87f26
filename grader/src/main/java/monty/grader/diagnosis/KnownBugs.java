package monty.grader.diagnosis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.check.Misuse;
import monty.grader.check.cases.Slip;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;

/** The bugs found so far in one program, in the order of their finding. */
record KnownBugs(List<Bug> all) {
  static final KnownBugs NONE = new KnownBugs(List.of());

  KnownBugs with(Bug bug) {
    return new KnownBugs(Stream.concat(all.stream(), Stream.of(bug)).toList());
  }

  KnownBugs only(Predicate<Bug> kept) {
    return new KnownBugs(all.stream().filter(kept).toList());
  }

  <T extends Bug> Stream<T> of(Class<T> type) {
    return all.stream().filter(type::isInstance).map(type::cast);
  }

  /** {@code followed} says whether a line other than pall comes later. */
  List<Bug.OfLine> firingOn(Step step, boolean followed) {
    return of(Bug.OfLine.class).filter(bug -> bug.trigger().firesOn(step, followed)).toList();
  }

  /** Returns the first that a script would set off. */
  Optional<Bug> triggeredBy(List<ScriptLine> script) {
    List<Step> steps = Step.trace(script);
    int last = lastBeforePall(steps);
    return Stream.<Bug>concat(
            exceededBy(script).stream(),
            IntStream.range(0, steps.size())
                .boxed()
                .flatMap(i -> firingOn(steps.get(i), i < last).stream()))
        .findFirst();
  }

  Optional<Bug.OfSize> exceededBy(List<ScriptLine> script) {
    return of(Bug.OfSize.class)
        .filter(bug -> script.size() > bug.safeLines())
        .min(Comparator.comparingInt(Bug.OfSize::safeLines));
  }

  /** Returns the index of the last step that is not a pall. */
  static int lastBeforePall(List<Step> steps) {
    int last = steps.size() - 1;
    while (last >= 0 && steps.get(last).line().is(Opcode.PALL)) {
      last--;
    }
    return last;
  }

  /** A slip of the output is known only for the opcode that was seen to make it. */
  Optional<Bug.OfSlip> making(Slip slip, Trial trial) {
    return of(Bug.OfSlip.class)
        .filter(bug -> bug.slip().isLike(slip))
        .filter(
            bug ->
                bug.opcode().isEmpty()
                    || trial.script().stream().anyMatch(line -> line.word().equals(bug.opcode())))
        .findFirst();
  }

  Optional<Slip> firstUnknownSlip(Trial trial) {
    return trial.normalised().slips().stream()
        .filter(slip -> making(slip, trial).isEmpty())
        .findFirst();
  }

  Optional<Bug.OfMemory> behind(Misuse misuse) {
    return of(Bug.OfMemory.class)
        .filter(bug -> bug.misuses().stream().anyMatch(own -> own.key().equals(misuse.key())))
        .findFirst();
  }

  boolean has(Bug.OfProgram.Kind kind) {
    return of(Bug.OfProgram.class).anyMatch(bug -> bug.kind() == kind);
  }

  boolean lacks(String opcode) {
    return of(Bug.OfLine.class)
        .anyMatch(bug -> bug.fault() == Bug.Fault.MISSING && bug.opcode().equals(opcode));
  }
}
