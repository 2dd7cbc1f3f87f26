package monty.grader.diagnosis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import monty.grader.check.Reference;
import monty.grader.check.cases.Evidence;
import monty.grader.execution.Limits;
import monty.grader.language.Effect;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.language.Stop;

/** Says in plain words what one line of a failing script does wrong. */
final class Titles {

  private static final int QUOTED_VALUES = 5;

  private final Trial trial;
  private final Evidence rest;
  private final List<ScriptLine> script;
  private final Step step;
  private final String word;
  private final List<Integer> before;

  /** What is due up to and including the line. */
  private final String ownOutput;

  Titles(Trial trial, int index) {
    this.trial = trial;
    rest = trial.normalised().rest();
    script = trial.script();
    step = Step.trace(script).get(index);
    word = step.line().word();
    before = step.before().values();
    ownOutput =
        new String(
            Reference.answer(Lab.caseOf(script.subList(0, index + 1)), Limits.BUILD).stdout(),
            ISO_8859_1);
  }

  String ofLayout(boolean comment) {
    String quoted = Evidence.quoted(step.line().text());
    String subject =
        comment
            ? "A comment like " + quoted
            : step.line().layout().stream()
                .findFirst()
                .map(
                    layout ->
                        switch (layout) {
                          case EMPTY_FILE -> "An empty file";
                          case LONG_LINE ->
                              "A long line (" + step.line().text().length() + " characters)";
                          case NO_NEWLINE -> "A last line without a newline";
                          case TRAILING_TEXT -> "Text after an instruction, as in " + quoted + ",";
                          case SPACES ->
                              word.isEmpty()
                                  ? "A line of only spaces"
                                  : "A line with extra spaces, like " + quoted + ",";
                        })
                .orElse("A blank line");
    return subject + (step.queue() ? " in queue mode " : " ") + upset();
  }

  String ofSize(String subject) {
    return subject + " " + upset();
  }

  private String upset() {
    return switch (trial.symptom()) {
      case CRASH, LIMIT -> "makes the program " + ending().replaceFirst("e?s\\b", "");
      case REFUSAL -> "is refused with " + Evidence.quoted(trial.complaint());
      default -> {
        if (rest.expectedErr().isEmpty() && trial.outcome().code() != 0) {
          yield "is taken for an error";
        }
        yield rest.out().isEmpty() && rest.err().isEmpty()
            ? "is not run, or ends the run"
            : "changes the result";
      }
    };
  }

  String ofError() {
    String due = Evidence.quoted(rest.expectedErr().replaceFirst("^L[0-9]+: ", ""));
    String given = Evidence.quoted(step.line().argument());
    boolean ended =
        trial.symptom() == Trial.Symptom.CRASH || trial.symptom() == Trial.Symptom.LIMIT;
    if (step.stop() == Stop.BAD_ARGUMENT && !ended) {
      return mode() + "push accepts " + given + " as a number";
    }
    if (step.stop() == Stop.UNKNOWN_WORD) {
      return "The word "
          + Evidence.quoted(word)
          + (ended ? " " + upset() : " is not reported as an unknown instruction");
    }
    String when =
        switch (step.stop()) {
          case NO_ARGUMENT -> " when its argument is missing";
          case BAD_ARGUMENT -> " on the argument " + given;
          case ZERO, RANGE -> " when the top is " + before.get(0);
          default -> depth(step.depth());
        };
    return mode()
        + word
        + (ended
            ? " " + ending() + when + ", instead of reporting " + due
            : " does not report " + due + when);
  }

  /** {@code deepest} is the greatest depth at which it goes wrong. */
  String ofEffect(int deepest) {
    boolean push = word.equals("push");
    String when =
        deepest <= 2
            ? depth(deepest)
            : step.depth() > 3 ? " on a stack of " + step.depth() + " values" : "";
    String number =
        step.line().argument().equals("0")
            ? "0"
            : Literal.of(step.line()).describe() + ", such as " + step.line().argument();
    String top =
        !when.isEmpty() || before.isEmpty() || step.line().effect().refusal() == Stop.NONE
            ? when
            : " when the top is " + before.get(0);
    return mode()
        + word
        + " "
        + switch (trial.symptom()) {
          case CRASH, LIMIT ->
              (word.equals("pall") || !endsInPall()
                      ? ending()
                      : "makes the run " + ending().replaceFirst("e?s\\b", ""))
                  + top;
          case REFUSAL ->
              push
                  ? "refuses " + number + when
                  : "reports "
                      + Evidence.quoted(trial.complaint())
                      + (top.isEmpty() ? " where nothing is wrong" : top);
          default ->
              push && !Literal.of(step.line()).isPlain()
                  ? "stores the wrong value for " + number
                  : wrongResult() + when;
        };
  }

  String ofMode() {
    return word.equals("stack")
        ? "stack does not make push add at the top again"
        : (step.queue() ? "A second queue" : "queue") + " does not leave push adding at the bottom";
  }

  /** {@code later} are the lines that show the damage. */
  String ofDamage(List<ScriptLine> later) {
    String victim =
        later.stream()
            .map(ScriptLine::word)
            .filter(other -> !other.matches("push|pall|stack|queue"))
            .reduce((first, second) -> second)
            .orElse("push");
    String effect =
        trial.symptom() == Trial.Symptom.CRASH || trial.symptom() == Trial.Symptom.LIMIT
            ? ending()
            : "goes wrong";
    return mode()
        + word
        + " damages the list"
        + (victim.equals("push") && step.queue() ? " or the mode" : "")
        + ", so that a later "
        + victim
        + " "
        + effect;
  }

  private String wrongResult() {
    // What a line prints may be right, and the stack that it leaves wrong.
    boolean shownLater =
        endsInPall()
            && ownOutput.length() < rest.expectedOut().length()
            && rest.out().startsWith(ownOutput);
    boolean misprints = step.line().prints() ? !shownLater : !endsInPall();
    return misprints ? wrongOutput() : wrongStack(shownLater ? ownOutput.length() : 0);
  }

  private String wrongOutput() {
    if (!rest.out().isEmpty()
        && rest.expectedOut().length() > rest.out().length()
        && rest.expectedOut().replace("\n", "").equals(rest.out().replace("\n", ""))) {
      return "leaves out a newline";
    }
    String instead =
        rest.expectedOut().isEmpty() ? "" : " instead of " + printed(rest.expectedOut());
    return rest.out().equals(rest.expectedOut())
        ? "ends the run with the exit code " + rest.exit().actual()
        : "prints "
            + printed(rest.out())
            + instead
            + (word.equals("pstr") && !before.isEmpty()
                ? " for " + values(before.stream().map(String::valueOf).toList())
                : "");
  }

  /** The closing pall's output starts at {@code from}. */
  private String wrongStack(int from) {
    List<String> got = rest.out().substring(from).lines().toList();
    List<String> due = rest.expectedOut().substring(from).lines().toList();
    List<String> old = before.stream().map(String::valueOf).toList();
    if (step.line().effect() instanceof Effect.Arithmetic arithmetic
        && got.size() == 1
        && due.size() == 1) {
      return "gives "
          + values(got)
          + " instead of "
          + values(due)
          + " for "
          + old.get(1)
          + " "
          + arithmetic.sign()
          + " "
          + old.get(0);
    }
    if (word.equals("push")
        && got.size() == due.size()
        && got.size() > 1
        && new HashSet<>(got).equals(new HashSet<>(due))) {
      return "adds at the wrong end";
    }
    if (word.equals("pop") && !old.isEmpty() && got.equals(old.subList(0, old.size() - 1))) {
      return "removes the bottom instead of the top";
    }
    return got.equals(old)
        ? "leaves the stack as it was"
        : "turns the stack " + values(old) + " into " + values(got) + " instead of " + values(due);
  }

  private boolean endsInPall() {
    return script.get(script.size() - 1).is(Opcode.PALL);
  }

  private String ending() {
    if (trial.symptom() == Trial.Symptom.CRASH) {
      return "crashes (" + rest.exit().signal() + ")";
    }
    return switch (trial.outcome().ending()) {
      case OUTPUT_LIMIT -> "prints without end";
      case CPU_LIMIT, WAIT_LIMIT -> "hangs";
      default -> "runs out of room";
    };
  }

  private String mode() {
    return step.queue() ? "In queue mode, " : "";
  }

  private static String depth(int depth) {
    return depth == 0
        ? " when the stack is empty"
        : depth == 1 ? " when the stack has one value" : " when the stack has " + depth + " values";
  }

  private static String printed(String output) {
    if (output.isEmpty() || output.equals("\n")) {
      return output.isEmpty() ? "nothing" : "an empty line";
    }
    List<String> lines = List.of(output.replaceFirst("\n\\z", "").split("\n", -1));
    return lines.stream().allMatch(line -> line.matches("-?[0-9]+"))
        ? values(lines)
        : lines.stream()
            .limit(3)
            .map(line -> line.isEmpty() ? "an empty line" : Evidence.quoted(line))
            .collect(Collectors.joining(", "));
  }

  private static String values(List<String> values) {
    String start =
        Evidence.quoted(
            String.join(" ", values.subList(0, Math.min(values.size(), QUOTED_VALUES))));
    return values.isEmpty()
        ? "nothing"
        : start.substring(1, start.length() - 1) + (values.size() > QUOTED_VALUES ? " ..." : "");
  }
}
