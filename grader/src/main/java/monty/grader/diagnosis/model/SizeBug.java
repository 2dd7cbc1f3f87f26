package monty.grader.diagnosis.model;

import java.util.List;
import java.util.Set;
import monty.grader.language.ScriptLine;
import monty.grader.result.Impact;
import monty.grader.result.Problem.Advice;

/**
 * Lines that work in a short script and not in a long one. A workaround shortens the script.
 *
 * @param ofDepth whether as long a script with few values passes
 * @param safeLines how long a script may be and still be expected to work
 */
public record SizeBug(String opcode, boolean ofDepth, Trial example, int safeLines) implements Bug {
  @Override
  public String key() {
    return "size";
  }

  @Override
  public Impact.Kind kind() {
    return Impact.Kind.WRONG_RESULT;
  }

  @Override
  public Set<String> opcodes() {
    return Set.of(opcode);
  }

  @Override
  public String title(BugGroup group) {
    List<ScriptLine> script = example.script();
    String subject =
        ofDepth
            ? "A stack of " + Scripts.lastStep(script).depth() + " values"
            : "A script of " + script.size() + " lines";
    return subject + " " + Phrases.harm(example);
  }

  @Override
  public Advice advice() {
    return Advice.NONE;
  }
}
