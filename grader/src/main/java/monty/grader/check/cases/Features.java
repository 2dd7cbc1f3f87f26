package monty.grader.check.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import monty.grader.language.ScriptLine;
import monty.grader.language.ScriptLine.Layout;

/** What a script uses beyond a plain {@code push} and {@code pall}. */
public final class Features {
  public static final String ERROR = "error: ";

  private static final int LONG_SCRIPT_LINES = 100;
  private static final Pattern PARTICULARS =
      Pattern.compile("^L[0-9]+: |(?<=unknown instruction|open file) .*|\n$", Pattern.DOTALL);

  private Features() {}

  /** Lists them in the order in which they first appear. */
  public static List<String> of(byte[] script, byte[] expectedStderr) {
    Set<String> features = new LinkedHashSet<>();
    List<ScriptLine> lines = ScriptLine.split(script);
    if (script.length == 0) {
      features.add("empty file");
    } else {
      lines.stream().distinct().forEach(line -> addLine(line, features));
      if (lines.size() > LONG_SCRIPT_LINES) {
        features.add("long script");
      }
      if (script[script.length - 1] != '\n') {
        features.add("no final newline");
      }
    }
    if (expectedStderr.length > 0) {
      features.add(ERROR + message(new String(expectedStderr, UTF_8)));
    }
    return List.copyOf(features);
  }

  /** Strips an error of its line number and of the word or file that it names. */
  public static String message(String stderr) {
    return PARTICULARS.matcher(stderr).replaceAll("");
  }

  private static void addLine(ScriptLine line, Set<String> features) {
    if (line.word().isEmpty()) {
      features.add("blank line");
      return;
    }
    if (line.goesBeyondBasics()) {
      features.add(line.word());
    }
    Set<Layout> layout = line.layout();
    if (layout.contains(Layout.SPACES)) {
      features.add("extra spaces");
    }
    if (layout.contains(Layout.TRAILING_TEXT)) {
      features.add("trailing text");
    }
    if (layout.contains(Layout.LONG_LINE)) {
      features.add("long line");
    }
    if (line.pushesANumber()) {
      addNumber(line.argument(), features);
    }
  }

  private static void addNumber(String literal, Set<String> features) {
    String digits = literal.startsWith("-") ? literal.substring(1) : literal;
    if (literal.startsWith("-")) {
      features.add("negative number");
    }
    if (digits.startsWith("0")) {
      features.add(digits.length() == 1 ? "zero" : "leading zero");
    }
    if (digits.length() > 3) {
      features.add("large number");
    }
  }
}
