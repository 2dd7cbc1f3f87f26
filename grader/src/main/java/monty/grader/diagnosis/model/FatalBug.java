package monty.grader.diagnosis.model;

import java.util.Set;
import monty.grader.language.Opcode;
import monty.grader.result.Impact;
import monty.grader.result.Problem.Advice;

/**
 * A program that cannot push a value and show it, so that none of its opcodes can be judged.
 *
 * @param keepsTheNewline whether the example works once a space stands before each newline
 */
public record FatalBug(Trial example, boolean keepsTheNewline) implements Bug {
  private static final String NEWLINE =
      "getline and fgets leave the newline on the line. Split at it too, as strtok does with \" \\n\".";

  @Override
  public String key() {
    return "nothing-works";
  }

  @Override
  public Impact.Kind kind() {
    return Impact.Kind.FATAL;
  }

  @Override
  public Set<String> opcodes() {
    return Set.of(Opcode.PUSH.word());
  }

  @Override
  public String title(BugGroup group) {
    if (keepsTheNewline) {
      return "The newline stays on a line's last word, so even push and pall fail";
    }
    return switch (example.deviation()) {
      case CRASH -> "The program " + Phrases.ends(example) + " on the simplest script";
      case LIMIT -> "The program does not finish the simplest script";
      case REFUSAL -> "The program refuses the simplest script with " + Phrases.error(example);
      default ->
          example.outcome().stdout().length == 0
              ? "The program prints nothing, even for push and pall"
              : "After push, neither pall nor pint shows the value";
    };
  }

  @Override
  public Advice advice() {
    return keepsTheNewline ? new Advice(null, NEWLINE) : new Advice(Opcode.PUSH.rule(), null);
  }
}
