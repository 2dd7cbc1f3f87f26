package monty.grader;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WatchIT extends LauncherTestBase {
  private static final String WAITING = "Waiting for a save.";
  private static final List<String> RUN =
      List.of("run", "--source", ".", "--filter", "{02-pop,06-sub,14-rotr,allocation}");

  private Process watch;
  private int read;

  /** Its output goes to a file in the very folder that it watches. */
  private void start(List<String> words, String... more) throws Exception {
    Stream<?> shell = Stream.of("sh", "-c", "exec \"$@\" >console.out", "sh", Workspace.GRADER);
    work.write("console.out", "");
    watch =
        work.start(
            Stream.of(shell, words.stream(), Stream.of(more), Stream.of("--watch"))
                .flatMap(each -> each)
                .toArray());
  }

  /** Returns what it prints from now until these words. */
  private String until(String words) throws Exception {
    Workspace.await(words, () -> work.read("console.out").indexOf(words, read) >= 0);
    int from = read;
    read = work.read("console.out").indexOf(words, from) + words.length();
    return work.read("console.out").substring(from, read);
  }

  private void saveByRenaming(String source) throws Exception {
    Files.move(work.write("monty.c~", source), work.path("monty.c"), ATOMIC_MOVE);
  }

  @AfterEach
  void end() {
    if (watch != null) {
      watch.destroyForcibly();
    }
  }

  @Test
  void saysFirstWhatIsFixedAndEndsWithTheReportOfAFreshRun() throws Exception {
    work.write("monty.c", Fixtures.student("sub-reversed", "pop-leaks"));
    start(RUN);
    assertThat(until(WAITING)).doesNotContain("fixed");

    saveByRenaming(Fixtures.student("sub-reversed", "pop-leaks") + "/* No fix. */\n");
    assertThat(until("follows"))
        .contains("Saved: monty.c", "Still failing: 2")
        .doesNotContain("fixed");
    until(WAITING);

    saveByRenaming("int main(void) { return nothing; }\n");
    assertThat(until(WAITING))
        .contains("does not build", "error: 'nothing'")
        .doesNotContain("fixed");

    work.write("monty.c", Fixtures.student("sub-reversed"));
    assertThat(until("follows")).contains("fixed: Memory is leaked").doesNotContain("fixed: sub");
    until(WAITING);

    assertThat(work.read("console.out").split("Saved: ")).hasSize(4);
    work.launch(Stream.concat(RUN.stream(), Stream.of("--out", "fresh")).toArray()).exits(1);
    assertThat(work.report().only()).isEqualTo(new Report(work.path("fresh")).only());
  }

  @Test
  void aSaveCancelsTheRunAndASignalLeavesNothingRunning() throws Exception {
    work.write("monty.c", Fixtures.student("rotr-hangs"));
    start(RUN, "--timeout", "100");
    Workspace.await("a hang", this::hangs);

    saveByRenaming(Fixtures.student());
    assertThat(until(WAITING)).startsWith("\nSaved: monty.c").doesNotContain("rotr");
    assertThat(work.read(".stderr")).isEmpty();

    saveByRenaming(Fixtures.student("rotr-hangs"));
    Workspace.await("a hang", this::hangs);
    List<ProcessHandle> started = watch.descendants().toList();
    watch.destroy();
    assertThat(watch.waitFor(1, TimeUnit.MINUTES)).isTrue();
    Workspace.await(
        "all end", () -> started.stream().allMatch(each -> each.info().command().isEmpty()));
  }

  private boolean hangs() {
    return watch
        .descendants()
        .map(ProcessHandle::info)
        .filter(info -> info.command().orElse("").endsWith("/monty"))
        .flatMap(info -> info.totalCpuDuration().stream())
        .anyMatch(time -> time.toMillis() > 300);
  }

  @Test
  void watchesABinaryAndASuite() throws Exception {
    work.addCase("one", "push 3\npush 1\nsub\npall\n", "2\n");
    work.compile("monty", Fixtures.student("sub-reversed"));
    start(List.of("run", "suite", "--binary", "monty"));
    assertThat(until(WAITING)).contains("0 of 1 cases passed");

    Files.move(work.compile("new", Fixtures.student()), work.path("monty"), ATOMIC_MOVE);
    assertThat(until(WAITING)).contains("fixed: sub", "1 of 1 cases passed");

    work.write("suite/one.stdout", "3\n");
    assertThat(until(WAITING)).contains("0 of 1 cases passed");
  }

  @Test
  void aWrongCallIsAnErrorAndNoWatch() throws Exception {
    assertThat(work.grader("run", "--source", "nowhere", "--watch").exits(2).stderr())
        .contains("no such folder");
    assertThat(work.grader("run", "--submissions", ".", "--watch").exits(2).stderr())
        .contains("--watch and --submissions cannot be used together");
  }
}
