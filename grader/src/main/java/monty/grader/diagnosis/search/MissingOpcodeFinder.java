package monty.grader.diagnosis.search;

import java.util.List;
import java.util.Optional;
import monty.grader.diagnosis.experiment.Baseline;
import monty.grader.diagnosis.experiment.Workaround;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.LineBug;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.diagnosis.model.Trigger;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;

/** Finds an opcode that fails just as an unknown word does, both with values and without. */
record MissingOpcodeFinder(Baseline baseline) {
  Optional<Bug> find(Opcode opcode) {
    List<ScriptLine> probe = new Workaround(Scripts.probe(opcode), baseline).lines();
    int index = probe.indexOf(ScriptLine.of(opcode.word()));
    List<ScriptLine> control = index < 1 ? List.of() : baseline.observed(probe.subList(0, index));
    if (control.size() <= index || !baseline.works(control) || !baseline.fails(probe)) {
      return Optional.empty();
    }
    // A program may know one form of comment and not the other.
    boolean comment = opcode == Opcode.COMMENT;
    for (ScriptLine form :
        comment ? ScriptLine.all("# note", "#note") : ScriptLine.all(opcode.word())) {
      if (!actsLikeAnUnknownWord(form, probe, index)
          || !actsLikeAnUnknownWord(form, List.of(form), 0)) {
        return Optional.empty();
      }
    }
    String key = "missing-" + (comment ? "comments" : opcode.word());
    Trigger trigger = Trigger.always(Optional.of(opcode.word()), Optional.empty());
    return Optional.of(
        new LineBug(key, LineBug.Harm.MISSING, trigger, baseline.run(probe), index, control));
  }

  private boolean actsLikeAnUnknownWord(ScriptLine line, List<ScriptLine> script, int index) {
    String word = line.text().split(" ", 2)[0];
    // A program may garble the words of some length in its message.
    String unknownWord = "zq".repeat(word.length()).substring(0, word.length());
    Trial own = baseline.run(Scripts.replaced(script, index, index + 1, List.of(line)));
    Trial unknown =
        baseline.run(Scripts.replaced(script, index, index + 1, ScriptLine.all(unknownWord)));
    return own.endsLike(unknown, text -> text.replace(unknownWord, word));
  }
}
