package monty.grader.suite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import monty.Monty;
import monty.grader.text.SavedText;

/** Recovers the expected output from a file that an editor or a shell may have changed. */
final class SavedOutput {
  private SavedOutput() {}

  /** All that Monty prints ends with a newline, so a file that lacks one has lost it. */
  static byte[] clean(byte[] saved) {
    byte[] bytes = SavedText.clean(saved);
    if (bytes.length == 0 || bytes[bytes.length - 1] == '\n') {
      return bytes;
    }
    byte[] ended = Arrays.copyOf(bytes, bytes.length + 1);
    ended[bytes.length] = '\n';
    return ended;
  }

  /**
   * A CR in the file may be a line end, or printed by {@code pchar} of 13, and the file alone
   * cannot say which. Neither can it show that a last, empty line has lost its newline. So if the
   * file is some saved form of what the reference prints, that output is what it means.
   */
  static byte[] stdout(byte[] saved, byte[] script) {
    byte[] cleaned = clean(saved);
    String code = new String(script, ISO_8859_1);
    if (!code.contains("pchar") && !code.contains("pstr")) {
      return cleaned;
    }
    String file = new String(SavedText.unmarked(saved), ISO_8859_1);
    String printed = referenceOutput(script, file.length() + 2);
    for (String end : List.of("\n", "\r\n", "\r")) {
      for (String form :
          List.of(printed.replace("\n", end), printed.replace("\r\n", "\n").replace("\n", end))) {
        if (form.equals(file)
            || (!file.isEmpty()
                && form.equals(file + end)
                && (!file.endsWith(end) || form.endsWith(end + end)))) {
          // A plain LF where the reference prints CR LF is a different output, not a saved form.
          if (file.contains("\r") || !printed.contains("\r")) {
            return printed.getBytes(ISO_8859_1);
          }
        }
      }
    }
    return cleaned;
  }

  /** Stops soon after the output is too long to be what the file holds. */
  private static String referenceOutput(byte[] script, int maxBytes) {
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    OutputStream stdout =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            kept.write(bytes, offset, length);
            if (kept.size() > 2L * maxBytes) {
              throw new EOFException();
            }
          }
        };
    try {
      Monty.run(new ByteArrayInputStream(script), stdout, OutputStream.nullOutputStream());
    } catch (IOException e) {
      // What has been kept is already longer than the file, which is all that matters.
    }
    return kept.toString(ISO_8859_1);
  }
}
