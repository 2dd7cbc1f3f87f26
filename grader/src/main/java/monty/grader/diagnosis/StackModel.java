package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Follows a generated script's values, to keep it running and within the required rules. */
final class StackModel {
  private final List<Long> values = new ArrayList<>();
  private boolean queue;

  /** What a line would do. */
  enum Effect {
    CONTINUES,
    FAILS,
    /** It would overflow, where the rules are open. */
    OPEN
  }

  static boolean staysWithinRules(List<String> script) {
    StackModel model = new StackModel();
    for (String line : script) {
      Effect effect = model.step(line);
      if (effect != Effect.CONTINUES) {
        return effect == Effect.FAILS;
      }
    }
    return true;
  }

  int depth() {
    return values.size();
  }

  /** Returns the plainest lines that lead to the same values and mode. */
  List<String> asScript() {
    List<String> lines = new ArrayList<>();
    values.forEach(value -> lines.add(0, "push " + value));
    if (queue) {
      lines.add("queue");
    }
    return lines;
  }

  /** Applies a line. One that does not continue changes nothing. */
  Effect step(String line) {
    String[] words = (line.strip() + " ").split(" +", -1);
    return switch (words[0]) {
      case "push" -> push(words[1]);
      case "pint" -> when(depth() > 0, () -> {});
      case "pchar" -> when(depth() > 0 && values.get(0) >= 0 && values.get(0) <= 127, () -> {});
      case "pop" -> when(depth() > 0, () -> values.remove(0));
      case "swap" -> when(depth() > 1, () -> Collections.swap(values, 0, 1));
      case "add", "sub", "mul", "div", "mod" -> depth() > 1 ? arithmetic(words[0]) : Effect.FAILS;
      case "rotl", "rotr" ->
          when(true, () -> Collections.rotate(values, words[0].equals("rotl") ? -1 : 1));
      case "stack", "queue" -> when(true, () -> queue = words[0].equals("queue"));
      case "pall", "pstr", "nop", "" -> Effect.CONTINUES;
      default -> words[0].startsWith("#") ? Effect.CONTINUES : Effect.FAILS;
    };
  }

  private Effect push(String literal) {
    if (!literal.matches("-?[0-9]+")) {
      return Effect.FAILS;
    }
    long value = Long.parseLong(literal);
    return fits(value) ? when(true, () -> values.add(queue ? depth() : 0, value)) : Effect.OPEN;
  }

  private Effect arithmetic(String opcode) {
    long a = values.get(1);
    long b = values.get(0);
    boolean divides = opcode.equals("div") || opcode.equals("mod");
    if (divides && (b == 0 || !fits(a / b))) {
      return b == 0 ? Effect.FAILS : Effect.OPEN;
    }
    long result =
        switch (opcode) {
          case "add" -> a + b;
          case "sub" -> a - b;
          case "mul" -> a * b;
          case "div" -> a / b;
          default -> a % b;
        };
    if (!fits(result)) {
      return Effect.OPEN;
    }
    values.remove(0);
    values.set(0, result);
    return Effect.CONTINUES;
  }

  private static Effect when(boolean allowed, Runnable change) {
    if (allowed) {
      change.run();
    }
    return allowed ? Effect.CONTINUES : Effect.FAILS;
  }

  private static boolean fits(long value) {
    return value == (int) value;
  }
}
