package monty.grader.diagnosis.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import monty.grader.language.Opcode;
import monty.grader.language.ScriptLine;
import monty.grader.language.State;
import monty.grader.language.Step;
import monty.grader.language.Stop;

/**
 * Makes scripts from a seed. Each uses only a few of the opcodes and kinds of number, chosen anew:
 * bugs hide in long runs of the same few opcodes, which an even mix seldom gives.
 */
final class Generator {
  private static final List<Integer> BOUNDARIES =
      List.of(
          0,
          1,
          2,
          9,
          10,
          13,
          31,
          32,
          126,
          127,
          128,
          255,
          256,
          32_767,
          32_768,
          65_536,
          999_999_999,
          Integer.MAX_VALUE,
          -1,
          -2,
          -128,
          -32_769,
          Integer.MIN_VALUE);
  private static final Map<Stop, List<Integer>> REFUSED_TOPS =
      Map.of(Stop.ZERO, List.of(0), Stop.RANGE, List.of(-1, 128, 256));
  private static final List<String> BAD_LINES =
      List.of(
          "push",
          "push -",
          "push --1",
          "push 1-2",
          "push 1a",
          "push a1",
          "push 1.5",
          "push 0x10",
          "push 1-",
          "push -a",
          "pal",
          "palll",
          "PALL",
          "Push 1",
          "push1",
          "pushh 1",
          "po",
          "foo bar",
          "7");

  private final Random random;
  private final List<String> opcodes;

  /** Uses {@code push}, {@code pall} and these, where {@code #} stands for comments. */
  Generator(long seed, List<String> opcodes) {
    // Nearby seeds give Random nearly the same first numbers, so they are spread out first.
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.opcodes = opcodes;
  }

  List<ScriptLine> next() {
    double share = 0.15 + 0.4 * random.nextDouble();
    List<String> chosen = opcodes.stream().filter(opcode -> random.nextDouble() < share).toList();
    List<String> lines =
        body(
            chosen,
            3 + random.nextInt(chance(8) ? 90 : 30),
            chance(12) ? 40 : 1 + random.nextInt(6));
    if (chance(4)) {
      endInError(lines, chosen);
    }
    return (chance(6) ? lines.stream().map(this::relaid) : lines.stream())
        .map(ScriptLine::of)
        .toList();
  }

  private List<String> body(List<String> chosen, int length, int usualDepth) {
    State state = State.START;
    List<String> lines = new ArrayList<>();
    int kinds = 1 + random.nextInt(5);
    int printOdds = 2 + random.nextInt(12);
    while (lines.size() < length - 1) {
      boolean push =
          chosen.isEmpty() || random.nextInt(100) < (state.depth() < usualDepth ? 60 : 12);
      String line =
          chance(printOdds) ? "pall" : push ? "push " + number(kinds, lines.size()) : pick(chosen);
      Step step = state.step(ScriptLine.of(line));
      if (step.goesOn()) {
        state = step.after();
        lines.add(
            step.line().is(Opcode.COMMENT)
                ? pick(List.of("#", "# note", "#pall", "# push 1"))
                : line);
      }
    }
    lines.add("pall");
    return lines;
  }

  /** Small numbers that all differ show best where each value has gone. */
  private String number(int kinds, int position) {
    return switch (random.nextInt(kinds)) {
      case 0 -> Integer.toString(position + 1);
      case 1 -> Integer.toString(1 + random.nextInt(127));
      case 2 -> Integer.toString(random.nextInt(41) - 20);
      case 3 -> pick(BOUNDARIES).toString();
      default ->
          chance(3)
              ? pick(List.of("-0", "00", "010", "-09"))
              : Integer.toString(random.nextInt() >> random.nextInt(24));
    };
  }

  /** Adds a bad line, or repeats an opcode until the stack is too short for it. */
  private void endInError(List<String> lines, List<String> chosen) {
    String last = chosen.isEmpty() || chance(3) ? pick(BAD_LINES) : pick(chosen);
    // Repeating pint, pchar or swap never shortens the stack, so some scripts barely start.
    if (chance(2)) {
      lines.subList(random.nextInt(2), lines.size()).clear();
    }
    ScriptLine line = ScriptLine.of(last);
    List<Integer> refused = REFUSED_TOPS.get(line.effect().refusal());
    if (refused != null && !lines.isEmpty() && chance(2)) {
      lines.add("push " + pick(refused));
    }
    State state = State.after(lines.stream().map(ScriptLine::of).toList());
    for (int tries = state.depth() + 1; tries > 0; tries--) {
      Step step = state.step(line);
      state = step.after();
      if (step.stop() == Stop.OPEN) {
        break;
      }
      lines.add(last);
      if (!step.goesOn()) {
        break;
      }
    }
    lines.add("pall");
  }

  private String relaid(String line) {
    return switch (random.nextInt(12)) {
      case 0 -> "   " + line;
      case 1 -> line + "  ";
      case 2 -> line.replace(" ", "    ");
      case 3 -> line + (line.equals("push") ? "" : pick(List.of(" 7", " pall", " and more")));
      case 4 -> line.equals("pall") ? pick(List.of("", "  ")) : line;
      default -> line;
    };
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
