package monty;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** What a script did, with one character for each byte. */
record Run(String stdout, String stderr, int exitCode) {
  static Run of(String script) {
    return of(new ByteArrayInputStream(script.getBytes(ISO_8859_1)));
  }

  static Run of(InputStream script) {
    return of(script, false);
  }

  static Run of(InputStream script, boolean readAhead) {
    var stdout = new ByteArrayOutputStream();
    var stderr = new ByteArrayOutputStream();
    try {
      int exitCode = Monty.run(script, stdout, stderr, readAhead);
      return new Run(stdout.toString(ISO_8859_1), stderr.toString(ISO_8859_1), exitCode);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
