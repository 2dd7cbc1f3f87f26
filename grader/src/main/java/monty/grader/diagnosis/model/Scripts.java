package monty.grader.diagnosis.model;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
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
}
