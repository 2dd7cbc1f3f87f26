package monty.grader.check;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A string or a character in a C file.
 *
 * @param text as it is written, without its quotes
 * @param compared whether its line compares something with it
 */
public record Literal(String text, String file, int line, boolean compared) {
  /** Comments and includes are matched too, so that a quote in them starts nothing. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)/\\*.*?(?:\\*/|\\z)|(?://|# *include)[^\n]*"
              + "|(?<quoted>'\\\\?.'|\"(?:[^\"\\\\\n]++|\\\\.)*+\")");

  /** A longer line is no table, and could take quadratic time to search. */
  private static final int MAX_WIDTH = 1000;

  private static final Pattern COMPARISON = Pattern.compile("cmp|[=!]=");

  /** Whether it is more than conversions and escapes. */
  public boolean hasAWord() {
    return text.replaceAll("[%\\\\].", " ").matches(".*[A-Za-z]{2}.*");
  }

  /** Returns it up to its first conversion or escape. */
  public String start() {
    return text.split("[%\\\\]", 2)[0];
  }

  public boolean isOn(Site site) {
    return file.equals(site.file()) && line == site.number();
  }

  /** The arguments of a call may go on in the next line. */
  public boolean isAt(Site call) {
    return file.equals(call.file()) && (line == call.number() || line == call.number() + 1);
  }

  static List<Literal> in(String file, String text) {
    List<String> lines =
        text.lines().map(line -> line.substring(0, Math.min(line.length(), MAX_WIDTH))).toList();
    String source = String.join("\n", lines);
    List<Literal> literals = new ArrayList<>();
    int line = 1;
    int counted = 0;
    for (Matcher token = TOKEN.matcher(source); token.find(); counted = token.start()) {
      line += (int) source.substring(counted, token.start()).chars().filter(c -> c == '\n').count();
      String quoted = token.group("quoted");
      if (quoted != null) {
        boolean compared = COMPARISON.matcher(lines.get(line - 1)).find();
        literals.add(new Literal(quoted.substring(1, quoted.length() - 1), file, line, compared));
      }
    }
    return literals;
  }
}
