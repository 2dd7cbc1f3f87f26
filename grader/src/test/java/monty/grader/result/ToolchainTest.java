package monty.grader.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ToolchainTest {
  @Test
  void mergedShardsNameEachOfTheirMachinesOnce() {
    Toolchain one = new Toolchain("gcc 12", "glibc 2.36", "x86_64", "local", List.of(), false);
    Toolchain other =
        new Toolchain("gcc 12", "glibc 2.31", "aarch64", "local", List.of("gap"), false);

    assertThat(Toolchain.ofAll(List.of(one, other, other)))
        .isEqualTo(
            new Toolchain(
                "gcc 12",
                "glibc 2.31 and glibc 2.36",
                "aarch64 and x86_64",
                "local",
                List.of("gap"),
                false));
  }

  @Test
  void savedResultsKeepTheirKey() {
    assertThat(
            new Toolchain("gcc 12", "glibc 2.36", "x86_64", "local", List.of(), false).identity())
        .isEqualTo(
            "Toolchain[compiler=gcc 12, libc=glibc 2.36, machine=x86_64, sandbox=local, warnings=[]]");
  }
}
