package monty.grader.diagnosis.model;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import monty.grader.check.Reference;
import monty.grader.check.cases.Verdicts;
import monty.grader.execution.Limits;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.suite.Case;

/** Puts scripts together. */
public final class Scripts {
  private Scripts() {}

  @SafeVarargs
  @SuppressWarnings("varargs") // The parts are only read.
  public static List<ScriptLine> concat(List<ScriptLine>... parts) {
    return Stream.of(parts).flatMap(List::stream).toList();
  }

  public static List<ScriptLine> repeated(int times, List<ScriptLine> lines) {
    return Collections.nCopies(Math.max(0, times), lines).stream().flatMap(List::stream).toList();
  }

  public static List<ScriptLine> replaced(
      List<ScriptLine> script, int from, int to, List<ScriptLine> lines) {
    return concat(script.subList(0, from), lines, script.subList(to, script.size()));
  }

  public static Step lastStep(List<ScriptLine> script) {
    List<Step> steps = Step.allOf(script);
    return steps.get(steps.size() - 1);
  }

  public static Case caseOf(List<ScriptLine> script) {
    return Case.of(ScriptLine.join(script));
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

  /** Returns a case's lines if the required rules decide it as the reference does, or else none. */
  public static List<ScriptLine> rewritable(Case testCase, Limits limits) {
    List<ScriptLine> script = ScriptLine.split(testCase.script());
    return testCase.runsItsScript()
            && Step.staysWithinRules(script)
            && Verdicts.passes(testCase, Reference.answer(testCase, limits), limits)
        ? script
        : List.of();
  }
}
