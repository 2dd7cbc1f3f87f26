package monty.grader.diagnosis.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import monty.grader.check.Misuse;
import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.model.Trigger.Following;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;

/** Some bugs of one program, in the order in which they were found. */
public final class KnownBugs {
  public static final KnownBugs NONE = new KnownBugs(List.of());

  public final List<Bug> all;
  public final List<LineBug> ofLines;
  public final List<SizeBug> ofSize;
  public final List<MemoryBug> ofMemory;
  private final List<SlipBug> ofSlips;

  public KnownBugs(List<? extends Bug> bugs) {
    all = List.copyOf(bugs);
    ofLines = select(LineBug.class);
    ofSize = select(SizeBug.class);
    ofMemory = select(MemoryBug.class);
    ofSlips = select(SlipBug.class);
  }

  private <T extends Bug> List<T> select(Class<T> type) {
    return all.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public Bug first() {
    return all.get(0);
  }

  public KnownBugs with(Bug bug) {
    return new KnownBugs(Stream.concat(all.stream(), Stream.of(bug)).toList());
  }

  public KnownBugs only(Predicate<Bug> kept) {
    return new KnownBugs(all.stream().filter(kept).toList());
  }

  public List<LineBug> firingOn(Step step, Following follows) {
    return ofLines.stream().filter(bug -> bug.trigger().firesOn(step, follows)).toList();
  }

  /** Returns the first that a script would trigger. */
  public Optional<Bug> triggeredBy(List<ScriptLine> script) {
    Optional<SizeBug> exceeded = exceededBy(script);
    if (exceeded.isPresent()) {
      return Optional.of(exceeded.get());
    }
    List<Step> steps = Step.allOf(script);
    IntFunction<Following> following = Following.in(steps);
    for (int i = 0; i < steps.size(); i++) {
      for (LineBug bug : ofLines) {
        if (bug.trigger().firesOn(steps.get(i), following.apply(i))) {
          return Optional.of(bug);
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a line of the script would corrupt the list, after which any misuse may follow. */
  public boolean corruptTheListIn(List<ScriptLine> script) {
    return new KnownBugs(ofLines.stream().filter(LineBug::corruptsTheList).toList())
        .triggeredBy(script)
        .isPresent();
  }

  public Optional<SizeBug> exceededBy(List<ScriptLine> script) {
    return ofSize.stream()
        .filter(bug -> script.size() > bug.safeLines())
        .min(Comparator.comparingInt(SizeBug::safeLines));
  }

  /** A slip of the output is known only for the opcode that was seen to make it. */
  public Optional<SlipBug> making(Slip slip, Trial trial) {
    return ofSlips.stream()
        .filter(bug -> bug.slip().isLike(slip))
        .filter(bug -> bug.opcode().isEmpty() || trial.uses(bug.opcode()))
        .findFirst();
  }

  /** In a run that is wrong in other ways too, what looks like a slip may be none. */
  public Optional<Slip> firstUnknownSlip(Trial trial) {
    if (!trial.isRightApartFromSlips()) {
      return Optional.empty();
    }
    return trial.slips().stream().filter(slip -> making(slip, trial).isEmpty()).findFirst();
  }

  public Optional<MemoryBug> behind(Misuse misuse) {
    return ofMemory.stream()
        .filter(bug -> bug.misuses().stream().anyMatch(own -> own.key().equals(misuse.key())))
        .findFirst();
  }

  public boolean has(ProgramBug.Harm harm) {
    return all.stream().anyMatch(harm::isThatOf);
  }

  /** Returns the bug of an opcode that the program takes for an unknown word. */
  public Optional<LineBug> missing(String opcode) {
    return ofLines.stream()
        .filter(bug -> bug.harm() == LineBug.Harm.MISSING && bug.opcode().equals(opcode))
        .findFirst();
  }

  public boolean lacks(String opcode) {
    return missing(opcode).isPresent();
  }
}
