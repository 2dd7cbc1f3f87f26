package monty.grader.diagnosis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.check.cases.Verdicts;
import monty.grader.diagnosis.FakeProgram.Flaw;
import monty.grader.execution.Outcome;
import monty.grader.result.SubmissionResult;
import monty.grader.suite.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for any mix of bugs. The mixes are drawn from fixed seeds. */
@Execution(ExecutionMode.CONCURRENT)
class DiagnosisPropertiesTest {
  private static final int MIXES = Integer.getInteger("mixes", 12);
  private static final Map<Set<Flaw>, SubmissionResult> GRADED = new ConcurrentHashMap<>();

  static Stream<Set<Flaw>> mixes() {
    Random random = new Random(22);
    return IntStream.range(0, MIXES)
        .mapToObj(
            i -> {
              List<Flaw> deck = new ArrayList<>(List.of(Flaw.values()));
              Collections.shuffle(deck, random);
              // An error on stdout is lost in a crash, so that nothing is left to judge.
              deck.remove(random.nextBoolean() ? Flaw.ERRORS_ON_STDOUT : Flaw.CRASH_AFTER_ERRORS);
              // Without both pop and pstr, no run can tell a wrong push from a wrong pall.
              deck.remove(random.nextBoolean() ? Flaw.POP_HANGS : Flaw.PSTR_NEWLINES);
              return EnumSet.copyOf(deck.subList(0, 2 + i % 4));
            });
  }

  private static FakeProgram program(Set<Flaw> flaws) {
    return new FakeProgram(flaws.toArray(Flaw[]::new));
  }

  private static SubmissionResult graded(Set<Flaw> flaws) {
    return GRADED.computeIfAbsent(flaws, fresh -> Grading.of(program(fresh)));
  }

  @Test
  void aCorrectProgramHasFullMarks() {
    assertThat(graded(Set.of()).score()).isEqualTo(100);
    assertThat(graded(Set.of()).problems()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void oneBugIsOneProblemThatPaysInItsOwnTask(Flaw flaw) {
    SubmissionResult result = graded(Set.of(flaw));
    assertThat(Grading.titles(result)).hasSize(1);
    assertThat(Grading.lostTasks(result)).singleElement().asString().startsWith(flaw.home);
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void bugsPayOnlyInTheirOwnTasks(Set<Flaw> flaws) {
    assertThat(Grading.lostTasks(graded(flaws)))
        .as("%s", Grading.titles(graded(flaws)))
        .isNotEmpty()
        .allMatch(task -> flaws.stream().anyMatch(flaw -> task.startsWith(flaw.home)));
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void everyExampleFailsAsTheStudentWouldRunIt(Set<Flaw> flaws) {
    assertThat(graded(flaws).problems())
        .filteredOn(problem -> problem.example() != null)
        .isNotEmpty()
        .allSatisfy(
            problem -> {
              Case example = Case.of(problem.script().getBytes(UTF_8));
              Outcome outcome = program(flaws).run(example, Grading.LIMITS);
              assertThat(Verdicts.passes(example, outcome, Grading.LIMITS))
                  .as(problem.title())
                  .isFalse();
            });
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void noMarkDependsOnAPlace(Set<Flaw> flaws) {
    SubmissionResult placed = Grading.of(program(flaws).traceable());
    assertThat(placed.problems()).anyMatch(problem -> problem.place() != null);
    assertThat(placed.tasks()).isEqualTo(graded(flaws).tasks());
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void fixingABugNeverLowersTheScore(Set<Flaw> flaws) {
    for (Flaw fixed : flaws) {
      Set<Flaw> rest = EnumSet.copyOf(flaws);
      rest.remove(fixed);
      assertThat(graded(rest).score())
          .as("%s without %s", flaws, fixed)
          .isGreaterThanOrEqualTo(graded(flaws).score() - 1e-9);
    }
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void neitherThreadsNorALegalSlownessChangeTheResult(Set<Flaw> flaws) {
    // Any of these times is within the limit, and some are beyond the brief one.
    FakeProgram slow =
        new FakeProgram(
            flaws, Set.of(), word -> Math.floorMod(word.hashCode() + flaws.size(), 4) * 70, 4);
    assertThat(Grading.of(slow))
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*timeMs")
        .isEqualTo(graded(flaws));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void anOpcodeThatIsIgnoredLikeNonsenseEarnsNothing(long seed) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "pint", "pop", "swap", "add", "sub", "div", "mul", "mod", "pchar", "pstr", "rotl",
                "rotr"));
    Collections.shuffle(words, new Random(seed));
    Set<String> lacking = Set.copyOf(words.subList(0, 4 * (int) seed));

    SubmissionResult result =
        Grading.of(new FakeProgram(Set.of(Flaw.IGNORES_WORDS), lacking, word -> 0, 1));

    assertThat(result.tasks())
        .filteredOn(task -> lacking.contains(task.id().substring(3)))
        .hasSameSizeAs(lacking)
        .allMatch(task -> task.points().earned() == 0 && !task.attempted());
    assertThat(Grading.lostTasks(result)).hasSize(lacking.size() + 1).contains("line-syntax");
  }
}
