package monty.grader.diagnosis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import monty.grader.check.cases.Features;
import monty.grader.text.Keyword;

/**
 * One line of a script, with one character for each byte.
 *
 * @param ended whether a newline follows it
 * @param word its opcode or unknown word; {@code #} for a comment, and empty for a blank line
 * @param argument its second word
 * @param fault what stops a run at it whatever the stack holds, or {@code NONE}
 */
record ScriptLine(String text, boolean ended, String word, String argument, Step.Stop fault) {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+");
  private static final Pattern UNSETTLED =
      Pattern.compile("[^ -~]|^ *(push +)?[^ #]+#|^ *push +\\+");
  private static final int LONG = 32;
  private static final Pattern SPACES = Pattern.compile(" +");
  private static final ScriptLine BLANK = new ScriptLine("", true, "", "", Step.Stop.NONE);

  /** What is unusual in how a line is laid out, the likeliest to matter first. */
  enum Layout implements Keyword {
    EMPTY_FILE,
    LONG_LINE,
    NO_NEWLINE,
    TRAILING_TEXT,
    SPACES
  }

  static ScriptLine of(String text) {
    return of(text, true);
  }

  static ScriptLine of(String text, boolean ended) {
    if (text.isEmpty() && ended) {
      return BLANK;
    }
    String[] words = SPACES.split(text.strip(), 3);
    String word = words[0].startsWith(Features.COMMENT) ? Features.COMMENT : words[0];
    String argument = words.length > 1 ? words[1] : "";
    return new ScriptLine(
        text,
        ended,
        word,
        argument,
        UNSETTLED.matcher(text).find() ? Step.Stop.OPEN : faultOf(word, argument));
  }

  private static Step.Stop faultOf(String word, String argument) {
    if (!word.equals("push")) {
      return word.isEmpty() || Features.isOpcode(word) ? Step.Stop.NONE : Step.Stop.UNKNOWN_WORD;
    }
    if (!NUMBER.matcher(argument).matches()) {
      return argument.isEmpty() ? Step.Stop.NO_ARGUMENT : Step.Stop.BAD_ARGUMENT;
    }
    try {
      Integer.parseInt(argument);
      return Step.Stop.NONE;
    } catch (NumberFormatException e) {
      return Step.Stop.OPEN;
    }
  }

  static List<ScriptLine> all(String... texts) {
    return Stream.of(texts).map(ScriptLine::of).toList();
  }

  /** An empty script is one line that has neither text nor a newline. */
  static List<ScriptLine> split(byte[] script) {
    String[] texts = new String(script, ISO_8859_1).split("\n", -1);
    int last = texts.length - 1;
    // Long scripts repeat a few lines.
    Map<String, ScriptLine> read = new HashMap<>();
    return IntStream.range(0, last > 0 && texts[last].isEmpty() ? last : last + 1)
        .mapToObj(
            i -> i < last ? read.computeIfAbsent(texts[i], ScriptLine::of) : of(texts[i], false))
        .toList();
  }

  static byte[] join(List<ScriptLine> script) {
    String end = script.isEmpty() || !script.get(script.size() - 1).ended ? "" : "\n";
    return script.stream()
        .map(ScriptLine::text)
        .collect(Collectors.joining("\n", "", end))
        .getBytes(ISO_8859_1);
  }

  boolean is(String opcode) {
    return word.equals(opcode);
  }

  boolean isBlankOrComment() {
    return word.isEmpty() || is(Features.COMMENT);
  }

  boolean prints() {
    return is("pall") || is("pint") || is("pchar") || is("pstr");
  }

  /** Returns the plainest line that means the same. */
  ScriptLine tidy() {
    String plain = is("push") ? ("push " + argument).strip() : word;
    return of(plain.length() > LONG && !is("push") ? plain.substring(0, LONG / 2) : plain);
  }

  Set<Layout> layout() {
    Set<Layout> layout = EnumSet.noneOf(Layout.class);
    String words = SPACES.matcher(text.strip()).replaceAll(" ");
    if (!ended) {
      layout.add(text.isEmpty() ? Layout.EMPTY_FILE : Layout.NO_NEWLINE);
    }
    if (text.length() > LONG) {
      layout.add(Layout.LONG_LINE);
    }
    if (!is(Features.COMMENT)
        && words.length() > word.length() + (is("push") ? 1 + argument.length() : 0)) {
      layout.add(Layout.TRAILING_TEXT);
    }
    if (!words.equals(text)) {
      layout.add(Layout.SPACES);
    }
    return layout;
  }
}
