package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import monty.grader.check.memory.HeapMode;
import monty.grader.execution.Limits;
import monty.grader.execution.LocalSandbox;
import monty.grader.result.Header;
import monty.grader.result.Shard;
import monty.grader.result.Student;
import monty.grader.run.GradingRun;
import monty.grader.run.OutputOptions;
import monty.grader.run.Publisher;
import monty.grader.run.RunListener;
import monty.grader.run.RunOptions;
import monty.grader.suite.Glob;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseShardsIT {
  private static final Glob CASES =
      new Glob("{00-push-pall/*minus*,02-pop/*value*,06-sub,allocation}");

  @TempDir Path folder;

  /** The bugs show in the first cases, in one case, and only under the guard. */
  @ParameterizedTest
  @ValueSource(strings = {"sub-reversed+file-open-on-error", "lone-minus", "read-after-free"})
  void mergedShardsAreTheWholeRunAndNoShardMakesMoreRuns(String faults) throws Exception {
    Workspace work = new Workspace(folder);
    work.write("ada/monty.c", Fixtures.student(faults.split("\\+")));
    int whole = runsOf(Shard.WHOLE, "reports");
    assertThat(runsOf(new Shard(1, 2), "s1")).isLessThanOrEqualTo(whole);
    assertThat(runsOf(new Shard(2, 2), "s2")).isLessThanOrEqualTo(whole);
    work.grader("merge", "s1", "s2", "--out", "merged").exits(1);
    assertThat(new Report(work.path("merged")).root()).isEqualTo(work.report().root());
  }

  private int runsOf(Shard shard, String out) {
    AtomicInteger runs = new AtomicInteger();
    RunOptions options =
        new RunOptions(
            Workspace.SUITE,
            List.of(CASES),
            Header.Subject.SOURCE,
            List.of(folder.resolve("ada")),
            HeapMode.AUDIT,
            usual -> Limits.of(2, 256, 1024),
            0,
            new RunOptions.Schedule(shard, 1, false));
    Publisher publisher = new Publisher(OutputOptions.in(folder.resolve(out)));
    RunListener counter =
        new RunListener() {
          @Override
          public void measured(Student student, int made, Duration elapsed) {
            runs.set(made);
          }
        };
    new GradingRun(options, publisher, () -> LocalSandbox.confined(List.of()), counter).start(100);
    return runs.get();
  }
}
