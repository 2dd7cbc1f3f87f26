package monty.grader.diagnosis.wording;

import java.util.List;
import monty.grader.check.cases.ExpectedAndActual;
import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;

/** Says in plain words what a bug does. A title is a template over what the runs have shown. */
public final class Titles {
  private static final int SHORT_SCRIPT = 6;

  private Titles() {}

  /** The bugs have one key. {@code oneMessage} says whether a slip spoils only its example's. */
  public static String of(List<Bug> bugs, boolean oneMessage) {
    Bug bug = bugs.get(0);
    if (bug instanceof Bug.OfLine line) {
      List<String> others =
          new KnownBugs(bugs)
              .of(Bug.OfLine.class)
              .flatMap(each -> each.trigger().word().stream())
              .distinct()
              .skip(1)
              .toList();
      return new LineTitles(line).title()
          + (others.isEmpty() ? "" : "; likewise " + String.join(", ", others));
    }
    if (bug instanceof Bug.OfSize size) {
      List<ScriptLine> script = bug.example().script();
      String subject =
          size.ofDepth()
              ? "A stack of " + Scripts.lastStep(script).depth() + " values"
              : "A script of " + script.size() + " lines";
      return subject + " " + describeHarm(bug.example());
    }
    if (bug instanceof Bug.OfSlip slip) {
      return ofSlip(slip, oneMessage);
    }
    return bug instanceof Bug.OfMemory memory ? ofMemory(memory) : ofProgram((Bug.OfProgram) bug);
  }

  private static String ofSlip(Bug.OfSlip bug, boolean oneMessage) {
    Slip slip = bug.slip();
    int lines = Step.allOf(bug.example().script()).size();
    if (bug.example().instrument().failingAllocation() > 0) {
      return "When malloc returns NULL, " + slip.saidOf("the message");
    }
    if (bug.uncounted().isPresent()) {
      return (bug.uncounted().get().word().isEmpty() ? "Blank lines" : "Comments")
          + " are not counted in an error's line number";
    }
    if (slip.kind() == Slip.Kind.LINE_NUMBER && lines > SHORT_SCRIPT) {
      return "The line number in an error is wrong from line " + lines + " on";
    }
    boolean quotes = oneMessage && slip.kind() != Slip.Kind.MISSPELT;
    return slip.saidOf(
        quotes ? "The message " + ExpectedAndActual.quoted(slip.message()) : "An error message");
  }

  private static String ofMemory(Bug.OfMemory bug) {
    String what =
        bug.misuses().size() > 1
            ? "The program exits without freeing its memory"
            : switch (bug.first().kind()) {
              case LEAK -> "Memory is leaked: a block is never freed";
              case OPEN_FILE -> "The file is leaked: fclose is never called";
              case DOUBLE_FREE -> "Double free: a block is freed twice";
              case BAD_FREE -> "Invalid free: the pointer is not one that malloc gave";
              case READ_AFTER_FREE -> "Use after free: a freed block is read";
              case WRITE_AFTER_FREE -> "Use after free: a freed block is written to";
              case READ_PAST_END -> "Overrun: the program reads past the end of a block";
              case WRITE_PAST_END -> "Overrun: the program writes past the end of a block";
              case CRASH -> "The program crashes";
            };
    return what + (bug.leakTime() == Bug.LeakTime.ERROR ? " when it reports an error" : "");
  }

  private static String ofProgram(Bug.OfProgram bug) {
    Trial trial = bug.example();
    return switch (bug.kind()) {
      case UNINITIALISED ->
          "A value may be used before it is set: the script works only if each new block is fresh and zeroed";
      case CRASH_AT_END ->
          "The program " + ending(trial, true) + " as it ends, after the last line has run";
      case MALLOC_FAILURE ->
          "When malloc returns NULL, the program "
              + (trial.isCutOff()
                  ? ending(trial, true)
                  : "does not report \"Error: malloc failed\"");
      case NOTHING_WORKS ->
          switch (trial.deviation()) {
            case CRASH -> "The program " + ending(trial, true) + " on the simplest script";
            case LIMIT -> "The program does not finish the simplest script";
            case REFUSAL ->
                "The program refuses the simplest script with "
                    + ExpectedAndActual.quoted(trial.errorMessage());
            default ->
                trial.outcome().stdout().length == 0
                    ? "The program prints nothing, even for push and pall"
                    : "After push, neither pall nor pint shows the value";
          };
    };
  }

  /** Says what a script does to the program, as the rest of a sentence about the script. */
  static String describeHarm(Trial trial) {
    ExpectedAndActual rest = trial.normalised().rest();
    if (trial.isCutOff() || trial.deviation() == Trial.Deviation.REFUSAL) {
      return trial.isCutOff()
          ? "makes the program " + ending(trial, false)
          : "is refused with " + ExpectedAndActual.quoted(trial.errorMessage());
    }
    if (rest.expectedErr().isEmpty() && trial.outcome().code() != 0) {
      return "is taken for an error";
    }
    return rest.out().isEmpty() && rest.err().isEmpty()
        ? "is not run, or ends the run"
        : "changes the result";
  }

  /** Says how a run was cut off: "hangs" if {@code inflected}, and otherwise "hang". */
  static String ending(Trial trial, boolean inflected) {
    return switch (trial.outcome().ending()) {
      case SIGNALED -> (inflected ? "crashes (" : "crash (") + trial.outcome().signalName() + ")";
      case OUTPUT_LIMIT -> inflected ? "prints without end" : "print without end";
      case CPU_LIMIT, WAIT_LIMIT -> inflected ? "hangs" : "hang";
      default -> inflected ? "runs out of room" : "run out of room";
    };
  }
}
