package monty.grader.diagnosis.search;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import monty.grader.check.Reference;
import monty.grader.check.cases.Verdicts;
import monty.grader.diagnosis.model.KnownBugs;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.result.DiagnosisFacts.Proof;
import monty.grader.result.Task;
import monty.grader.suite.Case;

/** Says what a run that passes shows of a task. */
record TaskEvidence(Task task, Limits limits) {
  /** Returns those of the task's opcodes that the language has. */
  List<Opcode> opcodes() {
    return task.opcodes().stream().flatMap(word -> Opcode.named(word).stream()).toList();
  }

  /**
   * A task without behaviours may be a folder of mixed cases, each of which earns its own share.
   */
  boolean isAboutItsOpcodes(Stream<Case> cases) {
    return !opcodes().isEmpty()
        && (task.behaviours() != null
            || cases.allMatch(
                each -> ScriptLine.split(each.script()).stream().anyMatch(this::isOwn)));
  }

  private boolean isOwn(ScriptLine line) {
    return task.opcodes().contains(line.word());
  }

  /** A run that meets another task's bug does not count: two bugs may cancel each other out. */
  Proof bestOf(Stream<Case> passed, KnownBugs known) {
    KnownBugs others = known.only(bug -> Collections.disjoint(task.opcodes(), bug.opcodes()));
    Proof best = Proof.NONE;
    for (Iterator<Case> runs = passed.iterator(); runs.hasNext() && best != Proof.EFFECT; ) {
      Case run = runs.next();
      if (others.triggeredBy(ScriptLine.split(run.script())).isEmpty()) {
        best = Collections.max(List.of(best, from(run)));
      }
    }
    return best;
  }

  /** A run is evidence only if it would have failed had the task's opcodes done nothing. */
  Proof from(Case passed) {
    Outcome answer = Reference.answer(passed, limits);
    List<ScriptLine> script = ScriptLine.split(passed.script());
    if (opcodes().isEmpty()) {
      return answer.stdout().length + answer.stderr().length > 0 ? Proof.EFFECT : Proof.NONE;
    }
    // To do nothing is all that nop and comments do, so it is enough that the run meets one.
    if (Set.of(Opcode.NOP, Opcode.COMMENT).containsAll(opcodes())) {
      return script.stream().anyMatch(this::isOwn) && answer.code() == 0
          ? Proof.EFFECT
          : Proof.NONE;
    }
    List<ScriptLine> idle =
        script.stream().map(line -> isOwn(line) ? line.withText("") : line).toList();
    if (!passed.runsItsScript() || Verdicts.passes(Scripts.caseOf(idle), answer, limits)) {
      return Proof.NONE;
    }
    return answer.code() == 0 ? Proof.EFFECT : Proof.ERRORS_ONLY;
  }
}
