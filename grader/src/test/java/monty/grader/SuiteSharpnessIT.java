package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Grades every change of {@code changes.txt} on the shipped suite. */
@Execution(ExecutionMode.CONCURRENT)
class SuiteSharpnessIT {
  private static final String PLACES =
      """
          sub-reversed            | lead  | sub        | top->n - a->n
          unsigned-output         | lead  | pint       | %u
          octal                   | lead  | push       | strtol
          swap-stale-prev         | lead  | swap       |
          queue-stale-prev        | lead  | push       |
          stack-does-nothing      | lead  | stack      |
          rotr-hangs              | lead  | rotr       |
          lone-minus              | lead  | is_integer | '-'
          pchar-refuses-127       | lead  | pchar      | >= 127
          pchar-takes-128         | lead  | pchar      | > 128
          short-stack-unchecked   | lead  | second     | top == NULL
          longer-word-runs        | lead  | execute    | strncmp
          comment-needs-space     | lead  | main       | strcmp
          long-line-split         | lead  | main       | fgets
          extra-arguments-ignored | lead  | main       | argc < 2
          misspelt                | lead  | pint       | cant pint
          error-exits-zero        | lead  | fail       | quit(0)
          usage-misspelt          | print | main       | Usage
          output-on-stderr        | print | pall       | stderr
          debug-print             | print | push       | pushed
          mod-by-zero-crashes     | crash | mod        | % top->n
          blank-line-crashes      | crash | main       | word[0]
          queue-pops-bottom       | lead  | pop        |
          rotr-missing            | table | execute    | rotr_
          """;
  private static final String UNWRITTEN = "unwritten";
  private static final Map<String, FutureTask<JsonNode>> RESULTS = new ConcurrentHashMap<>();

  @TempDir static Path programs;
  private static Path driver;

  @BeforeAll
  static void compileDriver() throws Exception {
    driver = PersistentProgram.driver(new Workspace(programs));
  }

  /** Grades a program when a test first asks for it. */
  private static JsonNode resultOf(String name) {
    FutureTask<JsonNode> task =
        RESULTS.computeIfAbsent(name, first -> new FutureTask<>(() -> grade(name)));
    task.run(); // It does nothing if it has been started.
    return assertDoesNotThrow(() -> task.get());
  }

  private static JsonNode grade(String name) throws IOException {
    String source =
        name.equals(UNWRITTEN)
            ? Fixtures.student("hundreds-refused")
                .replaceAll("\\{\"(rotr|stack|queue)\", ", "{\"nop\", ")
                .replaceAll("(rotr|stack|queue)(\\(void|\\})", "unused_$1$2")
            : Fixtures.student(name.split("\\+"));
    // Another reading of an open rule must not cost the build's points either.
    List<String> flags =
        variants().contains(name)
            ? List.of("-Wall", "-Wextra", "-pedantic", "-Werror")
            : List.of("-w");
    boolean placed =
        PLACES.lines().anyMatch(row -> row.startsWith(name + " "))
            || name.equals("bare-push-crashes");
    // Each hang is waited out, and nothing else in such a program is slow.
    double seconds = name.endsWith("-hangs") ? 0.1 : 0.5;
    return PlantedBugs.grade(programs.resolve(name), driver, source, flags, placed, seconds);
  }

  static List<String> all() throws IOException {
    return Stream.of(bugs(), variants(), triples(), List.of(UNWRITTEN))
        .flatMap(List::stream)
        .toList();
  }

  static List<String> bugs() throws IOException {
    return Fixtures.names("bug");
  }

  static List<String> variants() throws IOException {
    return Fixtures.names("variant");
  }

  static List<String> triples() {
    return List.of(
        "lone-minus+sub-reversed+errors-on-stdout",
        "negatives-refused+swap-stale-prev+misspelt",
        "success-exits-one+pall-empty-newline+floored-mod",
        "lines-from-zero+no-newline-after-error+rotl-crashes-on-one",
        "queue-toggles+blank-line-crashes+pstr-takes-128",
        "zero-refused+debug-print+mod-by-zero-crashes",
        "negatives-refused+sub-missing+misspelt");
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void aBugIsOneProblemChargedToOneTask(String name) {
    JsonNode result = resultOf(name);
    assertThat(Report.bugs(result)).hasSize(1);
    JsonNode problem = Report.bugs(result).get(0);
    assertThat(Report.lostTasks(result)).containsExactly(problem.get("task").asText());

    assertThat(problem.has("script")).isTrue();
    if (!name.matches(".*-line-number|pall-stops-at-1024")) {
      assertThat(problem.get("script").asText().lines()).hasSizeLessThanOrEqualTo(8);
    }
  }

  @ParameterizedTest
  @MethodSource("triples")
  void threeBugsAreThreeProblems(String names) {
    assertThat(Report.bugs(resultOf(names)))
        .extracting(problem -> problem.get("task").asText())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(names.split("\\+"))
                .map(name -> Report.bugs(resultOf(name)).get(0).get("task").asText())
                .toList());
  }

  @ParameterizedTest
  @MethodSource("all")
  void problemsAddUpToAllThatWasLostAndTheCostliestComesFirst(String name) {
    JsonNode result = resultOf(name);
    List<Double> costs =
        result
            .get("problems")
            .valueStream()
            .map(problem -> problem.get("pointsLost").asDouble())
            .toList();
    double lost =
        result
            .get("tasks")
            .valueStream()
            .mapToDouble(
                task ->
                    task.at("/points/possible").asDouble() - task.at("/points/earned").asDouble())
            .sum();
    assertThat(costs.stream().mapToDouble(cost -> cost).sum()).isCloseTo(lost, within(1e-6));
    assertThat(costs).isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aProgramThatPrintsNothingEarnsNothing(@TempDir Path folder) throws Exception {
    Workspace work = new Workspace(folder);
    work.write("nothing/monty.c", "int main(void) { return 0; }\n");
    work.grader("run", "--source", "nothing", "--heap", "off").exits(1);
    assertThat(work.report().only().get("score").asDouble()).isZero();
    assertThat(Report.bugs(work.report().only()))
        .singleElement()
        .asString()
        .contains("prints nothing");
  }

  @Test
  void opcodesThatWereNeverWrittenAreNotBlamedForAnotherBug() {
    assertThat(Report.bugs(resultOf(UNWRITTEN)))
        .extracting(problem -> problem.get("title").asText().split("[:,]")[0])
        .containsExactly("Task not attempted", "Task not attempted", "push refuses a large number");
  }

  @Test
  void aCaseThatFailsThroughAnotherTasksBugKeepsItsVerdictAndCostsNothing() {
    JsonNode result = resultOf("negatives-refused");
    JsonNode victim = Report.caseOf(result, "07-div/negative-top");
    assertThat(victim.get("verdict").asText()).isEqualTo("wrong");
    assertThat(victim.get("excused").asBoolean()).isTrue();
    assertThat(victim.get("explainedBy")).isEqualTo(Report.bugs(result).get(0).get("id"));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void anotherReadingOfAnOpenRuleCostsNone(String name) {
    assertThat(Report.lostTasks(resultOf(name))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pall-empty-newline    | 00-push-pall   | 0.1 | 1.42 | pall prints an empty line when the stack is empty
          lone-minus            | 00-push-pall   | 0.1 | 1.42 | push accepts "-"
          any-word              | 00-push-pall   | 0.8 | 0.9  | push accepts a word such as "abc"
          minus-dropped         | 00-push-pall   | 1   | 2    | push drops the minus
          rotr-exits            | 14-rotr        | 0.5 | 0.6  | rotr ends the run when the stack is empty
          line-after-the-last   | command-line   | 1   | 1    | After the last line, the program reports
          negatives-refused     | 00-push-pall   | 1   | 2    | push refuses a negative number
          hundreds-refused      | 00-push-pall   | 0.5 | 2    | push refuses a large number, such as 100
          padded-refused        | 00-push-pall   | 0.1 | 0.3  | push refuses a number with a leading zero
          double-zero-refused   | 00-push-pall   | 0.1 | 0.3  | such as 00
          push-skips-equal      | 00-push-pall   | 0.1 | 4    | when its number equals the top
          only-pal-runs         | line-syntax    | 0.1 | 0.5  | The word "pal"
          comment-after-pall    | 10-comments    | 0.1 | 0.2  | as in "pall #"
          sub-tests-line-number | 06-sub         | 0.1 | 1    | On line 3, though not on line 1, sub crashes
          wants-dot-m           | command-line   | 1   | 1    | does not end in .m
          pall-bottom-first     | 00-push-pall   | 2   | 10   | pall prints 1 2 instead of 2 1
          push-stale-prev       | 14-rotr        | 2.8 | 3.5  | push damages the list
          success-exits-one     | command-line   | 1   | 8    | exit code 1 instead of 0
          errors-on-stdout      | command-line   | 1   | 8    | goes to stdout
          crash-after-error     | command-line   | 1   | 8    | followed by a crash (SIGABRT)
          one-digit-line-number | line-syntax    | 1   | 8    | wrong from line 10 on
          comments-uncounted    | line-syntax    | 1   | 8    | Comments are not counted
          long-line-split       | line-syntax    | 0.1 | 0.85 | A long line
          misspelt              | 01-pint        | 0.1 | 1    | cant pint
          swap-stale-prev       | 03-swap        | 0.1 | 0.71 | swap damages the list
          sub-reversed          | 06-sub         | 0.6 | 3    | sub gives 1 instead of -1 for 1 - 2
          pchar-unbuffered      | 11-pchar       | 0.1 | 0.42 | comes out before
          rotr-missing          | 14-rotr        | 4   | 4    | rotr is written, but
          queue-pops-bottom     | 15-stack-queue | 1.2 | 6    | In queue mode, pop removes the bottom
          """)
  void aProblemIsNamedAndChargedInProportion(
      String name, String task, double least, double most, String title) {
    JsonNode problem = Report.bugs(resultOf(name)).get(0);
    assertThat(problem.get("title").asText()).contains(title);
    assertThat(problem.get("task").asText()).isEqualTo(task);
    assertThat(problem.get("pointsLost").asDouble()).isBetween(least, most);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = PLACES)
  void aProblemPointsAtTheCodeThatWasChanged(
      String name, String kind, String function, String text) {
    JsonNode place = Report.bugs(resultOf(name)).get(0).get("place");
    assertThat(place.get("kind").asText()).isEqualTo(kind);
    assertThat(place.get("function").asText()).isEqualTo(function);
    if (text != null) {
      int marked = place.get("line").asInt() - place.get("firstLine").asInt();
      assertThat(place.get("source").get(marked).asText()).contains(text);
    }
  }

  @Test
  void aCrashComesWithItsCallers() {
    assertThat(Report.bugs(resultOf("bare-push-crashes")).get(0).at("/place/notes").toString())
        .containsPattern("Called from push .*, from execute .*, from main ");
  }

  @Test
  void aTaskUsesOnlyItsOwnOpcodesAndEarlierOnes() throws IOException {
    List<String> tasks =
        List.of(
            "push pall",
            "pint",
            "pop",
            "swap",
            "add",
            "nop",
            "sub",
            "div",
            "mul",
            "mod",
            "#",
            "pchar",
            "pstr",
            "rotl",
            "rotr",
            "stack queue");
    try (Stream<Path> files = Files.walk(Workspace.SUITE)) {
      for (Path script :
          files
              .filter(
                  file -> file.toString().endsWith(".m") && !file.toString().contains("open-rules"))
              .toList()) {
        String folder = script.getParent().getFileName().toString();
        int task =
            Character.isDigit(folder.charAt(0)) ? Integer.parseInt(folder.substring(0, 2)) : 0;
        List<String> later =
            List.of(("none " + String.join(" ", tasks.subList(task + 1, tasks.size()))).split(" "));
        assertThat(
                Files.readAllLines(script).stream()
                    .map(line -> line.strip().replaceFirst("^#.*", "#").split(" ")[0]))
            .as(script.toString())
            .noneMatch(later::contains);
      }
    }
  }
}
