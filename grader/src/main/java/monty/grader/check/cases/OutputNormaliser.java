package monty.grader.check.cases;

import static monty.grader.check.cases.ExpectedAndActual.lines;
import static monty.grader.check.cases.ExpectedAndActual.quoted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import monty.grader.check.cases.Slip.Kind;
import monty.grader.result.Exit;
import monty.grader.text.Words;

/** Undoes a run's slips one by one, to see whether it was right apart from them. */
public final class OutputNormaliser {
  private static final int LONGEST_MESSAGE = 2000;
  private static final Pattern NUMBERED = Pattern.compile("L([^ ]{0,12}?): (.*)", Pattern.DOTALL);
  private static final Pattern WORDS = Pattern.compile("[A-Za-z]{2}");

  private final List<Slip> slips = new ArrayList<>();
  private final String expectedOut;
  private final String expectedErr;
  private String out;
  private String err;
  private Exit exit;

  public OutputNormaliser(ExpectedAndActual evidence) {
    this(evidence, evidence);
  }

  /** {@code quiet} is the same run, less what other runs have shown to be no opcode's doing. */
  public OutputNormaliser(ExpectedAndActual evidence, ExpectedAndActual quiet) {
    expectedOut = evidence.expectedOut();
    expectedErr = evidence.expectedErr();
    out = evidence.out();
    err = evidence.err();
    exit = evidence.exit();
    if (!evidence.right() && (exit.code() != null || exit.signal() != null)) {
      setAside(quiet);
      normalise();
    }
  }

  public List<Slip> slips() {
    return slips;
  }

  /** Returns what differs even so. */
  public ExpectedAndActual rest() {
    return new ExpectedAndActual(expectedOut, expectedErr, out, err, exit);
  }

  public boolean isRight() {
    return rest().right();
  }

  private void setAside(ExpectedAndActual quiet) {
    if (!quiet.out().equals(out)) {
      List<String> extra = lines(out);
      lines(quiet.out()).forEach(extra::remove);
      noteExtra(Kind.EXTRA_STDOUT, "stdout", extra.get(0));
    }
    if (!quiet.err().equals(err)) {
      found(Kind.EXTRA_STDERR, "After the last line, the program reports " + quoted(err));
    }
    out = quiet.out();
    err = quiet.err();
    exit = quiet.exit();
  }

  /** The order matters: each step relies on what the earlier ones have put right. */
  private void normalise() {
    boolean errorDue = !expectedErr.isEmpty();
    if (errorDue) {
      crashAfterError();
      errorOnStdout();
    }
    outputOnStderr();
    extraText();
    if (errorDue && !err.isEmpty()) {
      lostOutput();
      goingOn();
      newline();
      lineNumber();
      wording();
    }
    if (exit.code() != null
        && !exit.matches()
        && out.equals(expectedOut)
        && err.equals(expectedErr)) {
      String codes = " the exit code " + exit.code() + " instead of " + exit.expected();
      if (errorDue) {
        found(Kind.ERROR_EXIT, "is followed by" + codes);
      } else {
        found(Kind.SUCCESS_EXIT, "A run without an error ends with" + codes);
      }
      exitAsExpected();
    }
  }

  private void crashAfterError() {
    List<String> lines = lines(err);
    if (exit.signal() != null
        && !lines.isEmpty()
        && isTheError(lines.get(0))
        && expectedOut.startsWith(out)) {
      found(Kind.ERROR_CRASH, "is followed by a crash (" + exit.signal() + ")");
      // The crash has lost what stdio still held.
      out = expectedOut;
      err = lines.get(0);
      exitAsExpected();
    }
  }

  /** A message without its newline runs into the output that follows it. */
  private void errorOnStdout() {
    if (!err.isEmpty()) {
      return;
    }
    Optional<String> error =
        Optional.of(expectedErr.stripTrailing())
            .filter(bare -> out.contains(bare) && out.replace(bare, "").equals(expectedOut))
            .or(() -> lines(out).stream().filter(this::isTheError).findFirst());
    if (error.isPresent() && !expectedOut.contains(error.get())) {
      found(Kind.ERROR_ON_STDOUT, "goes to stdout instead of stderr");
      err = error.get();
      out = out.replaceFirst(Pattern.quote(err), "");
    }
  }

  private void outputOnStderr() {
    if (out.length() < expectedOut.length() && !err.isEmpty()) {
      String stray = without(err, this::isTheError);
      if (sorted(out + stray).equals(sorted(expectedOut))) {
        found(Kind.OUTPUT_ON_STDERR, "Results go to stderr instead of stdout");
        out = expectedOut;
        err = without(err, line -> !isTheError(line));
      }
    }
  }

  /**
   * Extra numbers are a wrong result. On stdout, only lines with words are taken for extra text.
   */
  private void extraText() {
    Set<String> due = new HashSet<>(lines(expectedOut));
    Predicate<String> isExtraText =
        line ->
            WORDS.matcher(line).find() && !due.contains(line) && !NUMBERED.matcher(line).matches();
    String quietOut = without(out, isExtraText);
    if (!quietOut.equals(out) && quietOut.startsWith(expectedOut)) {
      noteExtra(Kind.EXTRA_STDOUT, "stdout", without(out, isExtraText.negate()));
      out = quietOut;
    }
    // No result goes to stderr. An empty line after a message is a slip of that message.
    Predicate<String> besidesError =
        line ->
            !isTheError(line)
                && !NUMBERED.matcher(line).matches()
                && (expectedErr.isEmpty() || !line.isBlank());
    String quietErr = without(err, besidesError);
    if (!quietErr.equals(err) && (expectedErr.isEmpty() ? exit.matches() : !quietErr.isEmpty())) {
      noteExtra(Kind.EXTRA_STDERR, "stderr", without(err, besidesError.negate()));
      err = quietErr;
    }
  }

  private void noteExtra(Kind kind, String stream, String text) {
    String what = text.isBlank() ? "an empty line" : quoted(text);
    found(kind, "The program prints extra text on " + stream + ", such as " + what);
  }

  private void lostOutput() {
    if (out.isEmpty() && !expectedOut.isEmpty() && exit.code() != null && isTheError(err)) {
      found(Kind.OUTPUT_LOST, "makes the output before it vanish");
      out = expectedOut;
    }
  }

  private void goingOn() {
    List<String> lines = lines(err);
    boolean printsOn = out.length() > expectedOut.length();
    if (isTheError(lines.get(0))
        && out.startsWith(expectedOut)
        && exit.code() != null
        && (printsOn || lines.size() > 1)) {
      if (printsOn
          || !exit.matches()
          || !(lines.get(1).isBlank() || number(lines.get(1)).equals(number(lines.get(0))))) {
        found(Kind.ERROR_EXIT, "does not end the run");
      } else {
        found(
            Kind.ERROR_TWICE,
            "is followed by " + (lines.get(1).isBlank() ? "an empty line" : "a second message"));
      }
      out = expectedOut;
      err = lines.get(0);
      exitAsExpected();
    }
  }

  private void newline() {
    if (!err.endsWith("\n") && expectedErr.endsWith("\n")) {
      found(Kind.ERROR_NEWLINE, "has no newline at its end");
      err += "\n";
    }
  }

  private void lineNumber() {
    if (NUMBERED.matcher(err).matches()
        && !number(expectedErr).isEmpty()
        // The right number in brackets, say, is a matter of spelling.
        && !number(err).replaceAll("^[^0-9-]+|[^0-9]+$", "").equals(number(expectedErr))
        && isTheError(err)
        && !isAnotherError()) {
      found(Kind.LINE_NUMBER, "has the wrong line number");
      err = "L" + number(expectedErr) + ": " + body(err);
    }
  }

  private void wording() {
    boolean inItsPlace =
        isTheError(err) || (number(err).equals(number(expectedErr)) && !isAnotherError());
    if (!err.equals(expectedErr)
        && out.equals(expectedOut)
        && inItsPlace
        && lines(err).size() == 1) {
      String words = "is misspelt: " + quoted(err) + " instead of " + quoted(expectedErr);
      slips.add(
          new Slip(Kind.MISSPELT, words, Features.message(expectedErr), edit(expectedErr, err)));
      err = expectedErr;
    }
  }

  /** A word taken for an opcode, or an opcode for an unknown word, is more than a misspelling. */
  private boolean isAnotherError() {
    return expectedErr.contains("unknown instruction")
        ? err.contains("usage: push") || err.contains("can't ")
        : err.contains("unknown instruction");
  }

  private boolean isTheError(String line) {
    if (expectedErr.isEmpty()
        || line.length() > LONGEST_MESSAGE
        || expectedErr.length() > LONGEST_MESSAGE) {
      return line.equals(expectedErr);
    }
    String due = body(expectedErr).strip().toLowerCase(Locale.ROOT);
    String given = body(line).strip().toLowerCase(Locale.ROOT);
    int slack = due.length() / 3;
    return given.contains(due)
        || (Math.abs(given.length() - due.length()) <= slack
            && Words.distance(given, due) <= slack);
  }

  private void found(Kind kind, String words) {
    slips.add(new Slip(kind, words, Features.message(expectedErr), ""));
  }

  private void exitAsExpected() {
    exit = new Exit(exit.expected(), exit.expected(), null);
  }

  private static String edit(String from, String to) {
    int shorter = Math.min(from.length(), to.length());
    int head = Arrays.mismatch(from.toCharArray(), to.toCharArray());
    int tail = 0;
    while (tail < shorter - head
        && from.charAt(from.length() - 1 - tail) == to.charAt(to.length() - 1 - tail)) {
      tail++;
    }
    return (from.substring(head, from.length() - tail)
            + " to "
            + to.substring(head, to.length() - tail))
        .replaceAll("[0-9]+", "0");
  }

  private static String number(String message) {
    Matcher parts = NUMBERED.matcher(message);
    return parts.matches() ? parts.group(1) : "";
  }

  private static String body(String message) {
    Matcher parts = NUMBERED.matcher(message);
    return parts.matches() ? parts.group(2) : message;
  }

  private static String without(String text, Predicate<String> unwanted) {
    return lines(text).stream().filter(unwanted.negate()).collect(Collectors.joining());
  }

  private static List<String> sorted(String text) {
    return lines(text).stream().sorted().toList();
  }
}
