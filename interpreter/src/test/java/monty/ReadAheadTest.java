package monty;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadAheadTest {
  /** Enough for every buffer to be used again. */
  private static final int ROUNDS = 800_000;

  private static final String COUNTING = "push 0\n" + "push 1\nadd\n".repeat(ROUNDS) + "pint\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      nop    |
      add    | can't add, stack too short
      push x | usage: push integer
      nope   | unknown instruction nope
      """)
  void aLongScriptEndsAsAShortOneDoes(String line, String error) {
    String script = COUNTING + line + "\n" + "# more than a window\n".repeat(10_000);
    String stderr = error == null ? "" : "L" + (2 * ROUNDS + 3) + ": " + error + "\n";
    assertThat(Run.of(streamOf(script), true))
        .isEqualTo(new Run(ROUNDS + "\n", stderr, error == null ? 0 : 1));
  }

  @Test
  void aFailedReadIsNotTakenForTheEnd() {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("the disk has gone");
          }
        };
    assertThatThrownBy(() -> Run.of(new SequenceInputStream(streamOf(COUNTING), broken), true))
        .hasMessageContaining("the disk has gone");
  }

  private static InputStream streamOf(String script) {
    return new ByteArrayInputStream(script.getBytes(ISO_8859_1));
  }
}
