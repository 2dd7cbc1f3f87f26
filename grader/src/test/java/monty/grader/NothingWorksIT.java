package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grades, as one class, programs that cannot push a value and show it. */
class NothingWorksIT {
  private static final String DEAD_FRAME =
      """
      static char *copy(const char *text) {
        char own[64];
        return strcpy(own, text);
      }
      static void wipe(void) {
        volatile char over[256];
        size_t i;
        for (i = 0; i < sizeof over; i++) over[i] = 0;
      }
      int main(""";

  private static Report report;

  @BeforeAll
  static void grade(@TempDir Path folder) throws Exception {
    Workspace work = new Workspace(folder);
    for (String name : Fixtures.names("fatal")) {
      work.write("class/" + name + "/monty.c", Fixtures.student(name));
    }
    work.write("class/two-bugs/monty.c", Fixtures.student("top-never-set", "usage-misspelt"));
    work.write(
        "class/dead-frame/monty.c",
        Fixtures.student()
            .replace("int main(", DEAD_FRAME)
            .replace("execute(word);", "word = copy(word), wipe(), execute(word);"));
    work.write(
        "class/returned-local/monty.c",
        Fixtures.student()
            .replace(
                "int main(",
                DEAD_FRAME.replace("return strcpy(own, text)", "strcpy(own, text); return own"))
            .replace("execute(word);", "execute(copy(word));"));
    work.grader("run", Workspace.SUITE, "--submissions", "class", "--filter", Workspace.FEW_CASES)
        .exits(1);
    report = work.report();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          newline-kept      | The newline stays | main    | pall reaches no function
          fixed-path        | Can't open file   | main    | The script is never read
          top-never-set     | prints nothing    | push    | pall reaches pall
          push-bound-to-nop | prints nothing    | execute | push calls nop
          output-never-flushed | prints nothing | quit | pall reaches pall
          every-number-refused | usage: push integer | push | push reaches push
          pointer-never-set | crashes | main | before it is set
          dead-frame        | simplest script   | copy    | used after it has returned
          returned-local    | crashes           | copy    | used after it has returned
          """)
  void theProblemSaysHowFarTheRunGotAndWhereItTurnedAway(
      String name, String title, String function, String note) {
    assertThat(Report.bugs(report.named(name))).hasSize(1);
    JsonNode problem = Report.bugs(report.named(name)).get(0);
    assertThat(problem.get("title").asText()).contains(title);
    assertThat(problem.at("/place/function").asText()).isEqualTo(function);
    assertThat(problem.at("/place/notes").toString()).contains(note);
    assertThat(problem.at("/example/notes").toString()).contains("The build earns its points once");
  }

  @Test
  void aWrongUsageMessageIsToldBesideItAndCostsNothingMore() {
    List<JsonNode> problems = Report.bugs(report.named("two-bugs"));
    assertThat(problems).hasSize(2);
    assertThat(problems.get(1).get("title").asText()).contains("\"Usage: monty file\" instead of");
    assertThat(report.named("two-bugs").get("score").asDouble()).isZero();
  }
}
