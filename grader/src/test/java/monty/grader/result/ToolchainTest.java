package monty.grader.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ToolchainTest {
  @Test
  void mergedShardsNameEachOfTheirMachinesOnce() {
    Toolchain one = new Toolchain("gcc 12", "glibc 2.36", "x86_64", "local", List.of());
    Toolchain other = new Toolchain("gcc 12", "glibc 2.31", "aarch64", "local", List.of("gap"));

    assertThat(Toolchain.ofAll(List.of(one, other, other)))
        .isEqualTo(
            new Toolchain(
                "gcc 12",
                "glibc 2.31 and glibc 2.36",
                "aarch64 and x86_64",
                "local",
                List.of("gap")));
  }
}
