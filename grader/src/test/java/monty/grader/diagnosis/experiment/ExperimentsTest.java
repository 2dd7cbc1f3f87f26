package monty.grader.diagnosis.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import monty.grader.check.Instrument;
import monty.grader.check.InstrumentedRun;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.Reference;
import monty.grader.diagnosis.Grading;
import monty.grader.diagnosis.model.Bug;
import monty.grader.diagnosis.model.ProgramBug;
import monty.grader.diagnosis.model.Trial;
import monty.grader.execution.Ending;
import monty.grader.execution.Outcome;
import monty.grader.execution.Workers;
import monty.grader.language.ScriptLine;
import org.junit.jupiter.api.Test;

class ExperimentsTest {
  private static final List<ScriptLine> SCRIPT = ScriptLine.all("push 1", "pall");
  private static final Instrument GUARD = Instrument.NONE.guarded();

  private final List<Integer> allowedMillis = new ArrayList<>();

  /** The program is right, but takes this long, with the guard and without. */
  private Experiments taking(int plainMillis, int guardedMillis) {
    ProgramUnderTest program =
        (testCase, limits, instrument) -> {
          allowedMillis.add(limits.cpuMillis());
          int millis = instrument.guard() ? guardedMillis : plainMillis;
          Outcome outcome =
              millis > limits.cpuMillis()
                  ? Outcome.of(Ending.CPU_LIMIT, 0, millis, new byte[0], new byte[0])
                  : Reference.answer(testCase, limits);
          return Optional.of(InstrumentedRun.of(testCase, outcome));
        };
    return new Experiments(program, Grading.LIMITS);
  }

  @Test
  void aRunIsMadeOnce() {
    Experiments experiments = taking(1, 1);
    assertThat(experiments.run(SCRIPT)).isSameAs(experiments.run(SCRIPT));
    assertThat(allowedMillis).containsExactly(2000);
  }

  @Test
  void aRunThatWasCutShortDoesNotAnswerForTheFullLimit() {
    Experiments experiments = taking(9000, 1000);
    Trial hang = experiments.run(SCRIPT);

    assertThat(experiments.guarded(hang).orElseThrow().outcome().timedOut()).isTrue();
    assertThat(experiments.guarded(hang).orElseThrow().outcome().timedOut()).isTrue();
    assertThat(experiments.run(hang.testCase(), GUARD).orElseThrow().isRightApartFromSlips())
        .isTrue();
    assertThat(allowedMillis).containsExactly(2000, 251, 2000);
  }

  @Test
  void aRunThatEndsWithinTheBriefLimitAnswersForTheFullOne() {
    Experiments experiments = taking(1, 1);
    experiments.presumingHangs(() -> bugIfItHangs(experiments));
    experiments.run(SCRIPT);
    assertThat(allowedMillis).containsExactly(101);
  }

  @Test
  void aSearchThatTookASlowRunForAHangIsMadeAgain() {
    Experiments experiments = taking(500, 500);
    assertThat(experiments.presumingHangs(() -> bugIfItHangs(experiments))).isEmpty();
    assertThat(allowedMillis).containsExactly(101, 2000);
  }

  /** Each waits for the other to have started, which it could not if a lock were held. */
  @Test
  void twoThreadsThatAskForOneRunDoNotBlockEachOtherAndGetOneAnswer() {
    CyclicBarrier both = new CyclicBarrier(2);
    ProgramUnderTest program =
        (testCase, limits, instrument) -> {
          assertThatCode(() -> both.await(20, TimeUnit.SECONDS)).doesNotThrowAnyException();
          return Optional.of(InstrumentedRun.of(testCase, Reference.answer(testCase, limits)));
        };
    Experiments experiments = new Experiments(program, Grading.LIMITS);

    List<Trial> trials = new Workers(2).map(List.of(SCRIPT, SCRIPT), experiments::run);

    assertThat(trials.get(0)).isSameAs(trials.get(1));
  }

  private static Optional<Bug> bugIfItHangs(Experiments experiments) {
    Trial trial = experiments.run(SCRIPT);
    return trial.isCutOff()
        ? Optional.of(new ProgramBug(ProgramBug.Harm.UNINITIALISED, trial))
        : Optional.empty();
  }
}
