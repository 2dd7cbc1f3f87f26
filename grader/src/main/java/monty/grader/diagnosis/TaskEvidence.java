package monty.grader.diagnosis;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import monty.grader.check.Reference;
import monty.grader.check.cases.Verdicts;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.result.DiagnosisFacts.Proof;
import monty.grader.result.Task;
import monty.grader.result.Verdict;
import monty.grader.suite.Case;
import monty.grader.suite.Expected;

/** Says what a run that passes shows of a task. */
record Witnesses(Task task, Limits limits) {
  /** Returns those of the task's opcodes that the language has. */
  List<Opcode> opcodes() {
    return task.opcodes().stream().flatMap(word -> Opcode.named(word).stream()).toList();
  }

  /** A run is a witness only if it would have failed had the task's opcodes done nothing. */
  Proof proofFrom(Case passed) {
    Outcome answer = Reference.answer(passed, limits);
    List<ScriptLine> script = ScriptLine.split(passed.script());
    Predicate<ScriptLine> own = line -> line.opcode().filter(opcodes()::contains).isPresent();
    if (opcodes().isEmpty()) {
      return answer.stdout().length + answer.stderr().length > 0 ? Proof.EFFECT : Proof.NONE;
    }
    // To do nothing is all that nop and comments do, so it is enough that the run meets one.
    if (Set.of(Opcode.NOP, Opcode.COMMENT).containsAll(opcodes())) {
      return script.stream().anyMatch(own) && answer.code() == 0 ? Proof.EFFECT : Proof.NONE;
    }
    List<ScriptLine> idle =
        script.stream().map(line -> own.test(line) ? line.withText("") : line).toList();
    Expected without = Verdicts.expected(Scripts.caseOf(idle), limits);
    if (!passed.runsItsScript() || Verdicts.verdict(answer, without) == Verdict.PASS) {
      return Proof.NONE;
    }
    return answer.code() == 0 ? Proof.EFFECT : Proof.ERRORS_ONLY;
  }
}
