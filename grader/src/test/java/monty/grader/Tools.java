package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Outside tools. A test that lacks one is skipped on a bare machine, and fails under CI. */
final class Tools {
  private Tools() {}

  static Path require(String command) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(":"))
            .map(folder -> Path.of(folder, command))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), command + " is not installed");
    return found.orElseThrow();
  }

  /** Returns a variable that {@code .ci/run} sets once it has started a service. */
  static String service(String variable) {
    require(System.getenv(variable) != null, variable + " is not set; .ci/run starts this service");
    return System.getenv(variable);
  }

  static void require(boolean present, String reason) {
    if (System.getenv("MONTY_REQUIRE_TOOLS") != null) {
      assertThat(present).as(reason).isTrue();
    }
    Assumptions.assumeTrue(present, reason);
  }

  static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }
}
