package monty.grader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes the shipped cases that are too long to write out, with expected files worked out from the
 * rules. To change one, edit this and run {@code mvn verify -Dcases.write}.
 */
final class LargeCases {
  private static final String QUEUE_PUSH = "queue push";
  private static final List<String> DEPTHS =
      List.of("one-value", "two-values", "three-values", "four-values");

  /** Each task's folder, and then the lines that it brings. */
  private static final List<String> TASKS =
      List.of(
          "00-push-pall|push 67|pall||  ",
          "01-pint|pint",
          "02-pop|pop",
          "03-swap|swap",
          "04-add|add",
          "05-nop|nop",
          "06-sub|sub",
          "07-div|div",
          "08-mul|mul",
          "09-mod|mod",
          "10-comments|# note",
          "11-pchar|pchar",
          "12-pstr|pstr",
          "13-rotl|rotl",
          "14-rotr|rotr",
          "15-stack-queue|stack|queue");

  private final Map<String, String> files = new TreeMap<>();

  /** Returns each file's text by its path in the suite. */
  static Map<String, String> make() {
    LargeCases cases = new LargeCases();
    cases.addDeepOnes();
    cases.addLongLines();
    cases.addSequences();
    cases.addPairs();
    return cases.files;
  }

  private void addDeepOnes() {
    add("00-push-pall/deep-stack", pushes(3000).then("pall"));
    add("02-pop/deep-stack", pushes(1000).times(999, "pop").then("pall"));
    add("13-rotl/deep-stack", pushes(1000).then("rotl", "pall"));
    add("14-rotr/deep-stack", pushes(1000).then("rotr", "pall"));
    add(
        "15-stack-queue/deep-queue",
        new WorkedScript().then("queue").pushing(IntStream.rangeClosed(1, 1000)).then("pall"));
    add(
        "12-pstr/long-string",
        new WorkedScript().pushing(IntStream.range(0, 2000).map(i -> 'a' + i % 26)).then("pstr"));
    add("12-pstr/every-value", pushes(127).then("pstr"));
    WorkedScript everyCharacter = new WorkedScript();
    IntStream.rangeClosed(0, 127).forEach(value -> everyCharacter.then("push " + value, "pchar"));
    add("11-pchar/every-value", everyCharacter);
  }

  private void addLongLines() {
    String spaces = " ".repeat(5000);
    add("line-syntax/line-number-above-255", new WorkedScript().times(300, "").then("nope"));
    add("line-syntax/line-number-above-65535", new WorkedScript().times(70_000, "").then("nope"));
    add(
        "line-syntax/long-gap-before-argument",
        new WorkedScript().then("push" + spaces + "1", "pall"));
    add("line-syntax/long-line-counts-once", new WorkedScript().then("push 1" + spaces, "nope"));
    add("line-syntax/long-line-of-spaces", new WorkedScript().then(spaces + "push 1", "pall"));
    add(
        "line-syntax/long-trailing-text",
        new WorkedScript().then("push 1 " + "x".repeat(70_000), "pall"));
    add("line-syntax/long-unknown-word", new WorkedScript().then("x".repeat(300)));
    add("10-comments/long", new WorkedScript().then("# " + "x".repeat(5000), "push 1", "pall"));
  }

  /** A damaged list shows only in a later opcode, so each new opcode is tried in every company. */
  private void addSequences() {
    add(
        "03-swap/every-sequence-of-four",
        sequences(List.of("push", "pop", "swap"), 4, List.of(1, 2, 3)));
    add(
        "04-add/every-sequence-of-three",
        sequences(List.of("push", "pop", "swap", "add"), 3, List.of(1, 2, 3, 4)));
    List<String> steps = new ArrayList<>(List.of("push", "pop", "swap", "add"));
    for (String task : List.of("13-rotl", "14-rotr", "15-stack-queue")) {
      steps.add(task.startsWith("15") ? QUEUE_PUSH : task.substring(3));
      for (int depth = 1; depth <= DEPTHS.size(); depth++) {
        add(
            task + "/every-sequence-of-three-on-" + DEPTHS.get(depth - 1),
            sequences(steps, 3, List.of(depth)));
      }
    }
  }

  /** Every line may follow every other. A task has the pairs in which its own lines take part. */
  private void addPairs() {
    List<String> lines = new ArrayList<>();
    for (String task : TASKS) {
      List<String> parts = List.of(task.split("\\|", -1));
      List<String> own = parts.subList(1, parts.size());
      lines.addAll(own);
      add(
          parts.get(0) + "/every-pair",
          pairs(lines, own, own.contains("stack") ? List.of("stack") : List.of(), List.of(4)));
    }
    add(
        "15-stack-queue/every-pair-in-queue-mode",
        pairs(lines, lines, List.of("queue"), List.of(1, 2, 4)));
  }

  /** The push after each pair shows the mode, and the ends of the list, as the pair left them. */
  private static WorkedScript pairs(
      List<String> lines, List<String> own, List<String> mode, List<Integer> depths) {
    WorkedScript script = new WorkedScript();
    for (int depth : depths) {
      for (List<String> pair : everySequence(lines, 2)) {
        UnaryOperator<WorkedScript> play =
            start ->
                start
                    .then(mode.toArray(String[]::new))
                    .pushing(IntStream.of(97, 41, 7, 2).limit(depth))
                    .then(pair.toArray(String[]::new));
        if (!Collections.disjoint(pair, own) && !play.apply(new WorkedScript()).failed()) {
          play.apply(script).then("push 66", "pall");
          if (lines.contains("pop")) {
            script.emptied();
          }
        }
      }
    }
    return script;
  }

  /** Runs each valid sequence that has the last of the steps, prints the stack, and empties it. */
  private static WorkedScript sequences(List<String> steps, int length, List<Integer> depths) {
    WorkedScript script = new WorkedScript();
    for (int depth : depths) {
      for (List<String> sequence : everySequence(steps, length)) {
        if (sequence.contains(steps.get(steps.size() - 1))
            && !play(new WorkedScript(), depth, sequence).failed()) {
          play(script, depth, sequence).then("pall").emptied();
        }
      }
    }
    return script;
  }

  private static WorkedScript play(WorkedScript script, int depth, List<String> sequence) {
    script.pushing(IntStream.range(0, depth).map(i -> 1 << i));
    for (int i = 0; i < sequence.size(); i++) {
      String push = "push " + 100 * (i + 1);
      switch (sequence.get(i)) {
        case "push" -> script.then(push);
        case QUEUE_PUSH -> script.then("queue", push, "stack");
        default -> script.then(sequence.get(i));
      }
    }
    return script;
  }

  private static List<List<String>> everySequence(List<String> steps, int length) {
    return length == 0
        ? List.of(List.of())
        : everySequence(steps, length - 1).stream()
            .flatMap(
                start ->
                    steps.stream()
                        .map(step -> Stream.concat(start.stream(), Stream.of(step)).toList()))
            .toList();
  }

  private static WorkedScript pushes(int count) {
    return new WorkedScript().pushing(IntStream.rangeClosed(1, count));
  }

  private void add(String id, WorkedScript script) {
    script.files().forEach((extension, text) -> files.put(id + extension, text));
  }
}
