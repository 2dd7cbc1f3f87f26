package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grades, as one class, programs with a memory bug or with one cause of many symptoms. */
class PlacesIT {
  private static final Map<String, String> SOURCES = new TreeMap<>();
  private static final String MARKUP = "/* </td><script>alert(1)</script> \033[31m */";

  private static Workspace work;
  private static Report report;

  @BeforeAll
  static void grade(@TempDir Path folder) throws Exception {
    plantBugs();
    work = new Workspace(folder);
    for (var source : SOURCES.entrySet()) {
      work.write("class/" + source.getKey() + "/monty.c", source.getValue());
    }
    work.write("class/included/main.c", "#include \"parts.h\"\n");
    work.write("class/included/parts.h", Fixtures.student("sub-reversed"));
    work.grader(
            "run",
            Workspace.SUITE,
            "--submissions",
            "class",
            "--timeout",
            0.5,
            "--filter",
            Workspace.FEW_CASES)
        .exits(1);
    report = work.report();
  }

  private static void plantBugs() throws IOException {
    for (String name :
        List.of(
            "pop-leaks",
            "file-open-on-error",
            "read-after-free",
            "double-free-on-error",
            "bad-free",
            "overrun",
            "malloc-unchecked",
            "swap-stale-prev+pop-frees-through-prev",
            "line-freed-twice-at-end",
            "no-cleanup-at-end",
            "bottom-stops-early")) {
      SOURCES.put(name, Fixtures.student(name.split("\\+")));
    }
    String malloc = "node = malloc(sizeof *node);";
    SOURCES.put(
        "two-mallocs",
        Fixtures.student("error-exit-frees-nothing")
            .replace(malloc, "if (queue_mode)\n" + malloc + "\nelse\n" + malloc));
    SOURCES.put(
        "grown-buffer",
        Fixtures.student()
            .replace(
                "while (getline(&line, &size, file) != -1) {",
                "while ((line = malloc(size = 16)) != NULL &&\ngetline(&line, &size, file) != -1) {")
            .replace(
                "quit(EXIT_SUCCESS);",
                "if (!line) fputs(\"Error: malloc failed\\n\", stderr);\nquit(!line);"));
    SOURCES.put(
        "reads-by-character",
        Fixtures.student("rotr-hangs")
            .replace("getline(&line, &size, file) != -1", "read_line(size)")
            .replace(
                "int main(",
                """
                static int read_line(size_t at) {
                  static char text[1 << 17];
                  int c;
                  while ((c = fgetc(file)) != EOF && c != '\\n') text[at++] = (char)c;
                  text[at] = 0;
                  line = text;
                  return c != EOF || at > 0;
                }
                int main(""")
            .replace("  free(line);", ""));
    SOURCES.put(
        "table-of-messages",
        Fixtures.student()
            .replace("fail(\"can't pint, stack empty\", NULL)", "fail(NULL, NULL)")
            .replace(
                "const char *word) {\n  fprintf(",
                "const char *word) {\nconst char *usual[] = {\"can't pint, stack emty\"};\nformat = format ? format : usual[0];\nfprintf("));
    SOURCES.put(
        "frees-an-array",
        Fixtures.student().replaceAll("    (fail\\(.*);", "    free(getenv(\"PATH\")), $1;"));
    SOURCES.put(
        "marked-up", Fixtures.student("sub-reversed").replace("- a->n;", "- a->n; " + MARKUP));
  }

  private static JsonNode onlyBugOf(String name) {
    assertThat(Report.bugs(report.named(name))).hasSize(1);
    return Report.bugs(report.named(name)).get(0);
  }

  private static String lineOf(String name, String text) {
    String source = SOURCES.get(name);
    assertThat(source).contains(text);
    return "monty.c:" + source.substring(0, source.indexOf(text) + 1).lines().count();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pop-leaks               | never freed            | lead   | top = old->next     | node = malloc
          file-open-on-error      | fclose is never called | exit   | exit(status)        | fopen
          two-mallocs             | exits without freeing  | exit   | exit(1)             | fopen
          no-cleanup-at-end       | leaked                 | lead   |                     | fopen
          grown-buffer            | never freed            | lead   |                     | line = malloc
          read-after-free         | a freed block is read  | misuse | old->next ==        | node = malloc
          double-free-on-error    | freed twice            | lead   | free(line); quit    | getline
          line-freed-twice-at-end | freed twice            | lead   | free(line); quit    | getline
          bad-free                | Invalid free           | misuse | getenv              |
          frees-an-array          | Invalid free           | misuse |                     |
          overrun                 | writes past the end    | misuse | strcpy              | strcpy
          """)
  void aMemoryBugIsOneProblemChargedOnce(
      String name, String title, String kind, String place, String allocation) {
    JsonNode problem = onlyBugOf(name);
    assertThat(problem.get("title").asText()).contains(title);
    assertThat(problem.get("task").asText()).isEqualTo("memory");
    assertThat(problem.get("pointsLost").asDouble()).isEqualTo(8.0 / 4);
    assertThat(problem.at("/place/kind").asText()).isEqualTo(kind);
    if (place != null) {
      assertThat(problem.get("at").asText()).isEqualTo(lineOf(name, place));
    }
    if (allocation != null) {
      assertThat(problem.at("/example/notes").toString()).contains(lineOf(name, allocation));
    }
    assertThat(problem.get("script").asText().lines()).hasSizeLessThanOrEqualTo(3);
  }

  @Test
  void aBugThatWasCopiedNamesItsOtherPlaces() {
    assertThat(onlyBugOf("frees-an-array").at("/example/notes").toString())
        .containsPattern("Likewise in .*, and [0-9] more");
  }

  @Test
  void linesAreToldApartHoweverTheyAreRead() {
    JsonNode place = onlyBugOf("reads-by-character").get("place");
    assertThat(place.get("function").asText()).isEqualTo("rotr");
    assertThat(place.get("notes").toString()).contains("It hangs in pall");
  }

  @Test
  void aMisspeltMessageIsPlacedAtItsString() {
    assertThat(onlyBugOf("table-of-messages").get("at").asText())
        .isEqualTo(lineOf("table-of-messages", "emty"));
  }

  @Test
  void aMallocThatIsNotCheckedIsThePlace() {
    assertThat(onlyBugOf("malloc-unchecked").get("at").asText())
        .isEqualTo(lineOf("malloc-unchecked", "node = malloc"));
  }

  @Test
  void whatAStaleLinkDoesToTheHeapIsNotChargedAgain() {
    JsonNode problem = onlyBugOf("swap-stale-prev+pop-frees-through-prev");
    assertThat(problem.at("/place/function").asText()).isEqualTo("swap");
    assertThat(Report.lostTasks(report.named("swap-stale-prev+pop-frees-through-prev")))
        .containsExactly("03-swap");
  }

  @Test
  void aBrokenHelperIsOneProblemThatCostsWhatItsSymptomsDoWithoutAPlace(@TempDir Path folder)
      throws Exception {
    JsonNode joined = onlyBugOf("bottom-stops-early");
    assertThat(joined.at("/place/function").asText()).isEqualTo("bottom");
    assertThat(joined.get("symptoms")).hasSize(2);

    Workspace bare = new Workspace(folder);
    Path stripped = bare.compile("monty", SOURCES.get("bottom-stops-early"), "-s");
    bare.grader("run", Workspace.SUITE, "--binary", stripped, "--filter", Workspace.FEW_CASES)
        .exits(1);
    List<JsonNode> apart = Report.bugs(bare.report().only());
    assertThat(apart).hasSize(3).noneMatch(problem -> problem.has("at"));
    assertThat(apart.stream().mapToDouble(each -> each.get("pointsLost").asDouble()).sum())
        .isCloseTo(joined.get("pointsLost").asDouble(), within(1e-6));
  }

  @Test
  void aStudentsPageShowsTheirSourceAsTextAndACommandOfTheirOwn() throws Exception {
    Path folder = folderOf("marked-up");
    String page = Files.readString(folder.resolve("index.html"));
    assertThat(page)
        .contains("Look in sub, near " + lineOf("marked-up", "- a->n;"))
        .contains("&lt;/td&gt;&lt;script&gt;alert(1)&lt;/script&gt; \\x1b[31m")
        .contains("href=\"problems/sub.m\"", "./monty sub.m")
        .doesNotContain("<script>", "\033", "script.m", Workspace.SUITE.toString());
    assertThat(folder.resolve("problems/sub.m"))
        .hasContent(onlyBugOf("marked-up").get("script").asText());
  }

  @Test
  void codeInAnIncludedFileIsPlacedInThatFile() {
    assertThat(onlyBugOf("included").get("at").asText())
        .isEqualTo(lineOf("marked-up", "- a->n;").replace("monty.c", "parts.h"));
  }

  @Test
  void aCommonProblemLeadsToItsStudents() throws Exception {
    String common =
        work.read("reports/index.html").replaceAll("(?s).*<h3>Invalid free(.*?)</section>.*", "$1");
    assertThat(common)
        .contains(folderOf("bad-free").getFileName() + "/index.html")
        .contains(folderOf("frees-an-array").getFileName() + "/index.html")
        .doesNotContain("overrun");
  }

  private static Path folderOf(String name) throws IOException {
    try (Stream<Path> folders = Files.list(work.path("reports/students"))) {
      return folders
          .filter(each -> each.getFileName().toString().startsWith(name + "-"))
          .findFirst()
          .orElseThrow();
    }
  }
}
