package monty.grader.language;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.grader.text.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * One line of a script, with one character for each byte. This is the grader's only parser.
 *
 * @param end the LF, CRLF or CR that follows it; empty for a last line without one
 * @param word its opcode or unknown word; {@code #} for a comment, and empty for a blank line
 * @param argument its second word
 * @param stop what stops a run at it whatever the stack holds, or {@code NONE}
 */
public record ScriptLine(
    String text,
    String end,
    String word,
    Optional<Opcode> opcode,
    String argument,
    Stop stop,
    Set<Layout> layout) {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+");

  /** A # that touches a word, or a plus sign. */
  private static final Pattern OPEN_START = Pattern.compile(" *(push +)?[^ #]+#| *push +\\+");

  /** Twice the length of the longest instruction, {@code push -2147483648}. */
  private static final int LONG = 32;

  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final String NEWLINE = "\n";

  /** Diagnosis meets the same short lines in thousands of scripts. By end and text. */
  private static final Map<String, ScriptLine> PARSED = new ConcurrentHashMap<>();

  private static final int MAX_PARSED = 20_000;

  /** What is unusual in how a line is laid out, the likeliest to matter first. */
  public enum Layout implements Keyword {
    EMPTY_FILE("An empty file is a valid program."),
    LONG_LINE("A line may be of any length."),
    NO_NEWLINE("The last line needs no newline."),
    TRAILING_TEXT("Text after an opcode, or after push's argument, is ignored."),
    SPACES("Any number of spaces may stand before, between and after the words.");

    public final String rule;

    Layout(String rule) {
      this.rule = rule;
    }
  }

  public static ScriptLine of(String text) {
    return of(text, NEWLINE);
  }

  private static ScriptLine of(String text, String end) {
    if (PARSED.size() > MAX_PARSED) {
      PARSED.clear();
    }
    return text.length() <= LONG
        ? PARSED.computeIfAbsent(end + " " + text, fresh -> parse(text, end))
        : parse(text, end);
  }

  private static ScriptLine parse(String text, String end) {
    List<String> words = wordsOf(text).limit(3).toList();
    String first = words.isEmpty() ? "" : words.get(0);
    String word = first.startsWith(Opcode.COMMENT.word()) ? Opcode.COMMENT.word() : first;
    String argument = words.size() > 1 ? words.get(1) : "";
    boolean open =
        end.startsWith("\r")
            || text.chars().anyMatch(each -> each < ' ' || each > '~')
            || OPEN_START.matcher(text).lookingAt();
    Stop stop = open ? Stop.OPEN : stopOf(word, argument);
    return new ScriptLine(
        text,
        end,
        word,
        Opcode.named(word),
        argument,
        stop,
        layoutOf(text, end, word, words.size()));
  }

  private static Set<Layout> layoutOf(String text, String end, String word, int words) {
    Set<Layout> layout = EnumSet.noneOf(Layout.class);
    if (end.isEmpty()) {
      layout.add(text.isEmpty() ? Layout.EMPTY_FILE : Layout.NO_NEWLINE);
    }
    if (text.length() > LONG) {
      layout.add(Layout.LONG_LINE);
    }
    if (!word.equals(Opcode.COMMENT.word()) && words > (word.equals(Opcode.PUSH.word()) ? 2 : 1)) {
      layout.add(Layout.TRAILING_TEXT);
    }
    if (text.startsWith(" ") || text.endsWith(" ") || text.contains("  ")) {
      layout.add(Layout.SPACES);
    }
    return Collections.unmodifiableSet(layout);
  }

  private static Stream<String> wordsOf(String text) {
    return BLANKS.splitAsStream(text).filter(word -> !word.isEmpty());
  }

  private static Stop stopOf(String word, String argument) {
    if (!word.equals(Opcode.PUSH.word())) {
      return word.isEmpty() || Opcode.named(word).isPresent() ? Stop.NONE : Stop.UNKNOWN_WORD;
    }
    if (!NUMBER.matcher(argument).matches()) {
      return argument.isEmpty() ? Stop.NO_ARGUMENT : Stop.BAD_ARGUMENT;
    }
    try {
      Integer.parseInt(argument);
      return Stop.NONE;
    } catch (NumberFormatException e) {
      return Stop.OPEN;
    }
  }

  public static List<ScriptLine> all(String... texts) {
    return Stream.of(texts).map(ScriptLine::of).toList();
  }

  /** An empty script is one line that has neither text nor an end. */
  public static List<ScriptLine> split(byte[] script) {
    String whole = new String(script, ISO_8859_1);
    List<ScriptLine> lines = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < script.length; at++) {
      if (script[at] == '\n' || script[at] == '\r') {
        String end = whole.startsWith("\r\n", at) ? "\r\n" : whole.substring(at, at + 1);
        lines.add(of(whole.substring(start, at), end));
        start = at + end.length();
        at = start - 1;
      }
    }
    if (start < script.length || lines.isEmpty()) {
      lines.add(of(whole.substring(start), ""));
    }
    return lines;
  }

  /** A line without an end gets a newline, unless it is still the last. */
  public static byte[] join(List<ScriptLine> script) {
    StringBuilder whole = new StringBuilder();
    for (int i = 0; i < script.size(); i++) {
      ScriptLine line = script.get(i);
      whole.append(line.text).append(line.ended() || i == script.size() - 1 ? line.end : NEWLINE);
    }
    return whole.toString().getBytes(ISO_8859_1);
  }

  public boolean ended() {
    return !end.isEmpty();
  }

  /** A line without an opcode has the effect of a nop. */
  public Effect effect() {
    return opcode.orElse(Opcode.NOP).effect();
  }

  public boolean is(Opcode other) {
    return word.equals(other.word());
  }

  /** Whether its first word is an opcode and no more, as {@code #} is and {@code #note} is not. */
  public boolean startsWithWholeOpcode() {
    return wordsOf(text).findFirst().flatMap(Opcode::named).isPresent();
  }

  /** Whether it has an opcode other than push and pall. */
  public boolean goesBeyondBasics() {
    return opcode.filter(own -> !own.isBasic()).isPresent();
  }

  public boolean isBlankOrComment() {
    return word.isEmpty() || is(Opcode.COMMENT);
  }

  public boolean prints() {
    return effect() instanceof Effect.Print;
  }

  public boolean setsMode() {
    return is(Opcode.STACK) || is(Opcode.QUEUE);
  }

  public boolean isArithmetic() {
    return effect() instanceof Effect.Arithmetic;
  }

  /** Whether it pushes digits, even too many for 32 bits. */
  public boolean pushesANumber() {
    return is(Opcode.PUSH) && NUMBER.matcher(argument).matches();
  }

  /** Returns a line that ends as this one does. */
  public ScriptLine withText(String other) {
    return of(other, end);
  }

  /** Returns the plainest line that means the same. */
  public ScriptLine tidy() {
    if (is(Opcode.PUSH)) {
      return of((word + " " + argument).strip());
    }
    return of(word.length() > LONG ? word.substring(0, LONG / 2) : word);
  }

  /** The other fields follow from these two. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScriptLine line && text.equals(line.text) && end.equals(line.end);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
