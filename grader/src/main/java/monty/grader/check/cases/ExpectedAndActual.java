package monty.grader.check.cases;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.execution.Ending;
import monty.grader.execution.Outcome;
import monty.grader.language.Opcode;
import monty.grader.result.Cause;
import monty.grader.result.Excerpt;
import monty.grader.result.Exit;
import monty.grader.result.Failure;
import monty.grader.suite.Expected;
import monty.grader.text.Visible;

/** What was expected of a run and what it did, whole, with one character for each byte. */
public record ExpectedAndActual(
    String expectedOut, String expectedErr, String out, String err, Exit exit) {
  private static final int LONGEST_QUOTE = 80;
  private static final Pattern UNKNOWN =
      Pattern.compile("(?i)unknown instruction:? <?(#|[a-z]+\\b)");

  public static ExpectedAndActual of(Expected expected, Outcome outcome) {
    Exit exit =
        new Exit(
            expected.exitCode(),
            outcome.ending() == Ending.EXITED ? outcome.code() : null,
            outcome.ending() == Ending.SIGNALED ? outcome.signalName() : null);
    return new ExpectedAndActual(
        text(expected.stdout()),
        text(expected.stderr()),
        text(outcome.stdout()),
        text(outcome.stderr()),
        exit);
  }

  /** Returns nothing if the record is not whole. */
  public static Optional<ExpectedAndActual> of(Failure failure) {
    List<Excerpt> parts =
        List.of(
            failure.stdout().expected(),
            failure.stderr().expected(),
            failure.stdout().actual(),
            failure.stderr().actual());
    List<String> texts = parts.stream().map(part -> text(part.bytes())).toList();
    return parts.stream().anyMatch(Excerpt::cut)
        ? Optional.empty()
        : Optional.of(
            new ExpectedAndActual(
                texts.get(0), texts.get(1), texts.get(2), texts.get(3), failure.exit()));
  }

  public boolean right() {
    return exit.matches() && out.equals(expectedOut) && err.equals(expectedErr);
  }

  /** Names a cause only where the evidence shows it. Otherwise it says what differs, no more. */
  Cause cause() {
    if (exit.signal() != null) {
      return crash();
    }
    OutputNormaliser normalised = new OutputNormaliser(this);
    boolean onlySlips = normalised.isRight() && !normalised.slips().isEmpty();
    return missingOpcode()
        .orElseGet(onlySlips ? normalised.slips().get(0)::cause : this::difference);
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

  public Optional<Cause> missingOpcode() {
    Matcher unknown = UNKNOWN.matcher(err.isEmpty() ? out : err);
    if (!unknown.find()
        || Opcode.named(unknown.group(1)).isEmpty()
        || expectedErr.contains("instruction " + unknown.group(1))) {
      return Optional.empty();
    }
    return Optional.of(lacking(unknown.group(1)));
  }

  static Cause lacking(String opcode) {
    String what = opcode.equals(Opcode.COMMENT.word()) ? "a comment" : opcode;
    String summary = "The program reports " + what + " as an unknown instruction.";
    return new Cause(Cause.Kind.MISSING_OPCODE, opcode, summary);
  }

  private Cause difference() {
    if (err.equals(expectedErr)
        && !out.isEmpty()
        && out.length() < expectedOut.length()
        && out.replace("\n", "").equals(expectedOut.replace("\n", ""))) {
      return new Cause(
          Cause.Kind.MISSING_NEWLINE, "stdout", "A newline is missing from the output.");
    }
    if (err.isEmpty() && !expectedErr.isEmpty() && Objects.equals(exit.code(), 0)) {
      String summary = "The program did not report the error " + quoted(expectedErr) + ".";
      return new Cause(Cause.Kind.MISSED_ERROR, "", summary);
    }
    if (expectedErr.isEmpty() && !err.isEmpty()) {
      String summary = "The script is valid, but the program reported " + quoted(err) + ".";
      return new Cause(Cause.Kind.UNEXPECTED_ERROR, "", summary);
    }
    String what = out.equals(expectedOut) ? "The error message" : "The output";
    return new Cause(Cause.Kind.UNKNOWN, "", what + " is not what was expected.");
  }

  /** Quotes the start of the first line, safe to show. */
  public static String quoted(String message) {
    String line = message.split("\n", 2)[0];
    byte[] start = line.substring(0, Math.min(line.length(), LONGEST_QUOTE)).getBytes(ISO_8859_1);
    return "\""
        + Visible.line(Visible.decode(start))
        + (line.length() > LONGEST_QUOTE ? "...\"" : "\"");
  }

  /** Splits after each newline. */
  public static List<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end) {
      end = text.indexOf('\n', start) + 1;
      end = end == 0 ? text.length() : end;
      lines.add(text.substring(start, end));
    }
    return lines;
  }

  private static String text(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }
}
