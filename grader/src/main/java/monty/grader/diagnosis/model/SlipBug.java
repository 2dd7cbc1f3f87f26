package monty.grader.diagnosis.model;

import static monty.grader.check.cases.ExpectedAndActual.quoted;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import monty.grader.check.cases.Slip;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.result.Impact;
import monty.grader.result.Problem.Advice;

/**
 * A {@link Slip}, such as an error on the wrong stream, which {@code OutputNormaliser} undoes.
 *
 * @param opcode for a slip of the output, the one opcode that makes it, if it is not push or pall
 * @param uncounted for a wrong line number, a line without which it is right
 */
public record SlipBug(Slip slip, String opcode, Optional<ScriptLine> uncounted, Trial example)
    implements Bug {
  private static final int SHORT_SCRIPT = 6;
  private static final String LINES = "Lines count from 1, blank ones and comments included.";
  private static final String ERRORS =
      "Results go to stdout. An error is one line on stderr, ends the run, and exits 1; any other run exits 0.";

  /** Returns it with another example, if that has the same slip. */
  public Optional<SlipBug> shownBy(Trial other) {
    return other.slips().stream()
        .filter(slip::isLike)
        .findFirst()
        .map(own -> new SlipBug(own, opcode, uncounted, other));
  }

  @Override
  public String key() {
    return slip.subject();
  }

  @Override
  public Impact.Kind kind() {
    return Impact.Kind.SLIP;
  }

  @Override
  public Set<String> opcodes() {
    return Set.of(opcode);
  }

  @Override
  public String title(BugGroup group) {
    int lines = Step.allOf(example.script()).size();
    if (example.failsMalloc()) {
      return "When malloc returns NULL, " + slip.saidOf("the message");
    }
    if (uncounted.isPresent()) {
      return (uncounted.get().word().isEmpty() ? "Blank lines" : "Comments")
          + " are not counted in an error's line number";
    }
    if (slip.kind() == Slip.Kind.LINE_NUMBER && lines > SHORT_SCRIPT) {
      return "The line number in an error is wrong from line " + lines + " on";
    }
    boolean quotes = countMessages(group) <= 1 && slip.kind() != Slip.Kind.MISSPELT;
    return slip.saidOf(quotes ? "The message " + quoted(slip.message()) : "An error message");
  }

  @Override
  public Advice advice() {
    if (example.failsMalloc()) {
      return ProgramBug.ON_MALLOC;
    }
    return switch (slip.kind()) {
      case MISSPELT -> Advice.NONE;
      case LINE_NUMBER -> new Advice(LINES, null);
      default -> new Advice(ERRORS, null);
    };
  }

  @Override
  public boolean derails() {
    return slip.kind() == Slip.Kind.ERROR_CRASH || slip.kind() == Slip.Kind.ERROR_EXIT;
  }

  /** A slip in a message spoils the opcodes whose errors have it, and not only its example's. */
  @Override
  public Impact impact(BugGroup group) {
    Set<String> opcodes = group.opcodes();
    boolean ofAllOpcodes = opcodes.remove("");
    boolean shared = slip.kind().ofError || ofAllOpcodes;
    if (slip.kind().ofError && slip.kind() != Slip.Kind.LINE_NUMBER) {
      shared = countMessages(group) > 1;
      group.runs().forEach(run -> opcodes.add(opcodeOfError(run)));
    }
    return new Impact(
        shared && slip.kind() == Slip.Kind.ERROR_CRASH ? Impact.Kind.CRASH_ON_EXIT : kind(),
        opcodes,
        shared ? Optional.of(slip.kind().shared) : Optional.empty(),
        !example.exited());
  }

  @Override
  public String aspect() {
    return slip.kind().keyword();
  }

  @Override
  public boolean showsIn(Trial run, KnownBugs known) {
    return run.isRightApartFromSlips()
        && run.slips().stream()
            .flatMap(each -> known.making(each, run).stream())
            .anyMatch(maker -> maker.key().equals(key()));
  }

  /** The opcodes that need two values have one message between them. */
  private static long countMessages(BugGroup group) {
    return group.runs().stream()
        .map(run -> run.expectedMessage().replaceFirst("can't \\w+(, stack too short)", "$1"))
        .distinct()
        .count();
  }

  /** Returns the empty word for an error that is no opcode's, such as a wrong call. */
  private static String opcodeOfError(Trial run) {
    List<ScriptLine> script = Scripts.rewritable(run.testCase(), run.limits());
    if (script.isEmpty()) {
      return "";
    }
    Step last = Scripts.lastStep(script);
    return last.goesOn() ? "" : last.line().opcode().map(Opcode::word).orElse("");
  }
}
