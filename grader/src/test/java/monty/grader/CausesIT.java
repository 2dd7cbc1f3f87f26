package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each edit that a program needs is one problem, and each opcode that fails costs marks. */
@Execution(ExecutionMode.CONCURRENT)
class CausesIT {
  @TempDir static Path programs;
  private static Path driver;

  @BeforeAll
  static void compileDriver() throws Exception {
    driver = PersistentProgram.driver(new Workspace(programs));
  }

  private static JsonNode grade(String name, String source) {
    return PlantedBugs.grade(programs.resolve(name), driver, source, List.of("-w"), true, 0.5);
  }

  /** The points are the shipped suite's: a behaviour's weight, as a share of its task. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          newline-at-the-end                         | main         | 1
          push-prints-its-number                     | push         | 1
          swap-unchecked+add-unchecked+mod-unchecked | swap add mod | 2.375
          short-stack-unchecked                      | second       | 4
          div-refuses-zero+mod-refuses-zero          | divide mod   | 0.667
          divisor-refuses-zero                       | divisor      | 0.667
          div-names-add+mod-names-add                | divide mod   | 1
          short-stack-misspelt                       | second       | 0.938
          rotr-test-flipped                          | rotr         | 4
          sub-bound-to-add                           | execute      | 3
          pop-bound-to-pchar                         | execute      | 5
          mode-ignored                               | push         | 6
          mode-never-set                             | queue        | 6
          rotr-exits                                 | rotr         | 0.571
          """)
  void eachFunctionThatNeedsAnEditHasOneProblem(String changes, String functions, double points)
      throws Exception {
    List<JsonNode> problems = Report.bugs(grade(changes, Fixtures.student(changes.split("\\+"))));
    assertThat(problems)
        .extracting(problem -> problem.at("/place/function").asText())
        .containsExactlyInAnyOrder(functions.split(" "));
    assertThat(problems.stream().mapToDouble(each -> each.get("pointsLost").asDouble()).sum())
        .isCloseTo(points, within(0.001));
  }

  @Test
  void aSlipThatIsPastedIsAProblemInEachFunctionAndIsPaidForOnce() throws Exception {
    String source =
        Fixtures.student("pint-error-on-stdout")
            .replace(
                "fail(\"can't pchar, stack empty\", NULL);",
                "printf(\"L%u: can't pchar, stack empty\\n\", number), quit(1);");
    assertThat(Report.bugs(grade("pasted", source)))
        .extracting(each -> each.at("/place/function").asText() + " " + each.get("pointsLost"))
        .containsExactlyInAnyOrder("pint 0.5", "pchar 0.5");
  }

  @Test
  void aHintIsLeftOutForACornerOfItsBehaviour() throws Exception {
    assertThat(Report.bugs(grade("zero", Fixtures.student("div-refuses-zero"))).get(0).has("hint"))
        .isFalse();
    JsonNode unsigned = Report.bugs(grade("signs", Fixtures.student("unsigned-division"))).get(0);
    assertThat(unsigned.path("hint").asText()).isEqualTo("Divide signed values, as C does.");
  }

  @ParameterizedTest
  @CsvSource({
    "only-first-letter-named, An error message is misspelt",
    "unknown-word-crashes, The word"
  })
  void anUnwrittenOpcodeIsNotAttemptedWhateverBecomesOfUnknownWords(String change, String title)
      throws Exception {
    String source = Fixtures.student(change).replace("{\"mul\", mul},", "");
    assertThat(Report.bugs(grade(change, source.replace("void mul(", "void unused("))))
        .extracting(problem -> problem.get("title").asText())
        .satisfiesExactly(
            first -> assertThat(first).isEqualTo("Task not attempted: 8. mul"),
            second -> assertThat(second).startsWith(title));
  }
}
