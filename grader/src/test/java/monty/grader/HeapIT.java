package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapIT extends LauncherTestBase {
  private JsonNode grade(String source, int exitCode, Object... options) throws Exception {
    Path binary = work.compile("program", source, "-g");
    work.grader(
            Stream.concat(Stream.of("run", Workspace.SUITE, "--binary", binary), Stream.of(options))
                .toArray())
        .exits(exitCode);
    return work.report().only();
  }

  private JsonNode gradeOnFewCases(String source) throws Exception {
    return grade(source, 1, "--filter", Workspace.FEW_CASES);
  }

  @Test
  void aLeakCostsOnlyMemoryPointsAndIsCountedExactly() throws Exception {
    JsonNode result = gradeOnFewCases(Fixtures.student("pop-leaks"));
    assertThat(Report.lostTasks(result)).containsExactly("memory");
    assertThat(Report.caseOf(result, "02-pop/twice").get("heap").toString())
        .isEqualTo("{\"blocks\":2,\"bytes\":48,\"openFiles\":0}");
    assertThat(Report.caseOf(result, "01-pint/one-value").at("/heap/blocks").asInt(-1)).isZero();
    assertThat(result.at("/problems/0/place/function").asText()).isEqualTo("pop");
    assertThat(result.at("/problems/0/place/source")).as("a binary has no source").isEmpty();
  }

  @Test
  void anExitThatFreesNothingIsOneBugThoughOneErrorFreesTheStack() throws Exception {
    String source =
        Fixtures.student()
            .replace(
                "quit(EXIT_FAILURE);\n}\n\nstatic node_t *bottom",
                "while (*format == 'u' && top != NULL) { node_t *rest = top->next; free(top); top = rest; } exit(1); } static node_t *bottom");
    assertThat(gradeOnFewCases(source).get("problems").findValuesAsText("title"))
        .singleElement()
        .asString()
        .contains("exits without freeing");
  }

  @Test
  void distinctMemoryBugsAreChargedEachOnceBesideOtherBugs() throws Exception {
    JsonNode result =
        grade(
            Fixtures.student("overrun", "file-open-on-error", "pop-leaks", "errors-on-stdout"), 1);

    assertThat(result.get("problems").findValuesAsText("task"))
        .containsExactly("memory", "memory", "memory", "command-line");
  }

  @Test
  void aCrashAtTheEndHidesNoLeakOfALine() throws Exception {
    JsonNode result = gradeOnFewCases(Fixtures.student("pop-leaks", "crash-before-cleanup"));
    assertThat(result.get("problems").findValuesAsText("title"))
        .containsExactlyInAnyOrder(
            "The program crashes (SIGABRT) as it ends, after the last line has run",
            "Memory is leaked by pop: a block is never freed");
  }

  @Test
  void aLeakIsNamedForTheLineThatItNeeds() throws Exception {
    JsonNode result = grade(Fixtures.student("blank-line-leaks"), 1, "--filter", "*blank*");
    assertThat(result.get("problems").findValuesAsText("title"))
        .containsExactly("Memory is leaked by a blank line: a block is never freed");
  }

  @Test
  void aBugBehindACrashOnEveryRunIsToldAsItself() throws Exception {
    String source = Fixtures.student("bad-free", "sub-reversed");
    assertThat(grade(source, 1, "--filter", "06-sub").get("problems").findValuesAsText("title"))
        .containsExactlyInAnyOrder(
            "Invalid free: the pointer is not one that malloc gave",
            "sub gives 1 instead of -1 for 1 - 2");
  }

  @Test
  void aCrashOnEveryErrorCostsNoLessThanALeakThere() throws Exception {
    JsonNode result = gradeOnFewCases(Fixtures.student("file-open-on-error", "crash-after-error"));
    assertThat(Report.bugs(result))
        .singleElement()
        .matches(problem -> problem.at("/charge/upTo").asBoolean());
    assertThat(result.at("/problems/0/pointsLost").asDouble()).isGreaterThanOrEqualTo(8.0 / 4);
  }

  @ParameterizedTest
  @CsvSource({"next-uninitialised, used before it is set", "crash-at-every-end, as it ends"})
  void aBugThatBelongsToNoLineOfTheScriptIsStillOneProblem(String fault, String title)
      throws Exception {
    assertThat(grade(Fixtures.student(fault), 1).get("problems").findValuesAsText("title"))
        .singleElement()
        .asString()
        .contains(title);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          for (int i = 0; i < 1500000; i++) malloc(1); | pass
          if (watched()) abort();                      | pass
          if (!watched()) abort();                     | crash
          """)
  void theAuditNeverChangesAVerdict(String start, String verdict) throws Exception {
    work.addCase("a", "push 1\npall\n", "1\n");
    String source =
        awareOfTheAudit(Fixtures.student().replace("size_t size = 0;", "size_t size = 0;" + start));

    work.grader(
            "run",
            "suite",
            "--binary",
            work.compile("p", source),
            "--memory-limit",
            64,
            "--fail-under",
            0)
        .exits(0);

    assertThat(Report.verdicts(work.report().only())).containsEntry("a", verdict);
  }

  private static String awareOfTheAudit(String source) {
    String watched =
        """
      #include <link.h>
      static int is_audit(struct dl_phdr_info *each, size_t size, void *data) { return strstr(each->dlpi_name, "heap.so") != NULL; }
      static int watched(void) { return dl_iterate_phdr(is_audit, NULL); }
      """;
    return source.replace("#define BLANKS", watched + "#define BLANKS");
  }

  @Test
  void anOpcodeThatIsRightOnlyUnderTheAuditGetsThePlainVerdictsAtAnyJobs() throws Exception {
    String source =
        awareOfTheAudit(Fixtures.student().replace("a->n * top->n", "a->n * top->n + !watched()"));
    String filter = "{07-div,08-mul}";
    Map<String, String> plain =
        Report.verdicts(grade(source, 1, "--filter", filter, "--heap", "off"));

    assertThat(plain).containsEntry("08-mul/twice", "wrong");
    for (int jobs : new int[] {1, 8}) {
      assertThat(Report.verdicts(grade(source, 1, "--filter", filter, "--jobs", jobs)))
          .isEqualTo(plain);
    }
  }

  @Test
  void valgrindAgreesAndNamesTheLine() throws Exception {
    Tools.require("valgrind");
    String source = Fixtures.student("file-open-on-error", "mod-by-zero-crashes");
    JsonNode audited = grade(source, 1, "--filter", "{01-pint/empty,09-mod/by-zero}");
    assertThat(audited.at("/cases/0/heap/openFiles").asInt()).isEqualTo(1);
    long line = source.substring(0, source.indexOf("fopen")).lines().count();
    assertThat(audited.get("traces").toString())
        .contains(
            "FILE was never closed", "main (program.c:" + line + ")", "SIGFPE", "mod (program.c:");
    JsonNode heap =
        grade(source, 1, "--filter", "01-pint/empty", "--heap", "valgrind").at("/cases/0/heap");
    assertThat(heap.toString())
        .isEqualTo(audited.at("/cases/0/heap").toString().replace("}", ",\"invalidAccesses\":0}"));
  }

  @Test
  void valgrindModeReportsInvalidAccesses() throws Exception {
    Tools.require("valgrind");
    JsonNode result =
        grade(
            Fixtures.student().replace("free(old);", "free(old); number += old->prev == old;"),
            1,
            "--filter",
            "02-pop/two-values",
            "--heap",
            "valgrind");
    assertThat(result.at("/cases/0/verdict").asText()).isEqualTo("pass");
    assertThat(result.at("/cases/0/heap/invalidAccesses").asInt()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "gcc -static, linked statically",
    "musl-gcc, GNU C library",
    "gcc -Dexit=finish, _exit",
    "gcc -fsanitize=address, sanitizer",
    "gcc -fsanitize=undefined, sanitizer",
    "gcc -fsanitize=leak, sanitizer",
    "gcc -DOWN_MALLOC, malloc of its own"
  })
  void whatCannotBeAuditedIsNeverCleanAndLosesNothing(String compiler, String reason)
      throws Exception {
    Tools.require(compiler.split(" ")[0]);
    work.write(
        "p.c",
        Fixtures.student("pop-leaks")
            + "void finish(int status) { fflush(stdout); _exit(status); }\n"
            + "#ifdef OWN_MALLOC\nvoid *__libc_malloc(size_t);\nvoid *malloc(size_t n) { return __libc_malloc(n); }\n#endif\n");
    work.shell(compiler + " p.c -o p").exits(0);
    work.grader("run", Workspace.SUITE, "--binary", "p", "--filter", "{02-pop/twice,allocation}")
        .exits(0);
    JsonNode result = Report.caseOf(work.report().only(), "02-pop/twice");
    assertThat(result.has("heap")).isFalse();
    assertThat(result.get("notAudited").asText()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({"guard.so, uses after free", "heap.so, counts leaks"})
  void aLibraryThatDoesNotLoadIsNotTakenForACleanRun(String library, String lost) throws Exception {
    work.environment.put("XDG_CACHE_HOME", work.path("cache").toString());
    work.addCase("a", "push 1\npall\n", "1\n");
    work.write("suite/suite.yml", "tasks: [{kind: memory}]\n");
    work.compile("p", Fixtures.student());
    assertThat(work.grader("run", "suite", "--binary", "p").exits(0).stderr()).isEmpty();
    work.shell("for f in cache/monty/" + library + "-*; do printf x | dd of=$f conv=notrunc; done")
        .exits(0);

    assertThat(work.grader("run", "suite", "--binary", "p").exits(0).stderr())
        .containsOnlyOnce("warning: memory is not audited")
        .contains(lost);
    assertThat(work.report().only().get("tasks").findValuesAsText("note"))
        .singleElement()
        .asString()
        .contains("not audited", lost);
  }

  @Test
  void aProgramThatDoesNothingEarnsNoMemoryPoints() throws Exception {
    JsonNode tasks = gradeOnFewCases("int main(void) { return 0; }").get("tasks");
    assertThat(
            tasks
                .valueStream()
                .filter(task -> task.get("id").asText().matches("memory|allocation"))
                .map(task -> task.at("/points/earned").asDouble()))
        .containsExactly(0.0, 0.0);
  }

  @Test
  void aFailedMallocMustBeReportedOrSurvived() throws Exception {
    JsonNode result = gradeOnFewCases(Fixtures.student("malloc-unchecked"));
    assertThat(Report.lostTasks(result)).containsExactly("allocation");
    assertThat(result.at("/problems/0/title").asText()).contains("malloc returns NULL", "SIGSEGV");
    grade(Fixtures.student("retries-malloc"), 0, "--filter", "allocation");
  }

  @Test
  void brainfuckThatIsRightButForAZeroOperandEarnsMostOfItsTask() throws Exception {
    // Adds one too many when the second digit is 0.
    work.write("ada/bf/1001-add.bf", ",>," + "-".repeat(48) + ">+<[[-<+>]>-<]>[<<+>>-]<<.");
    work.write("ada/bf/1002-mul.bf", "+".repeat(48) + ".");

    work.grader("run", Workspace.SUITE, "--source", "ada", "--filter", "bf").exits(1);

    assertThat(
            work.report()
                .only()
                .get("tasks")
                .valueStream()
                .filter(task -> task.get("id").asText().matches("bf/100[12].*"))
                .map(task -> task.at("/points/earned").asDouble()))
        .containsExactly(1.75, 0.0);
  }

  @Test
  void brainfuckIsGradedEvenWhenTheCDoesNotBuild() throws Exception {
    work.write("ada/monty.c", "not C");
    work.write(
        "ada/bf/1000-holberton.bf",
        "Hi! "
            + "Holberton\n"
                .chars()
                .mapToObj(c -> "+".repeat(c) + ".>")
                .collect(Collectors.joining()));
    work.write("ada/bf/1001-add.bf", ",>,[-<+>]<" + "-".repeat(48) + ".");
    work.write("ada/bf/1002-mul.bf", "+".repeat(56) + ".");
    work.write("ada/bf/1003-mull.bf", "");
    String console = work.grader("run", Workspace.SUITE, "--source", "ada").exits(1).stdout();
    assertThat(Report.verdicts(work.report().only()))
        .containsAllEntriesOf(
            Map.of(
                "bf/1000-school",
                "pass",
                "bf/1001-add",
                "pass",
                "bf/1002-mul",
                "wrong",
                "bf/1003-mul",
                "skipped"));
    assertThat(work.report().only().get("score").asDouble()).isEqualTo(4);
    assertThat(console).contains("not attempted", "bf/1003-mull.bf");
  }
}
