package monty.grader.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import monty.grader.check.Inspection;
import monty.grader.check.cases.Verdicts;
import monty.grader.check.memory.WatchedProgram;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.execution.Request;
import monty.grader.language.ScriptLine;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;

/** Runs experiments on one program, and counts them. No script is run twice. */
final class Lab {
  private static final int REMEMBERED_LINES = 40;
  private static final int SPARE_OUTPUT_BYTES = 4096;
  private static final int BRIEF_MILLIS = 50;
  private static final int RUNS_FOR_A_BRIEF_HANG = 10;
  private static final int RUNS_FOR_A_FULL_HANG = 250;

  private final WatchedProgram program;
  private final Limits limits;
  private final Limits brief;
  private final Map<List<ScriptLine>, Trial> trials = new HashMap<>();
  private boolean expectsHangs;
  private int runs;

  /** {@code usualMillis} is what the program takes for a short script. */
  Lab(WatchedProgram program, Limits limits, int usualMillis) {
    this.program = program;
    this.limits = limits;
    int millis = Math.min(limits.cpuMillis(), Math.max(BRIEF_MILLIS, 10 * usualMillis));
    brief = limits.withTime(millis, millis);
  }

  WatchedProgram program() {
    return program;
  }

  Limits limits() {
    return limits;
  }

  Limits brief() {
    return brief;
  }

  int runs() {
    return runs;
  }

  /** Looking into a hang must not wait out the full limit each time. */
  void expectHangs(boolean expected) {
    expectsHangs = expected;
  }

  /** A script that merely might show a bug is not worth waiting for. */
  <T> T briefly(Supplier<T> experiments) {
    boolean before = expectsHangs;
    expectsHangs = true;
    T result = experiments.get();
    expectsHangs = before;
    return result;
  }

  Trial run(List<ScriptLine> script) {
    return script.size() > REMEMBERED_LINES
        ? run(caseOf(script))
        : trials.computeIfAbsent(script, fresh -> run(caseOf(fresh)));
  }

  Trial run(Case testCase) {
    Expected expected = Verdicts.expected(testCase, limits);
    return Trial.of(testCase, expected, run(request(testCase, expected)));
  }

  /** Returns nothing if the program cannot run under the guard. */
  Optional<Inspection> inspect(Case testCase) {
    return inspect(testCase, request(testCase, Verdicts.expected(testCase, limits)));
  }

  Optional<Inspection> inspect(Case testCase, Request request) {
    // The guard would only wait out a long hang once more.
    boolean futile = expectsHangs && !isSmall(testCase);
    Optional<Inspection> inspection =
        program.guard().filter(any -> !futile).map(guard -> guard.inspect(testCase, request));
    inspection.ifPresent(seen -> counted(request, seen.outcome()));
    return inspection;
  }

  private Outcome run(Request request) {
    return counted(request, program.plain().runAll(List.of(request)).get(0));
  }

  private Outcome counted(Request request, Outcome outcome) {
    runs +=
        !outcome.timedOut()
            ? 1
            : request.limits().cpuMillis() < limits.cpuMillis()
                ? RUNS_FOR_A_BRIEF_HANG
                : RUNS_FOR_A_FULL_HANG;
    return outcome;
  }

  Request request(Case testCase, Expected expected) {
    Limits allowed = expectsHangs && isSmall(testCase) ? brief : limits;
    // Printing without end is as plain after a few lines as after a megabyte.
    long room = 8L * (expected.stdout().length + testCase.script().length) + SPARE_OUTPUT_BYTES;
    return program
        .plain()
        .request(testCase, allowed.withOutputBytes((int) Math.min(limits.outputBytes(), room)));
  }

  private static boolean isSmall(Case testCase) {
    return testCase.script().length < 1 << 15;
  }

  static Case caseOf(List<ScriptLine> script) {
    return Case.of(ScriptLine.join(script));
  }
}
