package monty.grader.check.cases;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.result.Cause;
import monty.grader.result.Exit;
import monty.grader.text.Visible;
import monty.grader.text.Words;

/** What was expected of a run and what it did, whole, with one character for each byte. */
public record Evidence(String expectedOut, String expectedErr, String out, String err, Exit exit) {
  private static final int LONGEST_MESSAGE = 200;
  private static final Pattern UNKNOWN =
      Pattern.compile("(?i)unknown instruction:? <?(#|[a-z]+\\b)");
  private static final Pattern LINE_NUMBER = Pattern.compile("^L(-?[0-9]+):");

  public static Evidence of(
      byte[] expectedOut, byte[] expectedErr, byte[] out, byte[] err, Exit exit) {
    return new Evidence(text(expectedOut), text(expectedErr), text(out), text(err), exit);
  }

  /** Names a cause only where the evidence shows it. Otherwise it says what differs, no more. */
  public Cause cause() {
    if (exit.signal() != null) {
      return crash();
    }
    return missingOpcode()
        .or(this::wrongStream)
        .or(this::missingNewline)
        .or(this::wrongError)
        .orElseGet(
            () ->
                new Cause(
                    Cause.Kind.UNKNOWN,
                    "",
                    (out.equals(expectedOut) ? "The error message" : "The output")
                        + " is not what was expected."));
  }

  private Cause crash() {
    // A crash loses the output that stdio still held, but an error has been written by then.
    boolean allPrinted =
        expectedErr.isEmpty()
            ? !out.isEmpty() && out.equals(expectedOut)
            : err.startsWith(expectedErr) && expectedOut.startsWith(out);
    return allPrinted
        ? new Cause(
            Cause.Kind.CRASH_AFTER_OUTPUT,
            "",
            "The program printed the right output, then crashed with " + exit.signal() + ".")
        : new Cause(Cause.Kind.CRASH, "", "The program crashed with " + exit.signal() + ".");
  }

  private Optional<Cause> missingOpcode() {
    Matcher unknown = UNKNOWN.matcher(err.isEmpty() ? out : err);
    if (!unknown.find()
        || !Features.isOpcode(unknown.group(1))
        || expectedErr.contains("instruction " + unknown.group(1))) {
      return Optional.empty();
    }
    String opcode = unknown.group(1);
    String what = opcode.equals(Features.COMMENT) ? "a comment" : opcode;
    return found(
        Cause.Kind.MISSING_OPCODE,
        opcode,
        "The program reports " + what + " as an unknown instruction.");
  }

  private Optional<Cause> wrongStream() {
    if (!expectedErr.isEmpty() && err.isEmpty() && out.contains(expectedErr.strip())) {
      return found(
          Cause.Kind.ERROR_ON_STDOUT, "", "The error message went to stdout instead of stderr.");
    }
    if (!expectedOut.isEmpty() && out.isEmpty() && err.equals(expectedOut + expectedErr)) {
      return found(Cause.Kind.OUTPUT_ON_STDERR, "", "The output went to stderr instead of stdout.");
    }
    return Optional.empty();
  }

  private Optional<Cause> missingNewline() {
    if (out.equals(expectedOut) && expectedErr.equals(err + "\n")) {
      return found(
          Cause.Kind.MISSING_NEWLINE,
          "stderr",
          "The newline at the end of the error message is missing.");
    }
    if (err.equals(expectedErr)
        && !out.isEmpty()
        && out.length() < expectedOut.length()
        && out.replace("\n", "").equals(expectedOut.replace("\n", ""))) {
      return found(Cause.Kind.MISSING_NEWLINE, "stdout", "A newline is missing from the output.");
    }
    return Optional.empty();
  }

  private Optional<Cause> wrongError() {
    if (out.equals(expectedOut) && err.equals(expectedErr)) {
      return found(
          Cause.Kind.EXIT_CODE,
          "",
          "Only the exit code is wrong: " + exit.actual() + " instead of " + exit.expected() + ".");
    }
    if (err.isEmpty() && !expectedErr.isEmpty() && Objects.equals(exit.code(), 0)) {
      return found(
          Cause.Kind.MISSED_ERROR,
          "",
          "The program did not report the error " + quoted(expectedErr) + ".");
    }
    if (expectedErr.isEmpty() && !err.isEmpty()) {
      return found(
          Cause.Kind.UNEXPECTED_ERROR,
          "",
          "The script is valid, but the program reported " + quoted(err) + ".");
    }
    return out.equals(expectedOut) && !err.isEmpty() ? wrongMessage() : Optional.empty();
  }

  private Optional<Cause> wrongMessage() {
    Matcher wanted = LINE_NUMBER.matcher(expectedErr);
    Matcher given = LINE_NUMBER.matcher(err);
    if (wanted.find()
        && given.find()
        && expectedErr.substring(wanted.end()).equals(err.substring(given.end()))) {
      return found(
          Cause.Kind.LINE_NUMBER,
          "",
          "Only the line number differs: L"
              + given.group(1)
              + " instead of L"
              + wanted.group(1)
              + ".");
    }
    String message = Features.message(expectedErr);
    boolean close =
        Math.max(err.length(), expectedErr.length()) <= LONGEST_MESSAGE
            && !Features.message(err).equals(message)
            && Words.distance(err, expectedErr) <= expectedErr.length() / 3;
    return close
        ? found(
            Cause.Kind.MISSPELT_MESSAGE,
            message,
            "The message is misspelt: " + quoted(err) + " instead of " + quoted(expectedErr) + ".")
        : Optional.empty();
  }

  private static Optional<Cause> found(Cause.Kind kind, String subject, String summary) {
    return Optional.of(new Cause(kind, subject, summary));
  }

  private static String quoted(String message) {
    String line = message.lines().findFirst().orElse("");
    byte[] start = line.substring(0, Math.min(line.length(), LONGEST_MESSAGE)).getBytes(ISO_8859_1);
    return "\"" + Visible.line(Visible.decode(start)) + "\"";
  }

  private static String text(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }
}
