package monty.grader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A script that works out its own results as it is written, without the reference interpreter. */
final class WorkedScript {
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder stdout = new StringBuilder();
  private final List<Integer> values = new ArrayList<>();
  private boolean queue;
  private String error = "";
  private int lines;

  WorkedScript then(String... more) {
    for (String line : more) {
      text.append(line).append('\n');
      lines++;
      if (!failed()) {
        apply(line.strip().split(" +"));
      }
    }
    return this;
  }

  WorkedScript times(int count, String line) {
    return then(Collections.nCopies(count, line).toArray(String[]::new));
  }

  WorkedScript pushing(IntStream numbers) {
    numbers.forEach(number -> then("push " + number));
    return this;
  }

  WorkedScript emptied() {
    return times(values.size(), "pop");
  }

  boolean failed() {
    return !error.isEmpty();
  }

  /** Returns the case's files by extension. */
  Map<String, String> files() {
    Map<String, String> files = new HashMap<>(Map.of(".m", text.toString()));
    if (!failed() || !stdout.isEmpty()) {
      files.put(".stdout", stdout.toString());
    }
    if (failed()) {
      files.putAll(Map.of(".stderr", error, ".exit", "1\n"));
    }
    return files;
  }

  private void apply(String[] words) {
    switch (words[0].startsWith("#") ? "" : words[0]) {
      case "", "nop" -> {}
      case "push" -> values.add(queue ? values.size() : 0, Integer.parseInt(words[1]));
      case "pall" -> values.forEach(value -> stdout.append(value).append('\n'));
      case "pint", "pchar" -> printTop(words[0]);
      case "pstr" ->
          stdout
              .append(
                  values.stream()
                      .takeWhile(value -> value > 0 && value < 128)
                      .map(Character::toString)
                      .collect(Collectors.joining()))
              .append('\n');
      case "rotl" -> Collections.rotate(values, -1);
      case "rotr" -> Collections.rotate(values, 1);
      case "stack", "queue" -> queue = words[0].equals("queue");
      case "pop", "swap", "add", "sub", "mul", "div", "mod" -> take(words[0]);
      default -> fail("unknown instruction " + words[0]);
    }
  }

  private void printTop(String opcode) {
    if (values.isEmpty()) {
      fail("can't " + opcode + ", stack empty");
    } else if (opcode.equals("pint")) {
      stdout.append(values.get(0)).append('\n');
    } else if (values.get(0) < 0 || values.get(0) > 127) {
      fail("can't pchar, value out of range");
    } else {
      stdout.append(Character.toString(values.get(0))).append('\n');
    }
  }

  private void take(String opcode) {
    if (values.size() < (opcode.equals("pop") ? 1 : 2)) {
      fail(
          opcode.equals("pop")
              ? "can't pop an empty stack"
              : "can't " + opcode + ", stack too short");
      return;
    }
    int top = values.remove(0);
    if (top == 0 && opcode.matches("div|mod")) {
      fail("division by zero");
      return;
    }
    switch (opcode) {
      case "swap" -> values.add(1, top);
      case "add" -> values.set(0, values.get(0) + top);
      case "sub" -> values.set(0, values.get(0) - top);
      case "mul" -> values.set(0, values.get(0) * top);
      case "div" -> values.set(0, values.get(0) / top);
      case "mod" -> values.set(0, values.get(0) % top);
      default -> {}
    }
  }

  private void fail(String message) {
    error = "L" + lines + ": " + message + "\n";
  }
}
