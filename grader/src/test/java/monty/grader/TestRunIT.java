package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A suite of one's own, kept in CI. */
class TestRunIT extends LauncherTestBase {
  @BeforeEach
  void writeSuite() throws IOException {
    work.addCase("one", "push 1\npall\n", "1\n");
    work.addCase("two", "push 2\npush 3\npop\npall\n", "2\n");
  }

  @Test
  void aLeakFailsOnlyUnderStrict() throws Exception {
    Path leaky = work.compile("leaky", Fixtures.student("pop-leaks"));
    work.grader("run", "suite", "--binary", leaky).exits(0);
    work.grader("run", "suite", "--binary", leaky, "--strict").exits(1);
    assertThat(work.read("reports/junit.xml"))
        .containsOnlyOnce("<failure")
        .contains("suite/two.m\"", "\">leak: 1 block");
  }

  @Test
  void failUnderLetsTheScoreDecide() throws Exception {
    work.addCase("free/a", "pall\n", "wrong\n");
    work.write("suite/suite.yml", "tasks: [{folder: free, points: 0}]");
    work.grader("run", "suite").exits(1);
    work.grader("run", "suite", "--fail-under", 100).exits(0);
    work.grader("merge", "reports", "--out", "again").exits(0);
  }

  @Test
  void workThatIsLeftOutIsAFailureInJunitToo() throws Exception {
    work.write("mine/monty.c", Fixtures.student());
    work.grader("run", Workspace.SUITE, "--source", "mine", "--filter", "bf/1000*").exits(1);
    assertThat(work.read("reports/junit.xml")).containsOnlyOnce("<failure").contains("Brainfuck");
  }

  @Test
  void aProgramThatVariesIsFlakyAndGetsNoCause() throws Exception {
    String coin = "unsigned char coin; getentropy(&coin, 1); if (coin & 1) puts(\"extra\");";
    Path flaky =
        work.compile(
            "flaky",
            "#include <sys/random.h>\n"
                + Fixtures.student().replace("size_t size = 0;", "size_t size = 0;" + coin));

    assertThat(work.grader("run", "suite", "--binary", flaky, "--repeat", 40).exits(1).stdout())
        .contains("flaky:", "+ extra")
        .doesNotContain("Look in");

    assertThat(work.report().only().findValuesAsText("kind")).containsExactly("flaky", "flaky");
  }

  @Test
  void aCommandGetsItsFilesItsVariablesAndEachCasesArguments() throws Exception {
    work.write("my monty.sh", "echo \"$1 $2 $GREETING\"");
    work.addCase("one", "", "-x one.m a=b c\n");
    work.launch("run", "suite/one.m", "--env", "GREETING=a=b c", "--", "sh", "my monty.sh", "-x")
        .exits(0);
    assertThat(work.report().only().get("name").asText()).isEqualTo("sh my monty.sh -x");
    work.launch("run", "--", "suite/two.m").exits(0);
  }

  @Test
  void aCommandIsUnderTheLimits() throws Exception {
    work.launch("run", "suite/one.m", "--output-limit", 1, "--", "sh", "-c", "seq 9999").exits(1);
    assertThat(Report.verdicts(work.report().only())).containsEntry("one", "output-limit");
  }

  @Test
  void aSanitizersLeakCheckHasItsSayOrIsSaidToBeOff() throws Exception {
    Path leaky = work.compile("leaky", Fixtures.student("pop-leaks"), "-fsanitize=address");
    assertThat(
            work.grader("run", "suite", "--binary", leaky, "--env", "ASAN_OPTIONS=verbosity=0")
                .exits(0)
                .stderr())
        .contains("leak check cannot run in the sandbox");

    assertThat(
            work.grader("run", "suite/two.m", "--binary", leaky, "--sandbox", "none")
                .exits(1)
                .stdout())
        .contains("LeakSanitizer");
  }

  @Test
  void everyFailureIsShownByItsFileAndOnlyTheConsoleCutsTheList() throws Exception {
    for (int i = 10; i < 22; i++) {
      work.addCase("c" + i, "push " + i + "\npall\n", "<not " + i + ">\n");
    }
    assertThat(work.grader("run", "suite").exits(1).stdout())
        .contains(
            "FAIL suite/c10.m",
            "- <not 10>",
            "+ 10",
            "FAIL suite/c19.m",
            "or the reference is wrong; grader bless",
            "2 more cases, each with its diff in reports/index.html",
            "2 of 14 cases passed, 12 failed.")
        .doesNotContain("c20", "Score", "costs");
    assertThat(work.read("reports/index.html"))
        .contains("suite/c21.m", "Failed")
        .doesNotContain("<not", "costs", "Tasks");
  }

  @Test
  void againRunsTheUsersOwnFilesWithTheirOptionsAndKeepsTheReport() throws Exception {
    work.compile("my monty", Fixtures.student());
    work.write("suite/two.stdout", "3\n");
    work.write("suite/in/far.m", "push 4\npall\n");
    work.write("suite/expected/far.txt", "5\n");
    List<String> commands =
        work.launch("run", "suite", "--binary", "my monty", "--strict", "--fail-under", 0)
            .exits(0)
            .stdout()
            .lines()
            .filter(line -> line.contains("Again: "))
            .map(line -> line.replace("Again: ", ""))
            .toList();
    String report = work.read("reports/report.json");
    assertThat(commands).hasSize(2).allMatch(command -> command.contains("--strict"));
    assertThat(work.read("reports/junit.xml"))
        .contains("disagree with the reference", "suite/expected/far.txt");
    assertThat(work.read("reports/index.html")).contains("disagree with the reference");

    work.shell(commands.get(0)).exits(1);
    work.write("suite/expected/far.txt", "4\n");
    work.write("suite/two.stdout", "2\n");
    work.shell(String.join(" && ", commands)).exits(0);
    assertThat(work.read("reports/report.json")).isEqualTo(report);
  }

  @Test
  void aSpoiltAdvisoryFileIsNamedAndFailsUnderStrict() throws Exception {
    work.write("suite/two.stdout", "3\n");
    work.write("suite/suite.yml", "advisory: [two]");
    assertThat(work.grader("run", "suite").exits(0).stdout()).contains("suite/two.m", "advisory");
    work.grader("run", "suite", "--strict").exits(1);
  }

  @Test
  void aFailureUnderTheAuditAloneIsNamedAndCostsNothing() throws Exception {
    String aware =
        "size_t size = 0; if (dlopen(\"../tools/heap.so\", RTLD_LAZY | RTLD_NOLOAD)) puts(\"watched\");";
    Path program =
        work.compile(
            "aware",
            "#include <dlfcn.h>\n" + Fixtures.student().replace("size_t size = 0;", aware));
    assertThat(work.grader("run", "suite", "--binary", program).exits(0).stdout())
        .contains("under the memory audit alone, which costs nothing: one, two");
  }

  @Test
  void blessChecksWithoutWritingAndTakesAProgramsResults() throws Exception {
    work.addCase("sub", "push 5\npush 2\nsub\npall\n", "3\n");
    Path reversed = work.compile("reversed", Fixtures.student("sub-reversed"));
    assertThat(work.grader("bless", "suite", "--check", "--env", "A=1").exits(0).stderr())
        .contains("--env is not used");
    assertThat(work.grader("bless", "suite", "--check", "--binary", reversed).exits(1).stdout())
        .contains("would write suite/sub.stdout: line 1 was \"3\", now \"-3\"");
    assertThat(work.read("suite/sub.stdout")).isEqualTo("3\n");

    work.grader("bless", "suite", "--binary", reversed).exits(0);
    assertThat(work.read("suite/sub.stdout")).isEqualTo("-3\n");
  }

  @Test
  void aCrashBlessesNothing() throws Exception {
    work.write("suite/one.stdout", "old\n");
    work.write("suite/zero.m", "push 1\npush 0\nmod\n");
    Path crashing = work.compile("crashing", Fixtures.student("mod-by-zero-crashes"));
    assertThat(work.grader("bless", "suite", "--binary", crashing).exits(2).stderr())
        .contains("zero: nothing is blessed");
    assertThat(work.read("suite/one.stdout")).isEqualTo("old\n");
  }

  @Test
  void noPageQuotesAHiddenCaseThatTheReferenceDisagreesWith() throws Exception {
    work.write("suite/two.stdout", "secret\n");
    work.write("suite/suite.yml", "hidden: [two]\nbuild: {ladder: {official: gcc *.c -o monty}}");
    work.write("class/ada/monty.c", Fixtures.student());
    assertThat(work.grader("run", "suite", "--submissions", "class").exits(1).stderr())
        .contains("secret");
    assertThat(work.read("reports/index.html") + work.read("reports/junit.xml"))
        .doesNotContain("secret");
  }
}
