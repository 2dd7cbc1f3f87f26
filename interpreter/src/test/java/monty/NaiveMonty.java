package monty;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The language as plainly as it can be written, sharing nothing with the real interpreter. */
final class NaiveMonty {
  private static final List<String> BINARY = List.of("swap", "add", "sub", "mul", "div", "mod");

  /** String's own methods would compile each pattern again for each of a million lines. */
  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

  private final LinkedList<Integer> values = new LinkedList<>();
  private final StringBuilder out = new StringBuilder();
  private boolean queue;

  /** Each character of the script stands for one byte. */
  static Run run(String script) {
    NaiveMonty monty = new NaiveMonty();
    String[] lines = script.split("\r\n|\r|\n");
    for (int i = 0; i < lines.length; i++) {
      String text = matcher("(?s)\0.*", lines[i]).replaceAll("");
      text = matcher("\u00c2\u00a0|[\t\f\u000b]", text).replaceAll(" ");
      text = matcher("(?<![\u0080-\u00ff])\u00a0+", text).replaceAll(" ");
      text = matcher("^ +", text).replaceAll("");
      String[] words = pattern(" +").split(text);
      String error = text.isEmpty() || text.startsWith("#") ? null : monty.step(words);
      if (error != null) {
        return new Run(monty.out.toString(), "L" + (i + 1) + ": " + error + "\n", 1);
      }
    }
    return new Run(monty.out.toString(), "", 0);
  }

  private static Matcher matcher(String regex, String text) {
    return pattern(regex).matcher(text);
  }

  private static Pattern pattern(String regex) {
    return PATTERNS.computeIfAbsent(regex, Pattern::compile);
  }

  private String step(String[] words) {
    String opcode = words[0];
    if (BINARY.contains(opcode)) {
      return binary(opcode);
    }
    switch (opcode) {
      case "push" -> {
        return push(words.length > 1 ? words[1] : "");
      }
      case "pint", "pop", "pchar" -> {
        return unary(opcode);
      }
      case "pall" -> values.forEach(value -> out.append(value).append('\n'));
      case "pstr" -> {
        values.stream().takeWhile(v -> v > 0 && v < 128).forEach(out::appendCodePoint);
        out.append('\n');
      }
      case "rotl" -> Collections.rotate(values, -1);
      case "rotr" -> Collections.rotate(values, 1);
      case "stack", "queue" -> queue = opcode.equals("queue");
      case "nop" -> {}
      default -> {
        return "unknown instruction " + opcode;
      }
    }
    return null;
  }

  private String push(String argument) {
    if (!matcher("[-+]?[0-9]+", argument).matches()) {
      return "usage: push integer";
    }
    // Twenty digits are beyond a long already, and BigInteger is slow on thousands.
    BigInteger clamped =
        new BigInteger(matcher("([1-9][0-9]{19})[0-9]+", argument).replaceFirst("$1"))
            .max(BigInteger.valueOf(Long.MIN_VALUE))
            .min(BigInteger.valueOf(Long.MAX_VALUE));
    values.add(queue ? values.size() : 0, clamped.intValue());
    return null;
  }

  private String unary(String opcode) {
    if (values.isEmpty()) {
      return "can't " + opcode + (opcode.equals("pop") ? " an empty stack" : ", stack empty");
    }
    int top = values.getFirst();
    if (opcode.equals("pop")) {
      values.removeFirst();
    } else if (opcode.equals("pint")) {
      out.append(top).append('\n');
    } else if (top < 0 || top > 127) {
      return "can't pchar, value out of range";
    } else {
      out.append((char) top).append('\n');
    }
    return null;
  }

  private String binary(String opcode) {
    if (values.size() < 2) {
      return "can't " + opcode + ", stack too short";
    }
    long b = values.removeFirst();
    long a = values.removeFirst();
    if (b == 0 && (opcode.equals("div") || opcode.equals("mod"))) {
      return "division by zero";
    }
    if (opcode.equals("swap")) {
      values.addFirst((int) b);
    }
    long result =
        switch (opcode) {
          case "add" -> a + b;
          case "sub" -> a - b;
          case "mul" -> a * b;
          case "div" -> a / b;
          case "mod" -> a % b;
          default -> a;
        };
    values.addFirst((int) result);
    return null;
  }
}
