package monty.grader.diagnosis.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import monty.grader.check.Block;
import monty.grader.check.Hit;
import monty.grader.check.Instrument;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.Reference;
import monty.grader.check.cases.Verdicts;
import monty.grader.diagnosis.FakeTrace;
import monty.grader.diagnosis.FakeTrace.Code;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.execution.Limits;
import monty.grader.language.ScriptLine;
import monty.grader.suite.Case;
import org.junit.jupiter.api.Test;

class SpectrumTest {
  private static final Block LOOP = FakeTrace.block("main", Code.READ);
  private static final Block PUSH = FakeTrace.block("push", Code.STORE);
  private static final Block SUB = FakeTrace.block("sub", Code.STORE);
  private static final Block PALL = FakeTrace.block("pall", Code.PRINT);

  private static TracedRun run(String script, Block... blocks) {
    Case testCase = Scripts.caseOf(ScriptLine.all(script.split(";")));
    List<Hit> hits = Stream.of(blocks).map(block -> new Hit(block, null)).toList();
    InstrumentedRun run =
        new InstrumentedRun(testCase, Reference.answer(testCase, Limits.TRIAL), List.of(), hits);
    Trial trial =
        Trial.of(
            run,
            Instrument.NONE,
            Limits.TRIAL,
            Verdicts.expected(testCase, Limits.TRIAL),
            seen -> seen);
    return new TracedRun(trial, List.of(), new Hits(hits));
  }

  private final TracedRun example = run("push 1;push 2;sub;pall", LOOP, PUSH, SUB, PALL);
  private final TracedRun alsoFailing = run("push 1;push 2;sub", LOOP, PUSH, SUB);
  private final TracedRun pushing = run("push 1", LOOP, PUSH);
  private final TracedRun printing = run("pall", LOOP, PALL);

  private List<Block> mostSuspect(Spectrum spectrum) {
    return spectrum.mostSuspect(example.hits()).all().stream().map(Hit::block).toList();
  }

  /** Their coefficients are 1 for sub, 0.82 for push, 0.71 for the loop and 0.5 for pall. */
  @Test
  void codeThatEveryFailureRunsAndNoPassIsTheMostSuspect() {
    assertThat(mostSuspect(new Spectrum(List.of(example, alsoFailing), List.of(pushing, printing))))
        .containsExactly(SUB);
  }

  /** With three failures push has 0.87, which only the choice of probes sets apart from 1. */
  @Test
  void closeScoresAreKeptTogetherInTheOrderInWhichTheyRan() {
    Spectrum spectrum =
        new Spectrum(List.of(example, alsoFailing, alsoFailing), List.of(pushing, printing));
    assertThat(mostSuspect(spectrum)).containsExactly(PUSH, SUB);
  }

  @Test
  void withNoPassingRunNothingIsCleared() {
    assertThat(mostSuspect(new Spectrum(List.of(example), List.of())))
        .containsExactly(LOOP, PUSH, SUB, PALL);
  }

  @Test
  void aPassThatSaysNothingOfTheBugClearsNothing() {
    Spectrum spectrum = new Spectrum(List.of(example, alsoFailing), List.of(pushing, printing));
    assertThat(List.of(LOOP, PUSH, SUB, PALL))
        .filteredOn(spectrum::runsOnlyInFailures)
        .containsExactly(SUB);
    assertThat(List.of(LOOP, PUSH, SUB, PALL))
        .filteredOn(spectrum.against(printing::equals)::runsOnlyInFailures)
        .containsExactly(PUSH, SUB);
  }

  @Test
  void codeWorksWithoutAnOpcodeIfAPassRunsItAndLacksThatWord() {
    Spectrum spectrum = new Spectrum(List.of(example, alsoFailing), List.of(pushing, printing));
    assertThat(List.of(LOOP, PUSH, SUB, PALL))
        .filteredOn(block -> spectrum.worksWithout("push", block))
        .containsExactly(LOOP, PALL);
    assertThat(List.of(LOOP, PUSH, SUB, PALL))
        .filteredOn(spectrum::runsInEveryFailure)
        .containsExactly(LOOP, PUSH, SUB);
  }
}
