package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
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
}
