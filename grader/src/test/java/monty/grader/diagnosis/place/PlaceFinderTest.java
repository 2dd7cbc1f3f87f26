package monty.grader.diagnosis.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import monty.grader.diagnosis.FakeBug;
import monty.grader.diagnosis.FakeProgram;
import monty.grader.diagnosis.FakeTrace;
import monty.grader.diagnosis.FakeTrace.Code;
import monty.grader.diagnosis.Grading;
import monty.grader.result.Place;
import monty.grader.result.Problem;
import monty.grader.result.SubmissionResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The expected places are those that the table in docs/places.md gives for each kind of problem.
 */
class PlaceFinderTest {
  private static List<Problem> problemsOf(FakeBug... bugs) {
    return Grading.of(new FakeProgram(bugs).traceable()).problems();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SUB_REVERSED           | LEAD  | sub   | STORE
          ROTL_DOES_NOTHING      | LEAD  | rotl  | STORE
          PINT_UNSIGNED          | LEAD  | pint  | PRINT
          SWAP_DAMAGES           | LEAD  | swap  | STORE
          LONE_MINUS             | LEAD  | push  | TEST
          NEGATIVES_REFUSED      | LEAD  | push  | TEST
          PCHAR_REFUSES_ZERO     | LEAD  | pchar | TEST
          ROTR_CRASHES_ON_ONE    | CRASH | rotr  | STORE
          ADD_CRASHES_WHEN_SHORT | CRASH | add   | STORE
          POP_HANGS              | HANG  | pop   | STORE
          ERRORS_ON_STDOUT       | PRINT | fail  | PRINT
          ERRORS_EXIT_ZERO       | EXIT  | fail  | EXIT
          POP_ERROR_ON_STDOUT    | LEAD  | pop   | CALL_FAIL
          LINES_FROM_ZERO        | LEAD  | main  | READ
          """)
  void aBugIsPlacedAtTheCodeThatMakesIt(FakeBug bug, Place.Kind kind, String function, Code code) {
    assertThat(problemsOf(bug))
        .singleElement()
        .extracting(Problem::place)
        .extracting(Place::kind, Place::at)
        .containsExactly(kind, FakeTrace.block(function, code).site().line());
  }

  @Test
  void damageIsPlacedWhereItIsDoneAndNamesWhereItShows() {
    assertThat(problemsOf(FakeBug.SWAP_DAMAGES).get(0).place().notes())
        .containsExactly("It crashes in rotr (rotr.c:7).");
  }

  @Test
  void aCrashComesWithItsCallers() {
    assertThat(problemsOf(FakeBug.ROTR_CRASHES_ON_ONE).get(0).place().notes())
        .containsExactly("Called from execute (execute.c:5), from main (main.c:5).");
  }

  @Test
  void eachOfSeveralBugsIsPlacedInItsOwnFunction() {
    assertThat(problemsOf(FakeBug.NEGATIVES_REFUSED, FakeBug.SUB_REVERSED, FakeBug.PSTR_NEWLINES))
        .extracting(problem -> problem.place().function())
        .containsExactlyInAnyOrder("push", "sub", "pstr");
  }

  @Test
  void twoBugsOfOneCheckAreOneProblemThatCostsWhatBothDo() {
    FakeBug[] bugs = {FakeBug.HUNDREDS_REFUSED, FakeBug.LONE_MINUS};
    SubmissionResult apart = Grading.of(new FakeProgram(bugs));
    SubmissionResult joined = Grading.of(new FakeProgram(bugs).traceable());

    assertThat(apart.problems()).hasSize(2);
    assertThat(joined.problems())
        .singleElement()
        .satisfies(one -> assertThat(one.symptoms()).hasSize(1));
    assertThat(joined.tasks()).isEqualTo(apart.tasks());
  }
}
