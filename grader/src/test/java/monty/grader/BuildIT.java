package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BuildIT extends LauncherTestBase {
  private static final String HEADER = "int is_integer(const char *text);\n";

  /** Splits the interpreter into a main file, a helper and a header, in three folders. */
  private void writeSpread(String name) throws IOException {
    String whole = Fixtures.student();
    String helper =
        whole.substring(whole.indexOf("static int is_integer"), whole.indexOf("static void push"));
    work.write("class/" + name + "/src/main.c", whole.replace(helper, "#include \"monty.h\"\n"));
    work.write(
        "class/" + name + "/src/text/number.c",
        "#include <string.h>\n#include \"monty.h\"\n" + helper.replace("static ", ""));
    work.write("class/" + name + "/include/monty.h", HEADER);
    work.write("class/" + name + "/tests/check.c", "int main(void) { return 9; }\n");
  }

  private List<String> grade(Object suite) throws Exception {
    work.grader(
            "run",
            suite,
            "--submissions",
            "class",
            "--filter",
            "{01-pint,02-pop}/{one-value,twice,empty}",
            "--fail-under",
            0)
        .exits(0);
    return work.report().submissions().stream()
        .map(
            each ->
                each.get("name").asText()
                    + " "
                    + each.at("/build/level").asText()
                    + " "
                    + Report.lostTasks(each))
        .toList();
  }

  @Test
  void everyEditionIsBuiltWithNoSettings() throws Exception {
    Tools.require("make");
    for (String name : List.of("made", "no-makefile", "wrong-makefile")) {
      writeSpread(name);
    }
    work.write(
        "class/made/Makefile",
        "all: out/unit-test out/vm.run\nout/unit-test:\n\tmkdir -p out && gcc tests/check.c -o $@\n"
            + "out/vm.run:\n\tgcc -Iinclude src/main.c src/text/number.c -o $@\n");
    work.write("class/made/out/vm.run", "committed");
    work.write("class/wrong-makefile/Makefile", "monty: gone.c\n\tgcc gone.c -o monty\n");
    work.write("class/getline/monty.c", Fixtures.student().replace("#define _GNU_SOURCE", ""));
    work.write("class/getline/other.c", "int other;\n");
    work.write("class/sloppy/monty.c", Fixtures.student() + "static int unused;\n");

    assertThat(grade(Workspace.SUITE))
        .containsExactly(
            "getline gnu89 []",
            "made make []",
            "no-makefile official []",
            "sloppy no-werror [build]",
            "wrong-makefile official []");
  }

  @Test
  void aSpareFileIsNamedAndCostsThePointsUnlessAMakefileLeavesItOut() throws Exception {
    Tools.require("make");
    for (String name : List.of("made", "spare-main")) {
      work.write("class/" + name + "/monty.c", Fixtures.student());
      work.write("class/" + name + "/a;b.c", "\nint main(void) { return 9; }\n");
    }
    work.write("class/made/Makefile", "monty:\n\tgcc monty.c -o monty\n");
    work.write("class/twice/monty.c", Fixtures.student() + "void helper(void) {}\n");
    work.write("class/twice/old.c", "void helper(void) {}\n");

    assertThat(grade(Workspace.SUITE))
        .containsExactly("made make []", "spare-main official [build]", "twice official [build]");
    JsonNode twice = work.report().named("twice");
    assertThat(twice.at("/build/leftOut").toString()).isEqualTo("[\"old.c\"]");
    assertThat(twice.at("/problems/0/title").asText()).endsWith("leave out old.c");
    assertThat(twice.at("/problems/0/at").asText()).isEqualTo("old.c:1");
    assertThat(twice.at("/problems/0/example").toString()).contains("multiple definition");
    assertThat(work.report().named("spare-main").at("/problems/0/at").asText())
        .isEqualTo("a;b.c:2");
    assertThat(work.report().named("spare-main").at("/build/attempts/0/command").asText())
        .contains(" 'a;b.c' monty.c ");
    assertThat(work.report().named("made").get("build").has("leftOut")).isFalse();
  }

  @Test
  void aMakefileFindsItsFolderAsItWasHandedIn() throws Exception {
    Tools.require("make");
    String compile = "\tgcc -c vm.c -o obj/vm.o && gcc obj/vm.o -o vm\n";
    Map<String, String> makefiles =
        Map.of(
            "empty-folder", "vm:\n" + compile,
            "mkdir", "vm: | obj\n" + compile + "obj:\n\t/bin/mkdir obj\n",
            "script", "vm:\n\t./build.sh\n",
            "style-after", "vm:\n" + compile + "\tno-such-checker vm.c\n",
            "style-before", "all: style vm\nstyle:\n\tno-such-checker vm.c\nvm:\n" + compile,
            "test-only", "all:\n\tgcc vm.c -o unit-test\n\tfalse\n");
    for (Map.Entry<String, String> each : makefiles.entrySet()) {
      String folder = "class/" + each.getKey() + "/";
      // The unused variable leaves make as the only command that can earn the points.
      work.write(folder + "vm.c", Fixtures.student() + "static int unused;\n");
      work.write(folder + "Makefile", each.getValue());
      work.write(folder + "build.sh", "#!/bin/sh\ngcc vm.c -o vm\n");
      work.write(folder + "obj/.gitkeep", "");
    }
    work.write("class/submodule/monty.c", Fixtures.student());
    Files.createDirectory(work.path("class/submodule/monty"));

    assertThat(grade(Workspace.SUITE))
        .containsExactly(
            "empty-folder make []",
            "mkdir make []",
            "script make []",
            "style-after make []",
            "style-before make []",
            "submodule official []",
            "test-only no-werror [build]");
  }

  @Test
  void aStudentsBuildOnSeveralThreadsGivesTheReportOfOneCommand() throws Exception {
    writeSpread("ada");
    work.write("class/ada/src/warns.c", "int warns(void) { int unset; return unset; }\n");
    work.write("class/ada/src/-more.c", "int more;\n");
    work.addCase("a", "push 1\npall\n", "1\n");
    work.write("suite/suite.yml", "tasks: [{kind: build}, {kind: requirements}]\n");
    work.grader("run", "suite", "--source", "class/ada", "--jobs", 1).exits(1);
    JsonNode serial = work.report().only();
    assertThat(serial.get("build").toString()).contains("uninitialized");
    work.grader("run", "suite", "--source", "class/ada", "--jobs", 2).exits(1);
    assertThat(work.report().only()).isEqualTo(serial);
  }

  @Test
  void aMakefileCannotHandInACompiledProgram() throws Exception {
    Tools.require("make");
    work.write("class/ada/monty.c", "not C");
    Files.move(work.compile("good", Fixtures.student()), work.path("class/ada/ready"));
    work.write("class/ada/Makefile", "monty:\n\tcp ready monty\n");

    assertThat(grade(Workspace.SUITE)).singleElement().asString().startsWith("ada failed");
  }

  @Test
  void aMakefilesProgramHasLinesForItsMemoryBugs() throws Exception {
    Tools.require("make");
    work.write("class/ada/src/vm.c", Fixtures.student("pop-leaks"));
    work.write("class/ada/Makefile", "vm:\n\tcc src/vm.c -o vm\n");

    assertThat(grade(Workspace.SUITE)).containsExactly("ada make [memory]");
    assertThat(Report.bugs(work.report().only()).get(0).get("at").asText()).startsWith("vm.c:");
  }

  @Test
  void aTeacherNamesTheRungsThatEarnThePoints() throws Exception {
    work.addCase("01-pint/one-value", "push 1\npint\n", "1\n");
    work.write("class/ada/monty.c", Fixtures.student().replace("#define _GNU_SOURCE", ""));
    work.write("suite/suite.yml", "tasks: [{kind: build}]\n");
    assertThat(grade("suite")).containsExactly("ada gnu89 [build]");

    work.write("suite/suite.yml", "tasks: [{kind: build}]\nbuild: {earning: [official, gnu89]}\n");
    assertThat(grade("suite")).containsExactly("ada gnu89 []");
  }
}
