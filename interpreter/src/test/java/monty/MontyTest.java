package monty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MontyTest {
  private static final OutputStream NOWHERE = OutputStream.nullOutputStream();

  @ParameterizedTest
  @CsvSource({
    "-0, 0",
    "010, 10",
    "+5, 5",
    "99999999, 99999999",
    "-2147483648, -2147483648",
    "2147483648, -2147483648",
    "99999999999999999999, -1",
    "-99999999999999999999, 0"
  })
  void readsLiteralsAsAtoiDoes(String literal, String value) {
    assertThat(Run.of("push " + literal + "\npint")).isEqualTo(new Run(value + "\n", "", 0));
  }

  @Test
  void printsEveryNumberAroundAPowerOfTen() {
    var script = new StringBuilder();
    var expected = new StringBuilder();
    for (int power = 1; power <= 1_000_000_000 && power % 10 < 2; power *= 10) {
      for (int value = power - 150; value < power + 150; value++) {
        script.append("push " + value + "\npint\npush " + -value + "\npint\n");
        expected.append(value + "\n" + -value + "\n");
      }
    }
    assertThat(Run.of(script.toString()).stdout()).isEqualTo(expected.toString());
  }

  @Test
  void echoesAnUnknownWordLongerThanAnyBuffer() {
    String word = "x".repeat(300_000);
    assertThat(Run.of("push 1\npall\n " + word + " more"))
        .isEqualTo(new Run("1\n", "L3: unknown instruction " + word + "\n", 1));
  }

  @ParameterizedTest
  @CsvSource({"'', UTF-8", "\uFEFF, UTF-8", "\uFEFF, UTF-16LE", "\uFEFF, UTF-32BE"})
  void readsNothingPastTheLineOfAnError(String mark, String charset) {
    byte[] arrived = (mark + "x\n").getBytes(Charset.forName(charset));
    var pipe =
        new ByteArrayInputStream(arrived) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            assertThat(available()).as("bytes left, without which a pipe blocks").isPositive();
            return super.read(target, offset, length);
          }
        };
    assertThat(Run.of(pipe)).isEqualTo(new Run("", "L1: unknown instruction x\n", 1));
  }

  @Test
  void checksTheCommandLine() throws IOException {
    Monty.ScriptOpener nothing =
        name -> {
          throw new FileNotFoundException(name);
        };
    var stderr = new ByteArrayOutputStream();
    assertThat(Monty.run(List.of(), nothing, NOWHERE, stderr)).isEqualTo(1);
    assertThat(Monty.run(List.of("a", "b"), nothing, NOWHERE, stderr)).isEqualTo(1);
    assertThat(Monty.run(List.of("--help"), nothing, NOWHERE, stderr)).isEqualTo(1);
    assertThat(stderr.toString(UTF_8))
        .isEqualTo("USAGE: monty file\nUSAGE: monty file\nError: Can't open file --help\n");
  }

  @Test
  void runsShareNoState() {
    IntStream.range(0, 2000)
        .parallel()
        .forEach(
            n ->
                assertThat(Run.of("push 0\npush " + n + "\npall\nqueue").stdout())
                    .isEqualTo(n + "\n0\n"));
  }

  @Test
  void anInterruptStopsTheRun() {
    var script = new ByteArrayInputStream("nop\n".repeat(100_000).getBytes(UTF_8));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Monty.run(script, NOWHERE, NOWHERE))
          .isInstanceOf(InterruptedIOException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(script.available()).isPositive();
  }

  @Test
  void allocatesNothingPerLine() throws IOException {
    String lines = "push 12\n  push   -2147483648\nadd\npint\npop\n# note\n".repeat(200_000);
    var script = new ByteArrayInputStream(lines.getBytes(UTF_8));
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(Monty.run(script, NOWHERE, NOWHERE)).isZero();
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(600_000);
  }
}
