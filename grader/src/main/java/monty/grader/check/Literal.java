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

  private static final Pattern COMPARISON = Pattern.compile("cmp|[=!]=");

  static List<Literal> in(String file, String source) {
    List<String> lines = List.of(source.split("\n", -1));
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
