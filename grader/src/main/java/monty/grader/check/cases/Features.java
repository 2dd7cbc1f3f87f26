package monty.grader.check.cases;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a script uses beyond a plain {@code push} and {@code pall}. */
public final class Features {
  public static final String COMMENT = "#";

  /** In the order of the assignment's tasks. */
  public static final List<String> OPCODES =
      List.of(
          "push pall pint pop swap add nop sub div mul mod # pchar pstr rotl rotr stack queue"
              .split(" "));

  private static final String BLANK_LINE = "blank line";
  private static final String SPACES = "extra spaces";
  private static final String TRAILING_TEXT = "trailing text";
  private static final String LONG_LINE = "long line";
  private static final String NO_FINAL_NEWLINE = "no final newline";
  private static final String EMPTY = "empty file";
  public static final String ERROR = "error: ";

  private static final int LONG_LINE_LENGTH = 60;
  private static final int LONG_SCRIPT_LINES = 100;
  private static final Pattern LINE = Pattern.compile("( *)([^ ]*)( *)([^ ]*)(.*)", Pattern.DOTALL);
  private static final Pattern PARTICULARS =
      Pattern.compile("^L[0-9]+: |(?<=unknown instruction|open file) .*|\n$", Pattern.DOTALL);

  private Features() {}

  public static boolean isOpcode(String word) {
    return OPCODES.contains(word);
  }

  /** Lists them in the order in which they first appear. */
  public static List<String> of(byte[] script, byte[] expectedStderr) {
    Set<String> features = new LinkedHashSet<>();
    List<String> lines = new String(script, ISO_8859_1).lines().toList();
    lines.stream().distinct().forEach(line -> addLine(line, features));
    if (lines.size() > LONG_SCRIPT_LINES) {
      features.add("long script");
    }
    if (script.length == 0 || script[script.length - 1] != '\n') {
      features.add(script.length == 0 ? EMPTY : NO_FINAL_NEWLINE);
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

  private static void addLine(String line, Set<String> features) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches() || parts.group(2).isEmpty()) {
      features.add(BLANK_LINE);
      return;
    }
    String word = parts.group(2).startsWith(COMMENT) ? COMMENT : parts.group(2);
    boolean push = word.equals("push");
    if (isOpcode(word) && !push && !word.equals("pall")) {
      features.add(word);
    }
    if (line.startsWith(" ") || line.endsWith(" ") || parts.group(3).length() > 1) {
      features.add(SPACES);
    }
    if (!word.equals(COMMENT) && !parts.group(push ? 5 : 4).isBlank()) {
      features.add(TRAILING_TEXT);
    }
    if (line.length() > LONG_LINE_LENGTH) {
      features.add(LONG_LINE);
    }
    if (push) {
      addNumber(parts.group(4), features);
    }
  }

  private static void addNumber(String literal, Set<String> features) {
    String digits = literal.startsWith("-") ? literal.substring(1) : literal;
    if (digits.isEmpty() || !digits.chars().allMatch(Character::isDigit)) {
      return;
    }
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
