package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseShardsIT {
  private static final String CASES = "{00-push-pall/*minus*,02-pop/*value*,06-sub,allocation}";

  @TempDir Path folder;

  /** The bugs show in the first cases, in one case, and only under the guard. */
  @ParameterizedTest
  @ValueSource(strings = {"sub-reversed+file-open-on-error", "lone-minus", "read-after-free"})
  void mergedShardsAreTheWholeRun(String faults) throws Exception {
    Workspace work = new Workspace(folder);
    work.write("ada/monty.c", Fixtures.student(faults.split("\\+")));
    run(work, "--out", "reports").exits(1);
    run(work, "--shard", "1/2", "--out", "s1");
    run(work, "--shard", "2/2", "--out", "s2");
    work.grader("merge", "s1", "s2", "--out", "merged").exits(1);
    assertThat(new Report(work.path("merged")).root()).isEqualTo(work.report().root());
  }

  private static Workspace.Result run(Workspace work, Object... options) throws Exception {
    Stream<Object> command =
        Stream.of("run", Workspace.SUITE, "--source", "ada", "--filter", CASES);
    return work.grader(Stream.concat(command, Stream.of(options)).toArray());
  }
}
