package monty.grader.diagnosis.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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

  /** A message may garble the word, so only what two unknown words have in common is compared. */
  private boolean actsLikeAnUnknownWord(ScriptLine line, List<ScriptLine> script, int index) {
    int length = line.text().split(" ", 2)[0].length();
    Function<String, Trial> with =
        text -> baseline.run(Scripts.replaced(script, index, index + 1, ScriptLine.all(text)));
    Trial unknown = with.apply("z".repeat(length));
    char[] one = unknown.printed().toCharArray();
    int differs = Arrays.mismatch(one, with.apply("q".repeat(length)).printed().toCharArray());
    return with.apply(line.text())
        .endsLike(
            unknown,
            text -> differs < 0 ? text : text.substring(0, Math.min(differs, text.length())));
  }
}
