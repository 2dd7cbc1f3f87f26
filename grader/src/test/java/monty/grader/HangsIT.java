package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Real programs that hang, or are only slow. */
class HangsIT extends LauncherTestBase {
  private static final String MUL = "static void mul(void) {";

  /** Uses this much CPU time, however busy the machine is. */
  private static String burning(String millis) {
    return "{ clock_t from = clock(); while (clock() - from < (%s) * (CLOCKS_PER_SEC / 1000)) {} }"
        .formatted(millis);
  }

  private JsonNode grade(String source, String filter) throws Exception {
    work.compile("monty", source, "-g");
    work.grader("run", Workspace.SUITE, "--binary", "monty", "--filter", filter, "--timeout", "0.5")
        .exits(1);
    return work.report().only();
  }

  @Test
  void aCircularListIsWaitedOutOnlyAFewTimes() throws Exception {
    JsonNode result = grade(Fixtures.student("rotr-hangs"), "{14-rotr,13-rotl,top-first}");

    List<String> hangs =
        result
            .get("cases")
            .valueStream()
            .filter(each -> each.get("verdict").asText().equals("timeout"))
            .map(each -> each.at("/failure/cause/summary").asText())
            .toList();
    assertThat(hangs).filteredOn(why -> why.contains("used more than 0.5 s")).hasSizeBetween(1, 2);
    assertThat(hangs).anyMatch(why -> why.contains("stopped early"));
    assertThat(Report.bugs(result)).singleElement().asString().contains("rotr");
  }

  @Test
  void casesThatAreOnlySlowPassThoughTheirOpcodeHangsOnOthers() throws Exception {
    assertThat(Fixtures.student()).contains(MUL);
    String slow = "#include <time.h>\n" + MUL + "while (top == NULL) {}" + burning("100");

    JsonNode result =
        grade(Fixtures.student().replace(MUL, slow), "08-mul/{empty,one-value,*-values,*negative}");

    assertThat(Report.verdicts(result))
        .hasSizeGreaterThan(4)
        .allSatisfy(
            (id, verdict) ->
                assertThat(verdict).isEqualTo(id.endsWith("empty") ? "timeout" : "pass"));
  }

  @Test
  void aLoopOfOneLineIsPlaced() throws Exception {
    String source = Fixtures.student().replace(MUL, MUL + "\n  for (;;) {}");

    JsonNode result = grade(source, "08-mul");

    long line = source.substring(0, source.indexOf("for (;;) {}")).lines().count();
    assertThat(result.get("problems").findValuesAsText("at")).containsOnly("monty.c:" + line);
  }
}
