package monty.grader.diagnosis.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.diagnosis.model.Trigger;
import monty.grader.diagnosis.model.Trigger.Trait;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.State;
import monty.grader.language.Step;

/** What runs have shown to work in a program, and so may be built on. */
public record Baseline(Experiments experiments, KnownBugs known) {
  private static final int MAX_DRAINED = 64;
  private static final int LAST_ASCII = 127;
  private static final List<ScriptLine> PALL = ScriptLine.all("pall");
  private static final List<ScriptLine> PINT = ScriptLine.all("pint");
  private static final List<ScriptLine> PINT_AND_POP = ScriptLine.all("pint", "pop");
  private static final List<ScriptLine> PSTR = ScriptLine.all("pstr");

  /** A script that would trigger a known bug, or meet an open rule, neither works nor fails. */
  public boolean works(List<ScriptLine> script) {
    return canTell(script) && isRight(experiments.run(script));
  }

  public boolean fails(List<ScriptLine> script) {
    return canTell(script) && !isRight(experiments.run(script));
  }

  public boolean canTell(List<ScriptLine> script) {
    return !script.isEmpty()
        && Step.staysWithinRules(script)
        && known.triggeredBy(script).isEmpty();
  }

  /**
   * Runs a script, with the known memory bugs neutralised by the guard if they would spoil the run.
   */
  public Trial run(List<ScriptLine> script) {
    return view(experiments.run(script));
  }

  public Trial view(Trial plain) {
    return new KnownBugMatcher(experiments, known).view(plain).trial();
  }

  boolean isRight(Trial trial) {
    return new KnownBugMatcher(experiments, known).match(trial).isPresent();
  }

  /** Returns the ways to print a state that work on one value, those that show it all first. */
  public List<List<ScriptLine>> observers(State state) {
    List<List<ScriptLine>> observers = new ArrayList<>();
    if (showsAValue(PALL)) {
      observers.add(PALL);
    }
    if (state.depth() > 0 && state.depth() <= MAX_DRAINED && showsAValue(PINT_AND_POP)) {
      observers.add(Scripts.concat(Scripts.repeated(state.depth() - 1, PINT_AND_POP), PINT));
    }
    if (state.depth() <= MAX_DRAINED
        && state.values().stream().allMatch(value -> value > 0 && value <= LAST_ASCII)
        && showsAValue(PSTR)) {
      observers.add(PSTR);
    }
    if (observers.size() < 2 && state.depth() > 0 && showsAValue(PINT)) {
      observers.add(PINT);
    }
    return observers;
  }

  /** Where push itself is broken, another number or the other mode may still give a value. */
  boolean showsAValue(List<ScriptLine> observer) {
    return Stream.of(
            ScriptLine.all("push 1"), ScriptLine.all("push 2"), ScriptLine.all("queue", "push 1"))
        .anyMatch(start -> works(Scripts.concat(start, observer)));
  }

  /**
   * Adds lines that print the state in which a script ends. An observer that is proven on that very
   * state is preferred. Without any, the script stays as it is.
   */
  public List<ScriptLine> observed(List<ScriptLine> script) {
    Step last = Scripts.lastStep(script);
    List<List<ScriptLine>> usable =
        (last.goesOn() ? observers(last.after()) : List.<List<ScriptLine>>of())
            .stream().filter(observer -> canTell(Scripts.concat(script, observer))).toList();
    return usable.stream()
        .filter(observer -> works(Scripts.concat(asScript(last.after().asScript()), observer)))
        .findFirst()
        .or(() -> usable.stream().findFirst())
        .map(observer -> Scripts.concat(script, observer))
        .orElse(script);
  }

  /** Returns a line that changes nothing, or none if no such line works. */
  public List<ScriptLine> filler() {
    return Stream.of("nop", "pall", "")
        .map(ScriptLine::all)
        .filter(this::works)
        .findFirst()
        .orElse(List.of());
  }

  /** Makes lines into a script. Where pushes need it, that sets the mode first. */
  public List<ScriptLine> asScript(List<ScriptLine> lines) {
    boolean setsMode =
        known.of(Bug.OfLine.class).anyMatch(bug -> bug.trigger().has(Trait.DEFAULT_MODE));
    return setsMode ? Scripts.concat(ScriptLine.all("stack"), lines) : lines;
  }

  /**
   * As {@link #asScript}, but of at least this length, so that a line after it keeps its number.
   */
  public List<ScriptLine> padded(List<ScriptLine> lines, int length) {
    List<ScriptLine> script = asScript(lines);
    return length <= script.size()
        ? script
        : Scripts.concat(Scripts.repeated(length - script.size(), filler()), script);
  }

  /** Returns a short script whose output shows what an opcode does. */
  public static List<ScriptLine> probe(Opcode opcode) {
    return switch (opcode) {
      case PUSH, PALL -> ScriptLine.all("push 2", "push 3", "pall");
      case STACK -> ScriptLine.all("queue", "push 2", "stack", "push 3", "pall");
      case QUEUE -> ScriptLine.all("push 2", "queue", "push 3", "pall");
      default -> ScriptLine.all("push 3", "push 2", opcode.word(), "pall");
    };
  }

  /** Finds an opcode that fails just as an unknown word does, both with values and without. */
  public Optional<Bug> missing(Opcode opcode) {
    List<ScriptLine> probe = new Workaround(probe(opcode), this).lines();
    int index = probe.indexOf(ScriptLine.of(opcode.word()));
    List<ScriptLine> control = index < 1 ? List.of() : observed(probe.subList(0, index));
    // A program may know one form of comment and not the other.
    List<ScriptLine> forms =
        opcode == Opcode.COMMENT
            ? ScriptLine.all("# note", "#note")
            : ScriptLine.all(opcode.word());
    if (control.size() <= index
        || !works(control)
        || !fails(probe)
        || !forms.stream()
            .allMatch(
                form ->
                    actsLikeAnUnknownWord(form, probe, index)
                        && actsLikeAnUnknownWord(form, List.of(form), 0))) {
      return Optional.empty();
    }
    String key = "missing-" + (opcode == Opcode.COMMENT ? "comments" : opcode.word());
    Trigger trigger = Trigger.always(Optional.of(opcode.word()), Set.of());
    return Optional.of(new Bug.OfLine(key, Bug.Fault.MISSING, trigger, run(probe), index, control));
  }

  private boolean actsLikeAnUnknownWord(ScriptLine line, List<ScriptLine> script, int index) {
    String word = line.text().split(" ", 2)[0];
    // A program may garble the words of some length in its message.
    String unknownWord = "zq".repeat(word.length()).substring(0, word.length());
    Function<String, Trial> with =
        text -> run(Scripts.replaced(script, index, index + 1, ScriptLine.all(text)));
    return with.apply(line.text())
        .endsLike(with.apply(unknownWord), text -> text.replace(unknownWord, word));
  }
}
