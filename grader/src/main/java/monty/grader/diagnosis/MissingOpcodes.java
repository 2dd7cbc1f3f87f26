package monty.grader.diagnosis;

import java.util.List;
import java.util.Optional;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;

/** Finds the opcodes that a program treats just as it treats a word of nonsense. */
final class MissingOpcodes {
  static final String KEY = "missing-";

  private MissingOpcodes() {}

  static Optional<Bug> find(String opcode, Lab lab) {
    boolean comment = opcode.equals(Opcode.COMMENT.word());
    // A program may know one form of comment and not the other.
    List<String> forms = comment ? List.of("#note", "# note") : List.of(opcode);
    if (!forms.stream().allMatch(form -> isUnknown(form, lab))) {
      return Optional.empty();
    }
    String title = (comment ? "Comments are" : opcode + " is") + " not implemented";
    Bug.Account account =
        new Bug.Account(title, Rules.ofOpcode(opcode), null, lab.run(using(forms.get(0))), 3);
    return Optional.of(
        new Bug(KEY + (comment ? "comments" : opcode), opcode, account)
            .on(new Bug.Trigger(opcode, step -> step.line().word().equals(opcode), false)));
  }

  private static boolean isUnknown(String line, Lab lab) {
    Trial trial = lab.run(using(line));
    String word = line.split(" ", 2)[0];
    // A program may garble the words of some length in its message.
    String nonsense = "zq".repeat(word.length()).substring(0, word.length());
    return trial.symptom() != Trial.Symptom.NONE
        && trial.endsLike(lab.run(using(nonsense)), text -> text.replace(nonsense, word))
        && !trial.endsLike(lab.run(ScriptLine.all("push 2", "push 1", "pall")), text -> text);
  }

  private static List<ScriptLine> using(String line) {
    return ScriptLine.all("push 2", "push 1", line, "pall");
  }
}
