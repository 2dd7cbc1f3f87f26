package monty.grader.diagnosis.search;

import java.util.List;
import java.util.Optional;
import monty.grader.diagnosis.experiment.Baseline;
import monty.grader.diagnosis.experiment.Workaround;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.LineBug;
import monty.grader.diagnosis.model.LineBug.Harm;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.SizeBug;
import monty.grader.diagnosis.model.Trigger;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.ScriptLine.Layout;
import monty.grader.language.Step;
import monty.grader.language.Stop;

/** Finds a bug that lies in how a shrunk script is laid out, or in its size. */
record LayoutAndSizeFinder(Baseline baseline) {
  /** The shrinker has tidied every line that it could, so an untidy one is a suspect. */
  Optional<Bug> byLayout(List<ScriptLine> script) {
    int reached = Step.allOf(script).size();
    for (int i = 0; i < reached; i++) {
      ScriptLine line = script.get(i);
      if (line.isBlankOrComment() || !line.layout().isEmpty()) {
        List<ScriptLine> plain = line.isBlankOrComment() ? baseline.filler() : List.of(line.tidy());
        List<ScriptLine> control = Scripts.replaced(script, i, i + 1, plain);
        if (baseline.works(control)) {
          return Optional.of(ofLayout(script, i, control));
        }
      }
    }
    return Optional.empty();
  }

  private Bug ofLayout(List<ScriptLine> script, int index, List<ScriptLine> control) {
    ScriptLine line = script.get(index);
    Layout layout = line.layout().stream().findFirst().orElse(null);
    if (layout == null || (layout == Layout.SPACES && line.is(Opcode.COMMENT))) {
      String key = line.word().isEmpty() ? "blank-line" : "comment";
      Trigger trigger = Trigger.always(Optional.of(line.word()), Optional.empty());
      return new LineBug(key, Harm.LAYOUT, trigger, baseline.run(script), index, control);
    }
    // If pall can be laid out in the same way, the bug is that of this word alone.
    boolean own =
        (line.goesBeyondBasics() || line.stop() == Stop.UNKNOWN_WORD)
            && (layout == Layout.SPACES || layout == Layout.TRAILING_TEXT)
            && baseline.works(ScriptLine.all("push 1", line.text().replace(line.word(), "pall")));
    Trigger trigger =
        Trigger.always(own ? Optional.of(line.word()) : Optional.empty(), Optional.of(layout));
    String key =
        (own ? line.opcode().map(Opcode::word).orElse("word") + "-" : "") + layout.keyword();
    return new LineBug(key, Harm.LAYOUT, trigger, baseline.run(script), index, control);
  }

  /** No line of a long script is to blame if half as many of the same lines work. */
  Optional<Bug> bySize(List<ScriptLine> script) {
    List<String> opcodes =
        script.stream()
            .filter(ScriptLine::goesBeyondBasics)
            .map(ScriptLine::word)
            .distinct()
            .toList();
    // It is the depth only if a script with few values passes, though it has more lines and bytes.
    List<ScriptLine> shallow =
        baseline.padded(ScriptLine.all("push 1", "pall"), ScriptLine.join(script).length / 3);
    boolean ofDepth =
        2 * Scripts.lastStep(script).depth() > script.size() && baseline.works(shallow);
    String opcode = opcodes.size() == 1 ? opcodes.get(0) : Opcode.PUSH.word();
    Bug bug = new SizeBug(opcode, ofDepth, baseline.run(script), script.size() / 2);
    Baseline knowing = new Baseline(baseline.experiments(), baseline.known().with(bug));
    return knowing.works(new Workaround(script, knowing).lines())
        ? Optional.of(bug)
        : Optional.empty();
  }
}
