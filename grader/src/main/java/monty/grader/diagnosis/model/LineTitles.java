package monty.grader.diagnosis.model;

import static monty.grader.check.cases.ExpectedAndActual.quoted;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import monty.grader.check.cases.ExpectedAndActual;
import monty.grader.diagnosis.model.Trigger.Trait;
import monty.grader.language.Effect;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.language.Stop;

/** Says what the blamed line does. It names a condition only if that is in the trigger. */
final class LineTitles {
  private static final int QUOTED_VALUES = 5;

  private final LineBug bug;
  private final Trial trial;
  private final ExpectedAndActual rest;
  private final Step step;
  private final String word;
  private final List<String> before;

  /** The lines after the blamed one, which show what it has done. */
  private final List<ScriptLine> later;

  LineTitles(LineBug bug) {
    this.bug = bug;
    trial = bug.example();
    rest = trial.rest();
    step = bug.step();
    word = step.line().word().isEmpty() ? "A blank line" : step.line().word();
    before = step.before().values().stream().map(String::valueOf).toList();
    later = trial.script().subList(bug.index() + 1, trial.script().size());
  }

  String title() {
    String mode = bug.trigger().has(Trait.QUEUE) ? "In queue mode, " : "";
    return switch (bug.harm()) {
      case MISSING ->
          (step.line().is(Opcode.COMMENT) ? "Comments are" : word + " is") + " not implemented";
      case LAYOUT -> layout() + (step.queue() ? " in queue mode " : " ") + Phrases.harm(trial);
      case MISSED_ERROR -> mode + missedError();
      case EFFECT -> mode + word + " " + effect();
      case LATE_EFFECT ->
          String.format(
              "On line %s, though not on line %s, %s",
              bug.index() + 1,
              step.before().asScript().size() + 1,
              step.goesOn() ? word + " " + effect() : missedError());
      case EXITS -> mode + word + " ends the run" + where();
      case DAMAGE ->
          step.line().setsMode() && later.get(0).is(Opcode.PUSH) ? modeIgnored() : mode + damage();
      case DAMAGE_AT_EXIT ->
          mode + word + " makes the program " + Phrases.end(trial) + " as it ends" + when();
      case ORDER ->
          word
              + "'s output comes out before that of an earlier "
              + trial.script().stream().filter(ScriptLine::prints).findFirst().orElseThrow().word();
    };
  }

  private String layout() {
    String quoted = quoted(step.line().text());
    boolean blank = step.line().word().isEmpty();
    if (bug.trigger().layout().isEmpty()) {
      return blank ? "A blank line" : "A comment like " + quoted;
    }
    return switch (bug.trigger().layout().get()) {
      case EMPTY_FILE -> "An empty file";
      case LONG_LINE -> "A long line (" + size(step.line().text()) + ")";
      case NO_NEWLINE -> "A last line without a newline";
      case TRAILING_TEXT -> "Text after an instruction, as in " + quoted + ",";
      case SPACES ->
          blank ? "A line of only spaces" : "A line with extra spaces, like " + quoted + ",";
    };
  }

  private static String size(String line) {
    int words = line.strip().split(" +", -1).length;
    return line.length() + " characters" + (words > 3 ? ", in " + words + " words" : "");
  }

  private String missedError() {
    String due = quoted(rest.expectedErr().replaceFirst("^L[0-9]+: ", ""));
    String given = quoted(step.line().argument());
    if (step.stop() == Stop.UNKNOWN_WORD) {
      String harm =
          trial.isCutOff() ? Phrases.harm(trial) : "is not reported as an unknown instruction";
      return "The word " + quoted(word) + " " + harm;
    }
    if (step.stop() == Stop.BAD_ARGUMENT
        && !trial.isCutOff()
        && trial.errorMessage().isEmpty()
        && trial.outcome().code() == 0) {
      boolean isWord = step.line().argument().matches("[A-Za-z]+");
      return "push accepts " + (isWord ? "a word such as " : "") + given + " as a number";
    }
    String when =
        switch (step.stop()) {
          case NO_ARGUMENT -> " when its argument is missing";
          case BAD_ARGUMENT -> " on the argument " + given;
          case ZERO, RANGE -> " when the top is " + before.get(0);
          default -> depth(step.depth());
        };
    return trial.isCutOff()
        ? word + " " + Phrases.ends(trial) + when + ", instead of reporting " + due
        : word + " does not report " + due + when;
  }

  private String effect() {
    boolean push = step.line().is(Opcode.PUSH);
    if (trial.isCutOff()) {
      return (later.isEmpty() ? Phrases.ends(trial) : "makes the run " + Phrases.end(trial))
          + where();
    }
    if (trial.deviation() == Trial.Deviation.REFUSAL) {
      String error = Phrases.error(trial);
      if (!later.isEmpty()) {
        return "is followed by the error " + error + where();
      }
      return push
          ? "refuses " + number() + when()
          : "reports " + error + (where().isEmpty() ? " where nothing is wrong" : where());
    }
    if (push
        && bug.trigger().numbers() != Trigger.Numbers.ANY
        && rest.out().lines().count() == rest.expectedOut().lines().count()) {
      boolean unsigned = rest.out().equals(rest.expectedOut().replace("-", ""));
      return (unsigned ? "drops the minus of " : "stores the wrong value for ") + number();
    }
    return (later.isEmpty() ? wrongOutput() : wrongStack()) + (push ? where() : when());
  }

  /** Names the numbers too, where they matter. */
  private String where() {
    if (bug.trigger().numbers() == Trigger.Numbers.ANY
        && step.line().effect().refusal() != Stop.RANGE) {
      return when();
    }
    String numbers =
        step.line().is(Opcode.PUSH)
            ? " on " + number()
            : step.line().isArithmetic() ? " for " + sum() : " when the top is " + before.get(0);
    return numbers + when();
  }

  private String when() {
    Trigger.Range depths = bug.trigger().range(Trait.DEPTH);
    if (bug.trigger().has(Trait.REPEAT)) {
      return step.line().is(Opcode.PUSH)
          ? " when its number equals the top"
          : " when the top two values are equal";
    }
    if (bug.trigger().has(Trait.DEFAULT_MODE)) {
      return " until stack or queue has set the mode";
    }
    return depths.max() <= 2
        ? depth(step.depth())
        : depths.min() > 3 ? " on a stack of " + step.depth() + " values" : "";
  }

  private String number() {
    String literal = step.line().argument();
    return switch (bug.trigger().numbers()) {
      case ANY -> "a number, such as " + literal;
      case NEGATIVE -> "a negative number, such as " + literal;
      case LARGE ->
          (bug.trigger().has(Trait.MINUS) ? "a large negative" : "a large")
              + " number, such as "
              + literal;
      case PADDED ->
          (bug.trigger().has(Trait.ZERO) ? "zero" : "a number")
              + " with a leading zero, such as "
              + literal;
      case SINGLE, ZERO -> literal;
    };
  }

  private String modeIgnored() {
    return step.line().is(Opcode.STACK)
        ? "stack does not make push add at the top again"
        : (step.queue() ? "A second queue" : "queue") + " does not leave push adding at the bottom";
  }

  private String damage() {
    String victim =
        later.stream()
            .filter(line -> !line.is(Opcode.PALL))
            .map(ScriptLine::word)
            .reduce((first, second) -> second)
            .orElse("pall");
    boolean maybeMode = victim.equals(Opcode.PUSH.word()) && step.queue();
    String damaged = maybeMode ? "the list or the mode" : "the list";
    String result = trial.isCutOff() ? Phrases.ends(trial) : "goes wrong";
    return word + " damages " + damaged + ", so that a later " + victim + " " + result;
  }

  private String wrongOutput() {
    String out = rest.out();
    String due = rest.expectedOut();
    if (!out.isEmpty()
        && due.length() > out.length()
        && due.replace("\n", "").equals(out.replace("\n", ""))) {
      return "leaves out a newline";
    }
    return "prints "
        + printed(out)
        + (due.isEmpty() ? "" : " instead of " + printed(due))
        + (step.line().is(Opcode.PSTR) && !before.isEmpty() ? " for " + values(before) : "");
  }

  private String wrongStack() {
    List<String> due = step.after().values().stream().map(String::valueOf).toList();
    String shown = due.stream().map(value -> value + "\n").collect(Collectors.joining());
    int start =
        Math.max(0, Math.min(rest.out().length(), rest.expectedOut().length() - shown.length()));
    List<String> got = rest.out().substring(start).lines().toList();
    // Only an observer that lists the whole stack, and nothing else, says what the line has left.
    if (!rest.expectedOut().endsWith(shown)
        || !got.stream().allMatch(line -> line.matches("-?[0-9]+"))) {
      return "is followed by the wrong output";
    }
    if (step.line().isArithmetic() && got.size() == 1 && due.size() == 1) {
      return "gives " + values(got) + " instead of " + values(due) + " for " + sum();
    }
    if (step.line().is(Opcode.PUSH)
        && got.size() == due.size()
        && got.size() > 1
        && Set.copyOf(got).equals(Set.copyOf(due))) {
      return "adds at the wrong end";
    }
    if (step.line().is(Opcode.POP) && got.equals(before.subList(0, before.size() - 1))) {
      return "removes the bottom instead of the top";
    }
    if (got.equals(before)) {
      return "leaves the stack as it was";
    }
    String old = before.isEmpty() ? "empty stack" : "stack " + values(before);
    return "turns the " + old + " into " + values(got) + " instead of " + values(due);
  }

  private String sum() {
    String sign = ((Effect.Arithmetic) step.line().effect()).sign();
    return before.get(1) + " " + sign + " " + before.get(0);
  }

  private static String depth(int depth) {
    return " when the stack "
        + (depth == 0 ? "is empty" : depth == 1 ? "has one value" : "has " + depth + " values");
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
            .map(line -> line.isEmpty() ? "an empty line" : quoted(line))
            .collect(Collectors.joining(", "));
  }

  private static String values(List<String> values) {
    String start =
        quoted(String.join(" ", values.subList(0, Math.min(values.size(), QUOTED_VALUES))));
    return values.isEmpty()
        ? "nothing"
        : start.substring(1, start.length() - 1) + (values.size() > QUOTED_VALUES ? " ..." : "");
  }
}
