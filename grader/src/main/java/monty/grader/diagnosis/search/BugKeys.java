package monty.grader.diagnosis.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import monty.grader.diagnosis.experiment.Baseline;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.LineBug.Harm;
import monty.grader.diagnosis.model.Trial;
import monty.grader.diagnosis.model.Trigger;
import monty.grader.diagnosis.model.Trigger.Trait;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.Step;

/** Says which bugs of lines are one problem: those that get the same key. */
final class BugKeys {
  private BugKeys() {}

  /** Bugs that are nearly always one piece of code, or copies of it, get one key. */
  static String of(Harm harm, Trigger trigger, Step step, Trial.Deviation deviation) {
    ScriptLine line = step.line();
    if (trigger.has(Trait.QUEUE) && !line.setsMode()) {
      return line.is(Opcode.PUSH) && step.goesOn() ? "queue-push" : "queue-others";
    }
    if (!step.goesOn()) {
      String whose =
          line.effect().needs() == 2
              ? deviation.keyword() + "-" + step.depth()
              : trigger.word().orElse("missed");
      return whose + "-" + step.stop().keyword();
    }
    if (harm.isDamage()) {
      return line.isArithmetic() ? "arithmetic-damage" : line.setsMode() ? "mode" : line.word();
    }
    String number = line.is(Opcode.PUSH) ? "-" + trigger.numbers().keyword() : "";
    return line.word()
        + number
        + (trigger.range(Trait.DEPTH).max() <= 1 ? "-short" : "")
        + (deviation == Trial.Deviation.REFUSAL ? "-refusal" : "");
  }

  /**
   * Arithmetic often ends by calling pop. If pop goes wrong in just the same way, it is one bug.
   */
  static Optional<String> sharedWithPop(Baseline baseline, List<ScriptLine> example, int index) {
    Step step = Step.allOf(example).get(index);
    if (!step.line().isArithmetic() || !step.goesOn()) {
      return Optional.empty();
    }
    List<ScriptLine> twin = new ArrayList<>(step.after().asScript());
    twin.add(step.after().depth(), ScriptLine.of("push " + step.before().top()));
    twin.add(ScriptLine.of("pop"));
    twin.addAll(example.subList(index + 1, example.size()));
    Optional<Bug> ofPop = baseline.known().triggeredBy(twin);
    boolean alike =
        ofPop.isPresent()
            && baseline
                .run(twin)
                .endsLike(baseline.run(example), text -> text.replaceAll("L[0-9]+", "L"));
    return alike ? ofPop.map(Bug::key) : Optional.empty();
  }
}
