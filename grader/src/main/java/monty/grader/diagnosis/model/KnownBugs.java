package monty.grader.diagnosis.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.check.Misuse;
import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.model.Trigger.Following;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;

/** The bugs found so far in one program, in the order of their finding. */
public record KnownBugs(List<Bug> all) {
  public static final KnownBugs NONE = new KnownBugs(List.of());

  public KnownBugs with(Bug bug) {
    return new KnownBugs(Stream.concat(all.stream(), Stream.of(bug)).toList());
  }

  public KnownBugs only(Predicate<Bug> kept) {
    return new KnownBugs(all.stream().filter(kept).toList());
  }

  public <T extends Bug> Stream<T> of(Class<T> type) {
    return all.stream().filter(type::isInstance).map(type::cast);
  }

  public List<Bug> firingOn(Step step, Following follows) {
    List<Bug> firing = new ArrayList<>();
    for (Bug bug : all) {
      if (bug instanceof Bug.OfLine line && line.trigger().firesOn(step, follows)) {
        firing.add(bug);
      }
    }
    return firing;
  }

  /** Returns the first that a script would trigger. */
  public Optional<Bug> triggeredBy(List<ScriptLine> script) {
    List<Step> steps = Step.allOf(script);
    IntFunction<Following> following = Following.in(steps);
    List<Bug> firing = new ArrayList<>(exceededBy(script).stream().toList());
    for (int i = 0; i < steps.size() && firing.isEmpty(); i++) {
      firing = firingOn(steps.get(i), following.apply(i));
    }
    return firing.stream().findFirst();
  }

  public Optional<Bug.OfSize> exceededBy(List<ScriptLine> script) {
    return of(Bug.OfSize.class)
        .filter(bug -> script.size() > bug.safeLines())
        .min(Comparator.comparingInt(Bug.OfSize::safeLines));
  }

  /** A slip of the output is known only for the opcode that was seen to make it. */
  public Optional<Bug.OfSlip> making(Slip slip, Trial trial) {
    return of(Bug.OfSlip.class)
        .filter(bug -> bug.slip().isLike(slip))
        .filter(bug -> bug.opcode().isEmpty() || trial.uses(bug.opcode()))
        .findFirst();
  }

  /** In a run that is wrong in other ways too, what looks like a slip may be none. */
  public Optional<Slip> firstUnknownSlip(Trial trial) {
    return trial.normalised().slips().stream()
        .filter(slip -> trial.isRightApartFromSlips() && making(slip, trial).isEmpty())
        .findFirst();
  }

  public Optional<Bug.OfMemory> behind(Misuse misuse) {
    return of(Bug.OfMemory.class)
        .filter(bug -> bug.misuses().stream().anyMatch(own -> own.key().equals(misuse.key())))
        .findFirst();
  }

  public boolean has(Bug.OfProgram.Kind kind) {
    return all.stream().anyMatch(bug -> bug.is(kind));
  }

  /** If all these opcodes are missing, returns the keys of those that a script uses. */
  public Set<String> lackedBy(List<ScriptLine> script, List<String> opcodes) {
    return of(Bug.OfLine.class)
        .filter(bug -> bug.fault() == Bug.Fault.MISSING && opcodes.contains(bug.opcode()))
        .filter(bug -> opcodes.stream().allMatch(this::lacks))
        .filter(bug -> script.stream().anyMatch(line -> line.word().equals(bug.opcode())))
        .map(Bug::key)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public boolean lacks(String opcode) {
    return of(Bug.OfLine.class)
        .anyMatch(bug -> bug.fault() == Bug.Fault.MISSING && bug.opcode().equals(opcode));
  }
}
