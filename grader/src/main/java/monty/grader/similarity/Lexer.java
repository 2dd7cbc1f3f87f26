package monty.grader.similarity;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Splits C into the tokens that a disguise cannot easily change. It accepts any text. */
final class Lexer {
  /** Stands for any name that the student chose. */
  static final int NAME = 0;

  private static final Set<String> FIXED =
      Set.of(
          ("break case char const continue default do else for goto if int long return sizeof static struct"
                  + " switch unsigned void while NULL FILE EXIT_FAILURE EXIT_SUCCESS stderr size_t"
                  + " ssize_t atoi calloc dprintf exit fclose fgets fopen fprintf free getline isdigit"
                  + " malloc printf putchar realloc strcmp strcpy strdup strlen strncmp strtok strtol")
              .split(" "));

  private final String text;
  private int at;
  private int line = 1;

  /**
   * One token.
   *
   * @param kind the same for all names, for all strings, and for all numbers
   * @param spelling a hash that tells names apart
   */
  record Token(int kind, int spelling, int line) {
    boolean is(char mark) {
      return kind == mark;
    }
  }

  private Lexer(String text) {
    this.text = text;
  }

  /** Leaves out comments and the preprocessor's lines. */
  static List<Token> tokens(String text) {
    Lexer lexer = new Lexer(text);
    List<Token> tokens = new ArrayList<>();
    while (lexer.at < text.length()) {
      lexer.scan(tokens);
    }
    return tokens;
  }

  private void scan(List<Token> tokens) {
    char first = text.charAt(at);
    if (first <= ' ' || first == '\\') {
      skipTo(at + 1);
    } else if (text.startsWith("/*", at)) {
      int end = text.indexOf("*/", at + 2);
      skipTo(end < 0 ? text.length() : end + 2);
    } else if (first == '#' || text.startsWith("//", at)) {
      skipTo(endOf('\n'));
    } else if (first == '"' || first == '\'') {
      tokens.add(new Token(first, 0, line));
      skipTo(Math.min(text.length(), endOf(first) + 1));
    } else if (isWordPart(first)) {
      tokens.add(word());
    } else {
      tokens.add(new Token(first, 0, line));
      at++;
    }
  }

  private Token word() {
    int start = at;
    while (at < text.length() && isWordPart(text.charAt(at))) {
      at++;
    }
    String word = text.substring(start, at);
    return new Token(
        word.charAt(0) <= '9' ? '0' : FIXED.contains(word) ? word.hashCode() : NAME,
        word.hashCode(),
        line);
  }

  /** Finds the next such character that is not escaped, or else the end of the line. */
  private int endOf(char closing) {
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != closing && text.charAt(end) != '\n') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(end, text.length());
  }

  private void skipTo(int end) {
    for (; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }

  private static boolean isWordPart(char c) {
    return c == '_'
        || c > '~'
        || (c >= '0' && c <= '9')
        || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
  }
}
