package monty.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word, literal or operator of a C file.
 *
 * @param start its offset in the file
 */
record Token(String text, int start, int line) {
  private static final Pattern NEXT =
      Pattern.compile(
          String.join(
              "|",
              "(?<skipped>/\\*.*?\\*/|//[^\\n]*|^[ \\t]*#(?:/\\*.*?\\*/|\\\\\\r?\\n|[^\\n])*+)",
              "\"(?:\\\\.|[^\"\\n])*+\"",
              "'(?:\\\\.|[^'\\n])*+'",
              "\\w+",
              "->|<<=?|>>=?|[<>=!]=|\\S"),
          Pattern.DOTALL | Pattern.MULTILINE);

  /** Leaves out comments and the preprocessor's lines. */
  static List<Token> split(String source) {
    List<Token> tokens = new ArrayList<>();
    int line = 1;
    int counted = 0;
    for (Matcher next = NEXT.matcher(source); next.find(); ) {
      for (; counted < next.start(); counted++) {
        line += source.charAt(counted) == '\n' ? 1 : 0;
      }
      if (next.group("skipped") == null) {
        tokens.add(new Token(next.group(), next.start(), line));
      }
    }
    return tokens;
  }

  /** Finds this text from an index on, outside any brackets that open there. Else, the size. */
  static int find(List<Token> tokens, int from, String wanted) {
    int depth = 0;
    for (int i = from; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (depth == 0 && token.is(wanted)) {
        return i;
      }
      depth += token.is("(", "{") ? 1 : token.is(")", "}") ? -1 : 0;
    }
    return tokens.size();
  }

  int end() {
    return start + text.length();
  }

  boolean is(String... texts) {
    return List.of(texts).contains(text);
  }

  boolean isWord() {
    return text.matches("[A-Za-z_]\\w*");
  }
}
