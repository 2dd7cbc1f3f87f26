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
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.check.cases.Verdicts;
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
  private static final Map<Set<FakeBug>, SubmissionResult> GRADED = new ConcurrentHashMap<>();

  static Stream<Set<FakeBug>> mixes() {
    Random random = new Random(22);
    return IntStream.range(0, MIXES)
        .mapToObj(
            i -> {
              List<FakeBug> deck = new ArrayList<>(List.of(FakeBug.values()));
              Collections.shuffle(deck, random);
              // An error on stdout is lost in a crash, so that nothing is left to judge.
              deck.remove(
                  random.nextBoolean() ? FakeBug.ERRORS_ON_STDOUT : FakeBug.CRASH_AFTER_ERRORS);
              // Without both pop and pstr, no run can tell a wrong push from a wrong pall.
              deck.remove(random.nextBoolean() ? FakeBug.POP_HANGS : FakeBug.PSTR_NEWLINES);
              return EnumSet.copyOf(deck.subList(0, 2 + i % 4));
            });
  }

  private static FakeProgram program(Set<FakeBug> bugs) {
    return new FakeProgram(bugs.toArray(FakeBug[]::new));
  }

  private static SubmissionResult graded(Set<FakeBug> bugs) {
    return GRADED.computeIfAbsent(bugs, fresh -> Grading.of(program(fresh)));
  }

  @Test
  void aCorrectProgramHasFullMarks() {
    assertThat(graded(Set.of()).score()).isEqualTo(100);
    assertThat(graded(Set.of()).problems()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void oneBugIsOneProblemThatPaysInItsOwnTask(FakeBug bug) {
    SubmissionResult result = graded(Set.of(bug));
    assertThat(Grading.titles(result)).hasSize(1);
    assertThat(Grading.lostTasks(result)).singleElement().asString().startsWith(bug.home);
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void bugsPayOnlyInTheirOwnTasks(Set<FakeBug> bugs) {
    assertThat(Grading.lostTasks(graded(bugs)))
        .as("%s", Grading.titles(graded(bugs)))
        .isNotEmpty()
        .allMatch(task -> bugs.stream().anyMatch(bug -> task.startsWith(bug.home)));
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void everyExampleFailsAsTheStudentWouldRunIt(Set<FakeBug> bugs) {
    assertThat(graded(bugs).problems())
        .filteredOn(problem -> problem.example() != null)
        .isNotEmpty()
        .allSatisfy(
            problem -> {
              Case example = Case.of(problem.script().getBytes(UTF_8));
              Outcome outcome = program(bugs).run(example, Grading.LIMITS);
              assertThat(Verdicts.passes(example, outcome, Grading.LIMITS))
                  .as(problem.title())
                  .isFalse();
            });
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void noMarkDependsOnAPlace(Set<FakeBug> bugs) {
    SubmissionResult placed = Grading.of(program(bugs).traceable());
    assertThat(placed.problems()).anyMatch(problem -> problem.place() != null);
    assertThat(placed.tasks()).isEqualTo(graded(bugs).tasks());
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void fixingABugNeverLowersTheScore(Set<FakeBug> bugs) {
    for (FakeBug fixed : bugs) {
      Set<FakeBug> rest = EnumSet.copyOf(bugs);
      rest.remove(fixed);
      assertThat(graded(rest).score())
          .as("%s without %s", bugs, fixed)
          .isGreaterThanOrEqualTo(graded(bugs).score() - 1e-9);
    }
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void neitherThreadsNorALegalSlownessChangeTheResult(Set<FakeBug> bugs) {
    // Any of these times is within the limit, and some are beyond the brief one.
    FakeProgram slow =
        new FakeProgram(
            bugs, Set.of(), word -> Math.floorMod(word.hashCode() + bugs.size(), 4) * 70, 4);
    // A slow program's hangs all get the full time, and say so.
    BiPredicate<String, String> sameCause =
        (ofSlow, ofQuick) ->
            ofSlow.equals(ofQuick)
                || (ofSlow.contains("2 s of CPU time") && ofQuick.contains("stopped early"));
    assertThat(Grading.of(slow))
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*timeMs")
        .withEqualsForFieldsMatchingRegexes(sameCause, "cases.*cause\\.summary")
        .isEqualTo(graded(bugs));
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
        Grading.of(new FakeProgram(Set.of(FakeBug.IGNORES_WORDS), lacking, word -> 0, 1));

    assertThat(result.tasks())
        .filteredOn(task -> lacking.contains(task.id().substring(3)))
        .hasSameSizeAs(lacking)
        .allMatch(task -> task.points().earned() == 0 && !task.attempted());
    assertThat(Grading.lostTasks(result)).hasSize(lacking.size() + 1).contains("line-syntax");
  }
}
