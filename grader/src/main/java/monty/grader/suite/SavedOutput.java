package monty.grader.suite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.Monty;
import monty.grader.text.SavedText;

/**
 * Recovers the expected output from files that an editor, a shell or a web page may have changed.
 *
 * <p>A file alone cannot say whether a CR is a line end or printed by {@code pchar}, nor whether a
 * space or an empty line is meant. So a file that is some saved form of the reference's result
 * means that result, and any other means what it says.
 */
final class SavedOutput {
  /** In UTF-8, and in Windows-1252. */
  private static final Pattern CURLY = Pattern.compile("\u00e2\u0080[\u0098\u0099]|[\u0091\u0092]");

  private static final Pattern TRAILING_BLANKS = Pattern.compile("(?<![ \t])[ \t]++(?=[\r\n]|\\z)");
  private static final int SLACK_BYTES = 1024;

  final byte[] stdout;
  final byte[] stderr;

  /** Whether one file held both streams. */
  final boolean joined;

  SavedOutput(byte[] savedStdout, byte[] savedStderr, Case script) {
    int most = 2 * (savedStdout.length + savedStderr.length) + SLACK_BYTES;
    Capture out = new Capture(most);
    Capture err = new Capture(most);
    try {
      Monty.run(script.arguments(), script::open, out, err);
    } catch (IOException e) {
      // What has been kept is already longer than the files, which is all that matters.
    }
    String printed = out.kept.toString(ISO_8859_1);
    String complaint = err.kept.toString(ISO_8859_1);
    byte[] only = savedStdout.length == 0 ? savedStderr : savedStdout;
    joined =
        (savedStdout.length == 0 || savedStderr.length == 0)
            && !complaint.isEmpty()
            && (isFormOf(only, printed + complaint) || isFormOf(only, complaint + printed));
    stdout = joined || isFormOf(savedStdout, printed) ? out.kept.toByteArray() : clean(savedStdout);
    stderr =
        joined || isFormOf(savedStderr, complaint) ? err.kept.toByteArray() : clean(savedStderr);
  }

  /** All that Monty prints ends with a newline, so a file that lacks one has lost it. */
  private static byte[] clean(byte[] saved) {
    byte[] bytes = SavedText.clean(saved);
    if (bytes.length == 0 || bytes[bytes.length - 1] == '\n') {
      return bytes;
    }
    byte[] ended = Arrays.copyOf(bytes, bytes.length + 1);
    ended[bytes.length] = '\n';
    return ended;
  }

  private static boolean isFormOf(byte[] saved, String printed) {
    String file = new String(SavedText.unmarked(saved), ISO_8859_1);
    if (file.isEmpty() || file.equals(printed)) {
      return file.equals(printed);
    }
    if (!printed.contains("\r")) {
      return plain(new String(SavedText.clean(saved), ISO_8859_1)).equals(plain(printed));
    }
    // A plain LF where the reference prints CR LF is a different output, not a saved form.
    return file.contains("\r")
        && Stream.of("\n", "\r\n", "\r")
            .flatMap(
                end ->
                    Stream.of(printed, printed.replace("\r\n", "\n"))
                        .map(form -> plain(form.replace("\n", end))))
            .anyMatch(plain(file)::equals);
  }

  private static String plain(String text) {
    String trimmed = TRAILING_BLANKS.matcher(CURLY.matcher(text).replaceAll("'")).replaceAll("");
    int end = trimmed.length();
    while (end > 0 && "\r\n".indexOf(trimmed.charAt(end - 1)) >= 0) {
      end--;
    }
    return trimmed.substring(0, end);
  }

  /** Stops the reference once its output is too long to be what the files hold. */
  private static final class Capture extends OutputStream {
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private final int most;

    Capture(int most) {
      this.most = most;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      kept.write(bytes, offset, length);
      if (kept.size() > most) {
        throw new EOFException();
      }
    }
  }
}
