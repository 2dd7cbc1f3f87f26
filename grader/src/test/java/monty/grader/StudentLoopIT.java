package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class StudentLoopIT extends LauncherTestBase {
  private static final String AGAIN = "bin/grader ";

  @Test
  void leadsFromABugToItsFixWithoutAPage() throws Exception {
    work.write("mine/monty.c", Fixtures.student("sub-reversed"));

    List<String> lines = work.launch("run", "--source", "mine").exits(1).stdout().lines().toList();

    List<String> screen = lines.subList(Math.max(0, lines.size() - 23), lines.size());
    assertThat(String.join("\n", screen))
        .contains(
            "(costs up to ", "Look in sub, near monty.c:", "| a->n = top->n - a->n;", "Score ")
        .doesNotContain("  ok  ");
    assertThat(work.run("reports/monty-debug", "reports/problems/sub.m").stdout()).isEqualTo("1\n");
    assertThat(work.read("reports/.gitignore").lines()).contains("/monty-debug", "/problems/");
    String command = screen.stream().filter(line -> line.contains(AGAIN)).findFirst().orElseThrow();
    Object[] again = command.substring(command.indexOf(AGAIN) + AGAIN.length()).split(" ");
    assertThat(work.grader(again).exits(1).stdout())
        .contains("0 of 1 cases passed")
        .doesNotContain("Score", "leaks");
    assertThat(work.report().only().get("cases").size()).isGreaterThan(300);
    work.write("mine/monty.c", Fixtures.student());
    work.grader(again).exits(0);
    work.grader(again).exits(0);
  }

  @Test
  void unwrittenTasksTakeOneLineThatNamesTheNext() throws Exception {
    String source = Fixtures.student();
    for (String word : List.of("rotl", "sub", "swap")) {
      source = source.replace("{\"" + word + "\", " + word + "},", "");
      source = source.replaceFirst("(?s)static void " + word + "\\(void\\) \\{.*?\n}\n", "");
    }
    work.write("mine/monty.c", source);

    String console = work.grader("run", Workspace.SUITE, "--source", "mine").exits(1).stdout();

    String line = "7 tasks are not attempted. The next to write is 3. swap";
    assertThat(console.lines()).containsOnlyOnce(line).hasSizeLessThan(24);
    assertThat(console).doesNotContain("6. sub", "13. rotl", "Brainfuck");
    assertThat(work.read("reports/index.html")).contains(line).doesNotContain("<span>3. swap");
    assertThat(work.read("reports/junit.xml"))
        .contains("<skipped message=\"skipped: The program reports sub as an unknown instruction.");
  }

  @Test
  void showsThreeProblemsInFullWhileAMandatoryOpcodeEarnsNothing() throws Exception {
    String source = Fixtures.student();
    for (String word : List.of("pint", "swap", "add", "sub", "mul")) {
      source = source.replace("{\"" + word + "\", " + word + "},", "");
    }
    work.write("mine/monty.c", source.replace("static void", "void"));

    String console = work.grader("run", Workspace.SUITE, "--source", "mine").exits(1).stdout();

    assertThat(console).contains("sub is written, but", "mul is written, but");
    assertThat(console.lines().filter(line -> line.contains("Again:"))).hasSize(3);
  }

  @Test
  void showsTheFirstErrorsOfEachFile() throws Exception {
    work.write("mine/a.c", "int f(void) {\n" + "  int n = ;\n".repeat(30) + "}\n");
    work.write("mine/main.c", "int main(void) {\n  one++;\n  two++;\n}\n");

    assertThat(work.grader("run", Workspace.SUITE, "--source", "mine").exits(1).stdout())
        .contains("a.c:2:11: error", "main.c:2:3: error", "main.c:3:3: error", "3 |   two++;")
        .doesNotContain("a.c:9:");
  }

  @Test
  void warnsOfABinaryThatIsOlderThanTheCBesideIt() throws Exception {
    Path program = work.compile("monty", Fixtures.student());
    Object[] command = {"run", Workspace.SUITE, "--binary", "monty", "--filter", "05-nop"};
    assertThat(work.grader(command).exits(0).stderr()).isEmpty();

    Files.setLastModifiedTime(program, FileTime.fromMillis(0));
    assertThat(work.grader(command).exits(0).stderr()).contains("monty is older than monty.c");
  }

  @Test
  void theCommandForAProblemOfTheFilesNameFailsUntilThatIsFixed() throws Exception {
    work.write("mine/monty.c", Fixtures.student("wants-dot-m"));
    String console =
        work.launch("run", "--source", "mine", "--filter", "any-extension").exits(1).stdout();
    String command = console.lines().filter(line -> line.contains(AGAIN)).findFirst().orElseThrow();
    Object[] again = command.substring(command.indexOf(AGAIN) + AGAIN.length()).split(" ");

    work.grader(again).exits(1);
    work.write("mine/monty.c", Fixtures.student());
    work.grader(again).exits(0);
  }

  @Test
  void saysWhatIsNewAndWhatIsFixedThoughLinesHaveMoved() throws Exception {
    Object[] command = {"run", "--source", "mine", "--filter", "{02-pop,06-sub}", Workspace.SUITE};
    work.write("mine/monty.c", Fixtures.student("pop-leaks"));
    assertThat(work.grader(command).exits(1).stdout()).doesNotContain("since the last run");
    work.write("mine/monty.c", "\n\n" + Fixtures.student("pop-leaks"));
    assertThat(work.grader(command).exits(1).stdout()).doesNotContain("since the last run");

    work.write("mine/monty.c", Fixtures.student("sub-reversed"));
    assertThat(work.grader(command).exits(1).stdout())
        .contains("[new] sub", "New since the last run: 06-sub/")
        .containsPattern("Fixed since the last run: .*free");
    assertThat(work.read("reports/index.html")).contains("[new] sub", "Fixed since the last run");

    work.write(
        "mine/monty.c",
        Fixtures.student().replace("size_t size = 0;", "size_t size = 0; exit(0);"));
    assertThat(work.grader(command).exits(1).stdout())
        .as("a bug that is hidden is not fixed")
        .contains("New since")
        .doesNotContain("Fixed since");
  }

  @Test
  void theCommandForAProblemPassesOnceThatOneIsFixed() throws Exception {
    work.addCase("both", "push 5\npush 2\nsub\npint\npush -7\npush 2\ndiv\npint\n", "3\n-3\n");
    work.write("suite/suite.yml", "tasks: [{kind: memory}]");
    work.compile("p", Fixtures.student("sub-reversed", "unsigned-division"));
    String command =
        work.launch("run", "suite", "--binary", "p")
            .exits(1)
            .stdout()
            .lines()
            .filter(line -> line.contains("Again: ") && line.contains("sub"))
            .findFirst()
            .orElseThrow()
            .replace("Again: ", "");

    work.shell(command).exits(1);
    work.compile("p", Fixtures.student("unsigned-division"));
    work.shell(command).exits(0);
  }

  @Test
  void aFailedBuildTakesAwayTheDebugBuildAndLeavesTheStudentsGitignore() throws Exception {
    work.write("mine/monty.c", "int main(void) { return }");
    work.write("reports/monty-debug", "out of date");
    work.write("reports/.gitignore", "mine\n");
    work.grader("run", "--source", "mine", "--filter", "05-nop").exits(1);
    assertThat(work.path("reports/monty-debug")).doesNotExist();
    assertThat(work.read("reports/.gitignore")).isEqualTo("mine\n");
  }

  @Test
  void runsOneScriptAndShowsAllOfIt() throws Exception {
    work.write("long.m", "push 12345\n" + "nop # and a few words\n".repeat(150) + "pall\n");
    work.write("other.stdout", "of no script\n");
    Path silent = work.compile("silent", "int main(void) { return 0; }");
    assertThat(work.grader("run", "long.m", "--binary", silent).exits(1).stdout())
        .contains("  1 | push 12345", "152 | pall", "- 12345");
  }

  @Test
  void verboseCountsASubmissionsRuns() throws Exception {
    work.write("mine/monty.c", Fixtures.student());
    work.addCase("a", "push 1\npall\n", "1\n");
    int forOne = runsOfMine();
    work.addCase("b", "push 2\npall\n", "2\n");
    assertThat(runsOfMine()).isEqualTo(forOne + 1);
  }

  private int runsOfMine() throws Exception {
    String log =
        work.launch("run", "suite", "--source", "mine", "--heap", "off", "--verbose")
            .exits(0)
            .stderr();
    return Integer.parseInt(log.replaceFirst("(?s).*mine: ([0-9]+) runs in [0-9]+ ms.*", "$1"));
  }

  @Test
  void aSuiteWorthNothingStillFails() throws Exception {
    work.addCase("x/a", "push 1\npall\n", "2\n");
    work.write("suite/suite.yml", "tasks: [{folder: x, points: 0}]");
    work.grader("run", "suite").exits(1);
  }

  @Test
  void blessSaysWhatItChangedAndDoubtsAnUnknownInstruction() throws Exception {
    work.addCase("a", "push 1\npall\n", "2\n");
    work.write("suite/slip.m", "psuh 1\n");
    Workspace.Result result = work.grader("bless", "suite").exits(0);
    assertThat(result.stdout())
        .contains("a.stdout: line 1 was \"2\", now \"1\"", "slip.stderr: new");
    assertThat(result.stderr()).contains("slip", "unknown instruction psuh");
  }
}
