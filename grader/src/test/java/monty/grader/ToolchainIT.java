package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other machines, imitated by scripts around this one's gcc. .ci/toolchains tries real ones. */
class ToolchainIT extends LauncherTestBase {
  /**
   * As gcc 16 on ARM, with its own features.h: char is unsigned, bool is a keyword, -w lifts no
   * error, and a variable that is only incremented is unused.
   */
  private static final String NEWER_GCC =
      """
      strict=-Werror=implicit-function-declaration counting= keyword=-Dbool=_Bool
      for word; do
        shift
        case $word in
          -fpermissive) strict= ;;
          -Wunused-but-set-*=1) counting=old ;;
          -w) ;;
          -std=*) keyword=; set -- "$@" "$word" ;;
          *) set -- "$@" "$word" ;;
        esac
      done
      case " $* " in *" -Werror "*" -Wextra "*)
        [ -z "$counting" ] && grep -qs 'i++; line++' monty.c && exit 1 ;;
      esac
      set -- -funsigned-char $keyword "$@" $strict -isystem "${0%/*}"
      """;

  @BeforeEach
  void writeSuite() throws IOException {
    work.addCase("a", "push 1\nnop\npall\n", "1\n");
    work.write(
        "suite/suite.yml",
        "limits: {timeout: 0.3}\ntasks: [{kind: build}]\nbuild: {earning: [official, make]}\n");
  }

  /** Puts a gcc on the PATH that runs these commands, and then the real one. */
  private void installGcc(String commands) throws IOException {
    work.write(
            "gcc/bin/gcc",
            "#!/bin/sh\n" + commands + "\nexec " + Tools.require("gcc") + " \"$@\"\n")
        .toFile()
        .setExecutable(true);
    Files.createDirectories(work.path("gcc/lib/gcc"));
    work.environment.put("PATH", work.path("gcc/bin") + ":" + System.getenv("PATH"));
  }

  private Map<String, String> gradeClass() throws Exception {
    work.grader("run", "suite", "--submissions", "class", "--fail-under", 0).exits(0);
    return work.report().submissions().stream()
        .collect(
            Collectors.toMap(
                each -> each.get("name").asText(),
                each -> each.at("/build/level").asText() + " " + Report.lostTasks(each)));
  }

  @Test
  void aNewerCompilerOnAnotherProcessorGivesTheCoursesGrades() throws Exception {
    Tools.require("make");
    installGcc(NEWER_GCC);
    work.write(
        "gcc/bin/features.h",
        "#pragma once\n#include_next <features.h>\n#undef _POSIX_C_SOURCE\n#define _POSIX_C_SOURCE 202405L\n");
    Map<String, String> due = new HashMap<>(Map.of("made", "make []"));
    for (String kind : List.of("portable", "sloppy")) {
      for (String name : Fixtures.names(kind)) {
        work.write("class/" + name + "/monty.c", Fixtures.student(name));
        due.put(name, kind.equals("portable") ? "official []" : "no-werror [build]");
      }
    }
    work.write(
        "class/made/monty.c",
        Fixtures.student("char-meets-eof") + "typedef int bool;\nint f() { return htonl(1); }\n");
    work.write("class/made/Makefile", "monty:\n\tcc monty.c -o monty\n");

    assertThat(gradeClass()).isEqualTo(due);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -include ${0%/*}/macos.h | stack_t
          -lmissing                | -lmissing
          -w -funsigned-char       | does not run correctly
          """)
  void aMachineThatFailsACorrectProgramGradesNobody(String flags, String cause) throws Exception {
    installGcc("case $* in *monty.c*) set -- \"$@\" " + flags + " ;; esac");
    work.write("gcc/bin/macos.h", "typedef struct { void *ss_sp; } stack_t;\n");
    work.write("class/ada/monty.c", Fixtures.student());

    assertThat(work.grader("run", "suite", "--submissions", "class").exits(3).stderr())
        .contains("nothing was graded", cause, "--sandbox docker");
    assertThat(work.path("reports/report.json")).doesNotExist();
  }

  @Test
  void aLaterRungThatTheMachineBreaksIsNotHeldAgainstOneStudent() throws Exception {
    installGcc("case $* in *-std=gnu89*) exit 1 ;; esac");
    work.write("ada/monty.c", Fixtures.student().replace("#define _GNU_SOURCE", ""));
    assertThat(work.grader("run", "suite", "--source", "ada").exits(3).stderr())
        .contains("nothing was graded", "-std=gnu89");
  }

  @Test
  void aLadderWithItsOwnFilesAndWarningsIsNoFaultOfTheMachine() throws Exception {
    work.write("class/ada/vm.c", "int main() { return 0; }\n");
    work.write(
        "suite/suite.yml",
        "build: {product: vm, ladder: {official: gcc -Werror -Wwrite-strings vm.c -o vm -lm}}\n");

    assertThat(gradeClass().get("ada")).startsWith("official");
  }

  @Test
  void reportsNameTheToolchainAndWhatItCannotCheck() throws Exception {
    Tools.require("musl-gcc");
    work.write("class/ada/monty.c", Fixtures.student());
    gradeClass();
    String compiler = work.run("gcc", "--version").stdout().lines().findFirst().orElseThrow();
    String libc = work.run("getconf", "GNU_LIBC_VERSION").stdout().strip();
    String machine = work.run("uname", "-m").stdout().strip();
    assertThat(work.report().root().at("/run/toolchain").valueStream().map(JsonNode::asText))
        .containsExactly(compiler, libc, machine, "local", "");
    assertThat(work.read("reports/index.html")).contains(compiler, libc, machine);

    work.write("suite/suite.yml", "build: {ladder: {official: musl-gcc *.c -o monty}}\n");
    assertThat(work.grader("run", "suite", "--submissions", "class").exits(0).stderr())
        .containsOnlyOnce("memory is not audited");
    assertThat(work.read("reports/index.html")).contains("with musl", "memory is not audited");
  }

  @Test
  void aTeachersOwnFlagsWin() throws Exception {
    Tools.require(
        work.run("gcc", "-Wdangling-pointer", "-E", "-xc", "/dev/null").exitCode() == 0,
        "gcc is older than 12");
    work.write("class/ada/monty.c", Fixtures.student("dangling-pointer"));
    work.write(
        "suite/suite.yml",
        "build: {ladder: {official: gcc -Werror=dangling-pointer *.c -o monty, other: gcc *.c -o monty}}\n");

    assertThat(gradeClass()).containsEntry("ada", "other []");
  }
}
