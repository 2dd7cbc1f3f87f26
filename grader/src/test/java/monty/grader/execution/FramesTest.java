package monty.grader.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FramesTest {
  private static final Limits LIMITS = Limits.of(1, 64, 1);

  @Property(seed = "1", tries = 2000)
  void aDamagedAnswerIsRefusedOrStaysWithinTheLimits(
      @ForAll @IntRange(max = 43) int position,
      @ForAll byte value,
      @ForAll @IntRange(max = 44) int length) {
    byte[] answer = ByteBuffer.allocate(44).putInt('D').array();
    answer[position] = value;
    try {
      Outcome outcome =
          Frames.readOutcome(
              new DataInputStream(new ByteArrayInputStream(answer, 0, length)), LIMITS);
      assertThat(length).isEqualTo(44);
      assertThat(outcome.stdout()).isEmpty();
    } catch (IOException e) {
      assertThat(length < 44 || value != (position == 3 ? 'D' : 0))
          .as("the answer was damaged")
          .isTrue();
    }
  }

  @Property(seed = "2", tries = 40)
  void anyBytesPassThroughTheSupervisor(@ForAll @Size(max = 1024) byte[] bytes) {
    try (Supervisor supervisor = LocalSandbox.limitsOnly().start()) {
      Request cat = Request.of(List.of("/bin/cat", "a b/c"), Map.of("a b/c", bytes), LIMITS);
      assertThat(supervisor.run(Collections.nCopies(20, cat)))
          .hasSize(20)
          .allSatisfy(outcome -> assertThat(outcome.stdout()).isEqualTo(bytes));
    }
  }

  @Property(seed = "3", tries = 40)
  void theSupervisorEndsCleanlyOnAGarbledRequest(@ForAll byte[] garbage) throws Exception {
    Path folder = Files.createTempDirectory("frames");
    Process supervisor =
        new ProcessBuilder(
                NativeHelpers.locate("supervisor").toString(), folder.toString(), "confined")
            .start();
    try (OutputStream in = supervisor.getOutputStream()) {
      in.write(
          ByteBuffer.allocate(8 + garbage.length).putInt('Y').putInt('R').put(garbage).array());
    }
    assertThat(supervisor.waitFor(60, TimeUnit.SECONDS)).isTrue();
    assertThat(supervisor.exitValue()).isZero();
    assertThat(folder).isEmptyDirectory();
    Files.delete(folder);
  }

  @Test
  void aPrivateFolderIsCutOutOfASystemOne(@TempDir Path system) throws IOException {
    Path suite = Files.createDirectories(system.resolve("monty/testcases"));
    Path library = Files.createDirectories(system.resolve("gcc"));
    Files.createSymbolicLink(system.resolve("shortcut"), suite);
    List<String> readable = new ArrayList<>();
    SystemPaths.addExcept(system, List.of(suite), readable);
    assertThat(readable).containsExactly(library.toString());
  }
}
