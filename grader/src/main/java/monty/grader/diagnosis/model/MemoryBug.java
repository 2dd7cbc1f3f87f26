package monty.grader.diagnosis.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import monty.grader.check.Misuse;
import monty.grader.check.Site;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.result.Impact;
import monty.grader.result.Problem.Advice;

/** Misuses of memory, in spite of which the guard lets a run finish. */
public record MemoryBug(List<Misuse> misuses, LeakTime leakTime, Trial example) implements Bug {
  /** When a block is leaked. */
  public enum LeakTime {
    /** A line loses it. Every invalid access is counted here too. */
    LINE,
    /** It is still held when an error ends the run. */
    ERROR,
    /** It is still held after the last line. */
    END
  }

  /** Returns the one that the example shows. */
  public Misuse first() {
    return misuses.get(0);
  }

  /** Returns the first line that the shrunk example needs besides those that build a stack. */
  public Optional<Integer> neededLine() {
    List<Step> steps = Step.allOf(example.script());
    return IntStream.range(0, steps.size())
        .filter(i -> steps.get(i).goesOn())
        .filter(i -> isSpecial(steps.get(i).line()))
        .boxed()
        .findFirst();
  }

  private static boolean isSpecial(ScriptLine line) {
    return line.isBlankOrComment() ? line.ended() : line.goesBeyondBasics() && !line.setsMode();
  }

  /** Returns the word of that line. */
  public Optional<String> neededWord() {
    return neededLine().map(index -> example.script().get(index).word());
  }

  @Override
  public String key() {
    return first().key();
  }

  @Override
  public Impact.Kind kind() {
    return Impact.Kind.MEMORY;
  }

  /** A leak spoils no result, but an opcode that frees a block twice may never work. */
  @Override
  public Set<String> opcodes() {
    return first().isLeak() ? Set.of() : neededWord().map(Set::of).orElse(Set.of());
  }

  @Override
  public String title(BugGroup group) {
    String what =
        misuses.size() > 1
            ? "The program exits without freeing its memory"
            : switch (first().kind()) {
              case LEAK -> "Memory is leaked" + leaker() + ": a block is never freed";
              case OPEN_FILE -> "The file is leaked: fclose is never called";
              case DOUBLE_FREE -> "Double free: a block is freed twice";
              case BAD_FREE -> "Invalid free: the pointer is not one that malloc gave";
              case READ_AFTER_FREE -> "Use after free: a freed block is read";
              case WRITE_AFTER_FREE -> "Use after free: a freed block is written to";
              case READ_PAST_END -> "Overrun: the program reads past the end of a block";
              case WRITE_PAST_END -> "Overrun: the program writes past the end of a block";
              case CRASH -> "The program crashes";
            };
    return what + (leakTime == LeakTime.ERROR ? " when it reports an error" : "");
  }

  private String leaker() {
    if (leakTime != LeakTime.LINE) {
      return "";
    }
    return switch (neededWord().orElse("push")) {
      case "" -> " by a blank line";
      case "#" -> " by a comment";
      case "push" -> " line after line";
      default -> " by " + neededWord().orElseThrow();
    };
  }

  @Override
  public Advice advice() {
    return Advice.NONE;
  }

  @Override
  public boolean derails() {
    return first().isInvalidAccess();
  }

  @Override
  public Impact impact(BugGroup group) {
    return new Impact(kind(), opcodes(), Optional.empty(), !example.exited());
  }

  /** One bug may have been copied to many places, each of which needs fixing. */
  @Override
  public List<String> notes(BugGroup group) {
    List<Site> others =
        group.bugs().ofMemory.stream()
            .filter(bug -> bug.first().kind() == first().kind())
            .filter(bug -> bug.first().isInvalidAccess() && bug.example.expectsAnError())
            .map(bug -> bug.first().at())
            .skip(1)
            .toList();
    return others.isEmpty() ? List.of() : List.of(Site.likewise(others));
  }

  @Override
  public String aspect() {
    return "memory";
  }

  @Override
  public boolean showsIn(Trial run, KnownBugs known) {
    return run.isRightApartFromSlips()
        && run.misuses().stream().anyMatch(each -> known.behind(each).equals(Optional.of(this)));
  }
}
