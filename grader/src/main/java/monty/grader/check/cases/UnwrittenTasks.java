package monty.grader.check.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import monty.grader.check.Assignment;
import monty.grader.check.AuditedRun;
import monty.grader.check.FactCollector;
import monty.grader.check.Program;
import monty.grader.execution.Limits;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;
import monty.grader.result.CaseResult;
import monty.grader.result.CaseResult.Expects;
import monty.grader.result.Exit;
import monty.grader.result.Failure;
import monty.grader.result.Task;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;

/** Skips the cases of each task whose opcodes were never written. */
record UnwrittenTasks(Program program, Assignment assignment, FactCollector facts) {
  /** An opcode that is written may be unknown only before a newline, or only after other lines. */
  private static final List<String> PROBES = List.of("%", "push 2\npush 1\n% 3\n");

  private static final int PROBE_DIVISOR = 8;

  /** Takes a typical case of each task, which has been run. */
  void skip(List<Case> canaries) {
    for (Case canary : canaries) {
      Task task = assignment.taskOf(canary);
      if (task.opcodes().stream().anyMatch(word -> lacks(facts.resultOf(canary), word))
          && task.opcodes().stream().allMatch(this::isAlwaysUnknown)) {
        skip(task);
      }
    }
  }

  private void skip(Task task) {
    for (Case each : assignment.cases()) {
      if (each.task().equals(task.id()) && each.required() && !facts.has(each)) {
        Optional<String> opcode = stopsAt(each, task.opcodes());
        if (opcode.isPresent()) {
          facts.put(Verdicts.lacking(each, opcode.get(), assignment.limits()));
          facts.presumed.add(each.id());
        }
      }
    }
  }

  /**
   * Takes back the skip of each case that another bug might stop before it gets to the opcode, and
   * returns those. The other tasks must have been run. A crash may come anywhere.
   */
  List<Case> reconsider() {
    List<Case> skipped =
        assignment.cases().stream()
            .filter(each -> facts.resultOf(each).verdict() == Verdict.SKIPPED)
            .toList();
    if (skipped.isEmpty()) {
      return skipped;
    }
    Set<String> risky = new HashSet<>();
    boolean crashes = false;
    for (CaseResult each : facts.cases()) {
      Failure failure = each.failure();
      if (each.required() && failure != null && failure.script() != null) {
        crashes |= each.verdict() == Verdict.CRASH && each.label().expects() == Expects.OUTPUT;
        Exit exit = failure.exit();
        if (!each.lacksAnOpcode() && !exit.matches() && !Objects.equals(exit.code(), 0)) {
          risky.addAll(failure.script().features());
        }
      }
    }
    List<Case> doubtful =
        crashes ? skipped : skipped.stream().filter(each -> hasAny(each, risky)).toList();
    doubtful.forEach(each -> facts.presumed.remove(each.id()));
    return doubtful;
  }

  private static boolean hasAny(Case testCase, Set<String> features) {
    return !features.isEmpty()
        && !Collections.disjoint(Features.of(testCase.script(), new byte[0]), features);
  }

  private boolean isAlwaysUnknown(String word) {
    Limits limits = facts.hangs.part(assignment.limits(), PROBE_DIVISOR);
    for (String text : PROBES) {
      Case probe = Case.of(text.replace("%", word).getBytes(UTF_8));
      AuditedRun run = program.plain().run(List.of(probe), limits).get(0);
      if (!lacks(Verdicts.judge(probe, run, limits, false), word)) {
        return false;
      }
    }
    return true;
  }

  private static boolean lacks(CaseResult result, String word) {
    Failure failure = result.failure();
    return failure != null && failure.cause().equals(ExpectedAndActual.lacking(word));
  }

  /** A case may pass if it never gets to the opcode, or if it expects a word to be unknown. */
  private Optional<String> stopsAt(Case testCase, List<String> opcodes) {
    String error = new String(Verdicts.expected(testCase, assignment.limits()).stderr(), UTF_8);
    if (!testCase.runsItsScript() || error.contains("unknown instruction")) {
      return Optional.empty();
    }
    return Step.allOf(ScriptLine.split(testCase.script())).stream()
        .map(step -> step.line().word())
        .filter(opcodes::contains)
        .findFirst();
  }
}
