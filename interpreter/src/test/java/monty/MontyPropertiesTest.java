package monty;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;

class MontyPropertiesTest {
  private static final String[] OPCODES =
      "pall pint pop swap add nop sub div mul mod pchar pstr rotl rotr stack queue".split(" ");

  @Property(seed = "1", tries = 1500)
  void programsAgreeWithTheNaiveModel(@ForAll("programs") String script) {
    assertThat(Run.of(script)).isEqualTo(NaiveMonty.run(script));
  }

  @Property(seed = "2", tries = 10_000)
  void anyLineAgreesWithTheNaiveModel(@ForAll("noise") String line) {
    String script = "push 7\npush 8\n" + line + "\npall\n";
    assertThat(Run.of(script)).isEqualTo(NaiveMonty.run(script));
  }

  @Property(seed = "3", tries = 500)
  void theSizeOfReadsChangesNothing(
      @ForAll("programs") String script, @ForAll @IntRange(min = 1, max = 40) int size) {
    assertThat(Run.of(trickle(script, size))).isEqualTo(NaiveMonty.run(script));
  }

  /** Any part of a line may be longer than the window, or end just at the edge of it or a piece. */
  @Property(seed = "6", tries = 400)
  void longLinesAgreeWithTheNaiveModel(@ForAll long seed) {
    Random random = new Random(seed);
    String[] shapes = {
      "*push 5",
      "push*5",
      "push -0*7",
      "push 9*",
      "push 4*x",
      "push 1*x",
      "#x*",
      "pall*",
      "pall x*",
      "x*",
      "*",
      "push*",
      "pint\0*",
      "push 3\u00c2\u00a0*",
      "push\u00c2\u00a0*6"
    };
    String[] ends = {"\n", "\r\n", "\r"};
    StringBuilder script = new StringBuilder("push 1\n");
    for (int line = 0; line < 3; line++) {
      String[] parts = shapes[random.nextInt(shapes.length)].split("\\*", -1);
      String last = parts[0].isEmpty() ? " " : parts[0].substring(parts[0].length() - 1);
      String filler = last.equals("\u00a0") ? "\u00c2\u00a0" : last.matches("[hl4]") ? " " : last;
      int length = 4096 * List.of(1, 8, 8, 16).get(random.nextInt(4)) + random.nextInt(48) - 32;
      script.append(parts[0]).append(filler.repeat(length / filler.length())).append(parts[1]);
      script.append(ends[random.nextInt(ends.length)]).append("pint\n".repeat(random.nextInt(3)));
    }
    String text = script + (random.nextBoolean() ? "pall\nlast" : "");
    int size = List.of(7, 4096, 5000, Integer.MAX_VALUE).get(random.nextInt(4));
    assertThat(Run.of(trickle(text, size))).isEqualTo(NaiveMonty.run(text));
  }

  @Property(seed = "4", tries = 100)
  void aMarkedFileReadsAsThePlainOne(@ForAll("programs") String program) {
    String script = "#" + "\uD83D\uDE00".repeat(3000) + "\n" + program + "\ncaf\u00e9";
    Run plain = NaiveMonty.run(new String(script.getBytes(UTF_8), ISO_8859_1));
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      byte[] saved = ("\uFEFF" + script).getBytes(Charset.forName(charset));
      assertThat(Run.of(new ByteArrayInputStream(saved))).as(charset).isEqualTo(plain);
    }
  }

  /** Long enough to cross windows, and to take the stack from empty past a full ring. */
  @Property(seed = "5", tries = 40)
  void longScriptsAgreeWithTheNaiveModel(@ForAll long seed) {
    Random random = new Random(seed);
    String[] shrinking = {"pop", "add", "sub", "mul"};
    String[] others = {
      "swap", "pint", "nop", "swap", "pint", "rotl", "", "queue", "stack", "stack"
    };
    StringBuilder script = new StringBuilder();
    for (int line = 0, depth = 0; line < 30_000; line++) {
      int choice = random.nextInt(3);
      if (depth == 0 || choice == 0) {
        script.append("push ").append(random.nextLong() >> random.nextInt(Long.SIZE));
        depth++;
      } else if (choice == 1 || depth == 1) {
        script.append(depth == 1 ? "pop" : shrinking[random.nextInt(shrinking.length)]);
        depth--;
      } else {
        script.append(others[random.nextInt(others.length)]);
      }
      script.append('\n');
    }
    script.append("pall\n").append("add\n".repeat(5000));

    Run run = Run.of(script.toString());
    assertThat(run).isEqualTo(NaiveMonty.run(script.toString()));
    assertThat(run.stderr()).matches("L3\\d{4}: can't add, stack too short\n");
  }

  @Provide
  Arbitrary<String> programs() {
    Arbitrary<String> push = numbers().map(number -> "push " + number);
    Arbitrary<String> line =
        Arbitraries.frequencyOf(
            Tuple.of(10, push),
            Tuple.of(8, Arbitraries.of(OPCODES)),
            Tuple.of(1, Arbitraries.of("", "  ", "# pop", " pall  x", "push  3 4")));
    return Combinators.combine(line.list().ofMaxSize(400), Arbitraries.of("\n", "\n", "\r\n", "\r"))
        .as((lines, end) -> "push 1\n".repeat(lines.size() / 8) + String.join(end, lines));
  }

  @Provide
  Arbitrary<String> noise() {
    Arbitrary<String> piece =
        Arbitraries.oneOf(
            Arbitraries.of(OPCODES),
            Arbitraries.of("push ", "push -", "push"),
            numbers(),
            Arbitraries.of(" ", "\t", "\r", "\n", "\0", "#", "-", "+", "\u00c2\u00a0", ":", "/"),
            Arbitraries.chars().range('\0', '\u00ff').map(String::valueOf));
    return Combinators.combine(Arbitraries.of("", "push "), piece.list().ofMaxSize(4))
        .as((start, pieces) -> start + String.join("", pieces));
  }

  private static Arbitrary<String> numbers() {
    Arbitrary<String> digits = Arbitraries.strings().numeric().ofMinLength(1).ofMaxLength(22);
    return Arbitraries.oneOf(
        Arbitraries.integers().between(-3, 130).map(String::valueOf),
        Arbitraries.integers().map(String::valueOf),
        Arbitraries.longs().map(String::valueOf),
        Combinators.combine(Arbitraries.of("", "-", "+"), digits).as(String::concat));
  }

  private static InputStream trickle(String script, int size) {
    return new ByteArrayInputStream(script.getBytes(ISO_8859_1)) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(size, length));
      }
    };
  }
}
