package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequirementsIT extends LauncherTestBase {
  private static final String HEADER =
      """
      #define _GNU_SOURCE
      #ifndef MONTY_H
      #define MONTY_H
      typedef struct stack_s { int n; struct stack_s *prev, *next; } node_t;
      typedef struct instruction_s { char *opcode; void (*f)(void); } instruction_t;
      int shared;
      void (*find(char *word))(void);
      #endif
      """;
  private static final String MAIN =
      """
      #include "monty.h"
      #include <stdio.h>
      static const char *const WORDS[] = {"push", "pall"};
      static int count(void) { static int calls; return ++calls; }
      int main(void) { return printf("%d\\n", count()) < 0 || WORDS[0] == NULL; }
      """;
  private static final String FIND =
      "#include \"monty.h\"\n/* No realloc here. */\nvoid (*find(char *word))(void) { return 0; }\n";

  private void write(String student, String... changes) throws IOException {
    Map<String, String> files =
        new HashMap<>(Map.of("monty.h", HEADER, "main.c", MAIN, "find.c", FIND, "README.md", ""));
    for (int i = 0; i < changes.length; i += 2) {
      files.put(changes[i], changes[i + 1]);
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      work.write("class/" + student + "/" + file.getKey(), file.getValue());
    }
  }

  private Workspace.Result grade(String keys) throws Exception {
    return grade("gcc", keys);
  }

  private Workspace.Result grade(String compiler, String keys) throws Exception {
    work.addCase("a", "push 1\npall\n", "1\n");
    work.write(
        "suite/suite.yml",
        "build: {ladder: {official: "
            + compiler
            + " -fcommon *.c -o monty, make: make}}\ntasks:\n  - {kind: requirements, points: 8"
            + keys
            + "}\n");
    return work.grader("run", "suite", "--submissions", "class", "--fail-under", 0);
  }

  private List<String> problemsOf(String student) throws IOException {
    return work.report()
        .named(student)
        .get("problems")
        .valueStream()
        .filter(problem -> problem.get("task").asText().equals("requirements"))
        .map(
            problem ->
                problem.get("pointsLost").asInt()
                    + " "
                    + problem
                        .at("/example/notes")
                        .valueStream()
                        .map(JsonNode::asText)
                        .collect(Collectors.joining("; ")))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cc", "clang"})
  void rulesAreCheckedWhateverTheLaddersCompiler(String compiler) throws Exception {
    Tools.require(compiler);
    write("ada", "find.c", FIND + "static int second;\nvoid lost(void) {}\n");

    assertThat(grade(compiler, "").exits(0).stderr()).isEmpty();

    assertThat(problemsOf("ada"))
        .containsExactly("1 find.c:4: second; monty.h:6: shared", "1 find.c:5: lost");
  }

  @Test
  void withoutGccTheTeacherIsToldWhatIsNotChecked() throws Exception {
    Tools.require("clang");
    write("ada", "find.c", FIND + "static int second;\n", "more.h", "int other(void);\n");
    work.shell("mkdir path && ln -s /usr/bin/* path && rm path/gcc").exits(0);
    work.environment.put("PATH", work.path("path").toString());

    Workspace.Result result = grade("clang", "");
    work.shell("rm -r path").exits(0); // JUnit would warn of each link.

    assertThat(result.exits(0).stderr()).contains("warning", "need gcc: globals");
    assertThat(problemsOf("ada")).containsExactly("1 more.h:1: it can be included twice");
    assertThat(work.report().only().get("tasks").findValuesAsText("note"))
        .singleElement()
        .asString()
        .startsWith("not checked, as they need gcc: globals");
  }

  @Test
  void eachBrokenRuleIsOneProblemWithItsPlace() throws Exception {
    write("clean");
    write("globals", "find.c", FIND + "static int second;\n");
    write(
        "functions",
        "many.c",
        "#define MAKE(name) static void name(void) {}\nMAKE(a) MAKE(b) MAKE(c) MAKE(d) MAKE(e)\nMAKE(f)\n");
    write("prototype", "find.c", FIND + "void lost(void);\nvoid lost(void) {}\n");
    write("guard", "more.h", "int other(void);\n");
    write("structure", "monty.h", HEADER.replace("*prev, ", ""));
    write(
        "banned",
        "find.c",
        FIND.replace("return 0;", "void *realloc();\nreturn realloc(word, 1);"));
    write("newline", "find.c", FIND.strip());
    write("readme");
    Files.delete(work.path("class/readme/README.md"));

    grade("").exits(0);

    assertThat(problemsOf("clean")).isEmpty();
    assertThat(problemsOf("globals")).containsExactly("1 find.c:4: second; monty.h:6: shared");
    assertThat(problemsOf("functions"))
        .containsExactly("1 many.c:3: 6 functions: a, b, c, d, e, f");
    assertThat(problemsOf("prototype")).containsExactly("1 find.c:5: lost");
    assertThat(problemsOf("guard")).containsExactly("1 more.h:1: it can be included twice");
    assertThat(problemsOf("structure"))
        .containsExactly("1 monty.h:4: struct stack_s has no member prev");
    assertThat(problemsOf("banned")).containsExactly("1 find.c:3: realloc");
    assertThat(problemsOf("newline")).containsExactly("1 find.c:3: no newline follows this line");
    assertThat(problemsOf("readme")).containsExactly("1 README.md is missing");
  }

  @Test
  void theSuiteChoosesTheRulesAndAFileThatDoesNotCompileCostsNothing() throws Exception {
    write("broken", "find.c", "not C\n");
    write("printer");

    grade(", rules: {globals: 1, banned-functions: [puts, printf]}").exits(0);

    assertThat(problemsOf("printer")).containsExactly("4 main.c:5: printf");
    assertThat(problemsOf("broken")).containsExactly("4 main.c:5: printf");
    assertThat(work.report().named("broken").at("/tasks/0/note").asText())
        .isEqualTo("not checked, as a file does not compile: globals");
  }

  @Test
  void aLintersRemarksAreOneProblemWithCountsByKind() throws Exception {
    Tools.require("cppcheck");
    write(
        "ada",
        "$(touch x);.c",
        "static int one(void) { int a[1]; return a[1]; }\nstatic int two(void) { int a[2]; return a[2]; }\n");
    write("clean");

    grade(", rules: {globals: 1}, linter: cppcheck -q --template=gcc").exits(0);

    assertThat(problemsOf("ada"))
        .singleElement()
        .asString()
        .startsWith("4 $(touch x);.c:1: ")
        .contains("[arrayIndexOutOfBounds] (2 of this kind)");
    assertThat(problemsOf("clean")).isEmpty();
  }

  @Test
  void aLinterSeesOnlySafelyNamedSources() throws Exception {
    write("ada", ".checkpatch.conf", "--quiet", "lint.cfg", "", "empty.c", "");
    work.write("suite/tools/lint", "#!/bin/sh\necho \"$1:1: saw\" $(ls -A)\n");

    grade(", rules: {globals: 1}, linter: tools/lint").exits(0);

    assertThat(problemsOf("ada"))
        .containsExactly("4 find.c:1: saw source0.c source1.c source2.h (1 of this kind)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"no-such-linter", "sh missing.sh", "'false'"})
  void aLinterThatCannotRunIsOurFault(String linter) throws Exception {
    write("ada");

    assertThat(grade(", linter: " + linter).exits(3).stderr()).contains("the linter", "cannot run");
  }
}
