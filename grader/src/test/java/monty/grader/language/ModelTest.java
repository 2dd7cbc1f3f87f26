package monty.grader.language;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import monty.grader.check.Reference;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.suite.Case;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

/** Holds the model to the interpreter. Scripts are drawn from the table, so it covers a new row. */
class ModelTest {
  /** Where this lands among the values shows the mode. */
  private static final int PROBE = 424_242;

  @Example
  void theTableHasARowForEachOpcodeOfTheInterpreter() throws ClassNotFoundException {
    List<String> words =
        Stream.of(Class.forName("monty.Opcode").getDeclaredFields())
            .filter(field -> field.getType() == byte.class)
            .map(field -> field.getName().toLowerCase(Locale.ROOT))
            .toList();
    assertThat(Opcode.words())
        .as("the rows of %s", Opcode.class.getName())
        .filteredOn(word -> !word.equals("#"))
        .containsExactlyInAnyOrderElementsOf(words);
  }

  @Property(seed = "1", tries = 300)
  void everyLineHasTheInterpretersValuesAndMode(@ForAll("scripts") List<ScriptLine> drawn) {
    List<ScriptLine> script = new ArrayList<>();
    for (ScriptLine line : drawn) {
      // Most scripts would end within a few lines, so only those that go on are kept.
      if (State.after(script).step(line).goesOn()) {
        script.add(line);
      }
    }
    List<Step> trace = Step.allOf(script);
    assertThat(trace).hasSameSizeAs(script);
    for (int i = 0; i < trace.size(); i++) {
      State state = trace.get(i).after();
      List<Integer> values = new ArrayList<>(state.values());
      values.add(state.queue() ? values.size() : 0, PROBE);
      List<ScriptLine> start = script.subList(0, i + 1);
      String shown = stdout(start, "push " + PROBE, "pall").substring(stdout(start).length());
      assertThat(shown.lines().map(Integer::valueOf)).containsExactlyElementsOf(values);
      assertThat(State.after(state.asScript()).describe()).isEqualTo(state.describe());
    }
  }

  @Property(seed = "2", tries = 5000)
  void aLineStopsAndPrintsAsInTheInterpreter(
      @ForAll("stacks") List<ScriptLine> pushes, @ForAll("lines") ScriptLine line) {
    Step step = State.after(pushes).step(line);
    Outcome outcome = run(pushes, line.text());
    String error = new String(outcome.stderr(), ISO_8859_1).replaceFirst("^L[0-9]+: ", "").strip();
    assertThat(error)
        .matches(
            switch (step.stop()) {
              case NONE -> "";
              case TOO_SHORT -> "can't " + line.word() + ".*(empty|short).*";
              case ZERO -> "division by zero";
              case RANGE -> "can't " + line.word() + ", value out of range";
              case NO_ARGUMENT, BAD_ARGUMENT -> "usage: push integer";
              case UNKNOWN_WORD -> "unknown instruction \\Q" + line.word() + "\\E";
              case OPEN -> "(?s).*";
            });
    if (step.goesOn() && step.depth() > 0) {
      assertThat(outcome.stdout().length > 0).isEqualTo(line.prints());
    }
    if (step.stop() != Stop.OPEN) {
      line.opcode().ifPresent(opcode -> assertThat(opcode.rule()).contains(error));
    }
  }

  @Property(seed = "3", tries = 500)
  void linesAreCountedAsInTheInterpreter(@ForAll("idleText") String text) {
    byte[] script = (text + "\nnope").getBytes(ISO_8859_1);
    List<ScriptLine> lines = ScriptLine.split(script);
    assertThat(ScriptLine.join(lines)).isEqualTo(script);
    assertThat(Reference.answer(Case.of(script), Limits.BUILD).stderr())
        .asString()
        .startsWith("L" + lines.size() + ":");
  }

  @Example
  void theSameTextWithAnotherEndIsAnotherLine() {
    List<ScriptLine> lines = ScriptLine.split("pall\npall\r\npall\npall".getBytes(ISO_8859_1));
    assertThat(lines)
        .extracting(ScriptLine::stop)
        .containsExactly(Stop.NONE, Stop.OPEN, Stop.NONE, Stop.NONE);
    assertThat(lines.get(3).layout()).containsExactly(ScriptLine.Layout.NO_NEWLINE);
    assertThat(lines.get(0)).isEqualTo(lines.get(2)).isNotIn(lines.get(1), lines.get(3));
  }

  @Provide
  Arbitrary<String> idleText() {
    return Arbitraries.strings().withChars("\n\r #").ofMaxLength(12);
  }

  @Provide
  Arbitrary<List<ScriptLine>> scripts() {
    return lines().list().ofMaxSize(120);
  }

  @Provide
  Arbitrary<List<ScriptLine>> stacks() {
    return pushes().map(ScriptLine::of).list().ofMaxSize(4);
  }

  @Provide
  Arbitrary<ScriptLine> lines() {
    Arbitrary<String> noise =
        Arbitraries.oneOf(
                Arbitraries.of(Opcode.words()),
                Arbitraries.of("push ", " ", "-", "+", "0", "7", "x", "\t"))
            .list()
            .ofMaxSize(4)
            .map(pieces -> String.join("", pieces));
    Arbitrary<String> core =
        Arbitraries.frequencyOf(
            Tuple.of(3, pushes()), Tuple.of(6, Arbitraries.of(Opcode.words())), Tuple.of(2, noise));
    return Combinators.combine(
            Arbitraries.of("", "", "  "), core, Arbitraries.of("", "", " ", " 3 x"))
        .as((indent, text, tail) -> ScriptLine.of(indent + text + tail));
  }

  private static Arbitrary<String> pushes() {
    return Arbitraries.oneOf(
            Arbitraries.of(-1, 0, 1, 127, 128),
            Arbitraries.integers().between(-9, 99),
            Arbitraries.integers())
        .map(number -> "push " + number);
  }

  private static String stdout(List<ScriptLine> script, String... more) {
    return new String(run(script, more).stdout(), ISO_8859_1);
  }

  private static Outcome run(List<ScriptLine> script, String... more) {
    List<ScriptLine> whole = new ArrayList<>(script);
    whole.addAll(ScriptLine.all(more));
    return Reference.answer(Case.of(ScriptLine.join(whole)), Limits.BUILD);
  }
}
