package monty.grader.diagnosis.place;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.suite.Case;

/**
 * Short runs that between them go through all that an interpreter does. They are our own, so that a
 * place is the same whichever cases were run, and owes nothing to a hidden one.
 */
final class Probes {
  private static final List<String> FOR_EACH_OPCODE =
      List.of("%", "push 5;%;pall", "push 65;push 7;push 66;%;pall");
  private static final List<String> OTHERS =
      List.of(
          "push 5",
          "push -15;push 0;pall",
          "push",
          "push 5;push",
          "push x",
          "push 5;push 1x",
          "foo",
          "push 5;;foo",
          "push 5;;# note;pall",
          "push 5;push 0;div",
          "push 5;push 0;mod",
          "push 200;pchar",
          "queue;push 5;push 6;push 7;stack;push 8;pall");

  private Probes() {}

  /** Returns those that need none of the opcodes that a program lacks. */
  static List<Case> without(Predicate<String> lacked) {
    List<String> texts = new ArrayList<>();
    for (Opcode opcode : Opcode.values()) {
      if (opcode != Opcode.PUSH && opcode != Opcode.COMMENT) {
        FOR_EACH_OPCODE.forEach(text -> texts.add(text.replace("%", opcode.word())));
      }
    }
    texts.addAll(OTHERS);
    Stream<Case> scripts =
        texts.stream()
            .map(text -> ScriptLine.all(text.split(";", -1)))
            .filter(script -> script.stream().map(ScriptLine::word).noneMatch(lacked))
            .map(Scripts::caseOf);
    return Stream.concat(scripts, Stream.of(call(), call("missing.m"))).toList();
  }

  private static Case call(String... arguments) {
    return Case.calling("call " + List.of(arguments), List.of(arguments));
  }
}
