package monty.grader.check.memory;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import monty.grader.check.cases.Features;
import monty.grader.check.cases.Verdicts;
import monty.grader.execution.Limits;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.State;
import monty.grader.suite.Case;

/**
 * What a script does, as far as it decides which code a program goes through.
 *
 * @param steps each opcode with its depth and mode, what follows what, and all that is unusual
 * @param error the one that ends it, or the empty word
 * @param lastOpcode the empty word if it ends in an error
 * @param failsWithValues whether it ends in an error, having pushed more than it removes
 */
record ScriptShape(Set<String> steps, String error, String lastOpcode, boolean failsWithValues) {
  private static final int MAX_DEPTH = 3;

  /**
   * Each block costs the guard two system calls, so a longer script is not chosen for its opcodes.
   */
  private static final int LONG_SCRIPT_BYTES = 6_000;

  static ScriptShape of(Case testCase, Limits limits) {
    Set<String> shape =
        new HashSet<>(Features.of(testCase.script(), Verdicts.expected(testCase, limits).stderr()));
    shape.add(Integer.toString(testCase.arguments().size()));
    String error =
        shape.stream().filter(feature -> feature.startsWith(Features.ERROR)).findFirst().orElse("");
    shape.remove(error);
    List<ScriptLine> script = ScriptLine.split(testCase.script());
    if (!error.isEmpty()) {
      return new ScriptShape(shape, error, "", mostlyPushes(script));
    }
    List<ScriptLine> lines = script.stream().filter(ScriptLine::startsWithWholeOpcode).toList();
    if (testCase.script().length <= LONG_SCRIPT_BYTES) {
      shape.addAll(stepsOf(lines));
    }
    String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1).word();
    return new ScriptShape(shape, error, last, false);
  }

  /** A teacher's case may rest on an open rule, such as a tab, at which the steps would stop. */
  static Set<String> stepsOf(List<ScriptLine> lines) {
    Set<String> steps = new HashSet<>();
    State state = State.START;
    String previous = "";
    for (ScriptLine line : lines) {
      steps.add(line.word() + Math.min(state.depth(), MAX_DEPTH) + state.queue());
      steps.add(previous + " " + line.word());
      state = state.step(line.tidy()).after();
      previous = line.word();
    }
    return steps;
  }

  private static boolean mostlyPushes(List<ScriptLine> script) {
    return script.stream().filter(line -> line.is(Opcode.PUSH)).count()
        > script.stream().filter(line -> line.is(Opcode.POP) || line.isArithmetic()).count();
  }
}
