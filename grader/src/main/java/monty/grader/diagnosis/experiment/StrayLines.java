package monty.grader.diagnosis.experiment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static monty.grader.check.cases.ExpectedAndActual.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import monty.grader.check.cases.ExpectedAndActual;
import monty.grader.check.cases.Features;
import monty.grader.diagnosis.model.Trial;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.result.Exit;
import monty.grader.suite.Case;

/**
 * What a program prints where the least scripts print nothing: a newline at the end of main, say,
 * or each number that it pushes. Such lines look like results, so they are known by where they
 * stand.
 *
 * @param error what it reports of a line after the last; empty if it does not
 */
record StrayLines(
    int atStart, int beforeALine, int forAPush, int afterALine, int atEnd, String error) {
  static final StrayLines NONE = new StrayLines(0, 0, 0, 0, 0, "");

  /** Each way to arrange the lines is tried, and a program may print thousands of them. */
  private static final int MAX_ARRANGEMENTS = 10_000;

  /** Returns none unless leaving them out makes a value show as it should. */
  static StrayLines of(Experiments experiments) {
    Trial silent = experiments.run(ScriptLine.all("push 7"));
    if (silent.isRightApartFromSlips() || !silent.exited()) {
      return NONE;
    }
    Trial shown = experiments.run(ScriptLine.all("push 7", "pall"));
    int second = count(experiments.run(ScriptLine.all("push 7", "push 7"))) - count(silent);
    int once = count(silent) - second;
    int each = Math.min(second, count(shown) - 1 - count(silent));
    if ((once + 1L) * (each + 1) > MAX_ARRANGEMENTS) {
      return NONE;
    }
    String error =
        silent.seen().err().startsWith("L2:") ? Features.message(silent.seen().err()) : "";
    for (int start = 0; start <= once; start++) {
      for (int before = 0; before <= each; before++) {
        var stray =
            new StrayLines(start, before, second - each, each - before, once - start, error);
        if (stray.leftOut(shown.testCase(), shown.seen()).out().equals("7\n")) {
          return stray;
        }
      }
    }
    return NONE;
  }

  ExpectedAndActual leftOut(Case testCase, ExpectedAndActual seen) {
    if (equals(NONE)) {
      return seen;
    }
    List<ScriptLine> script =
        testCase.runsItsScript() ? ScriptLine.split(testCase.script()) : List.of();
    int last = lines(new String(testCase.script(), ISO_8859_1)).size();
    boolean isStray = !error.isEmpty() && seen.err().startsWith("L" + (last + 1) + ": " + error);
    return new ExpectedAndActual(
        seen.expectedOut(),
        seen.expectedErr(),
        outOf(script, seen),
        isStray ? "" : seen.err(),
        isStray ? new Exit(seen.exit().expected(), 0, null) : seen.exit());
  }

  private String outOf(List<ScriptLine> script, ExpectedAndActual seen) {
    List<String> lines = lines(seen.out());
    List<String> kept = new ArrayList<>();
    int at = atStart;
    for (Step step : Step.allOf(script)) {
      at += beforeALine + (step.line().is(Opcode.PUSH) ? forAPush : 0);
      for (long own = linesOf(step); own > 0 && at < lines.size(); own--) {
        kept.add(lines.get(at++));
      }
      at += afterALine;
    }
    kept.addAll(lines.subList(Math.min(at, lines.size()), lines.size()));
    // An error may end the run before the lines at its end, or after them.
    int surplus = Math.max(0, kept.size() - lines(seen.expectedOut()).size());
    int last = Math.min(atEnd, seen.err().isEmpty() ? kept.size() : surplus);
    return String.join("", kept.subList(0, kept.size() - last));
  }

  private static long linesOf(Step step) {
    if (!step.goesOn() || !step.line().prints()) {
      return 0;
    }
    if (step.line().is(Opcode.PALL) || step.line().is(Opcode.PINT)) {
      return step.line().is(Opcode.PALL) ? step.depth() : 1;
    }
    Stream<Integer> characters =
        step.before().topmost(step.line().is(Opcode.PSTR) ? step.depth() : 1).stream();
    return 1 + characters.takeWhile(each -> each > 0).filter(each -> each == '\n').count();
  }

  private static int count(Trial trial) {
    return lines(trial.seen().out()).size();
  }
}
