package monty.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A function that a C file defines.
 *
 * @param body the tokens between its braces
 */
record CFunction(String file, String name, int firstLine, int lastLine, List<Token> body) {
  private static final Pattern PLACE = Pattern.compile("(.+):([0-9]{1,9})");

  /** A body is a brace that follows a parenthesis, outside any other braces. */
  static List<CFunction> in(String file, String source) {
    List<Token> tokens = Token.split(source);
    List<CFunction> functions = new ArrayList<>();
    int start = 0;
    int at = 0;
    while (at < tokens.size()) {
      boolean opens = tokens.get(at).is("{");
      int end = opens ? Token.find(tokens, at + 1, "}") : at;
      if (opens && at > start && tokens.get(at - 1).is(")") && end < tokens.size()) {
        functions.add(
            new CFunction(
                file,
                nameIn(tokens.subList(start, at)),
                tokens.get(start).line(),
                tokens.get(end).line(),
                tokens.subList(at + 1, end)));
      }
      start = opens || tokens.get(at).is(";") ? end + 1 : start;
      at = end + 1;
    }
    return functions;
  }

  /** In {@code void (*find(char *word))(int)} it is {@code find}. */
  private static String nameIn(List<Token> head) {
    for (int i = 0; i + 2 < head.size(); i++) {
      if (head.get(i).isWord()
          && !head.get(i).is("__attribute__")
          && head.get(i + 1).is("(")
          && !head.get(i + 2).is("*")) {
        return head.get(i).text();
      }
    }
    return "?";
  }

  /** Whether it holds a place as a report gives it: {@code file.c:line}, perhaps with a folder. */
  boolean holds(String place) {
    Matcher parts = PLACE.matcher(place);
    if (!parts.matches() || !("/" + file).endsWith("/" + parts.group(1))) {
      return false;
    }
    int line = Integer.parseInt(parts.group(2));
    return line >= firstLine && line <= lastLine;
  }

  /** Returns its simple statements, each with its semicolon. Declarations are none. */
  List<List<Token>> statements() {
    List<List<Token>> statements = new ArrayList<>();
    int at = 0;
    while (at + 1 < body.size()) {
      Token first = body.get(at);
      int end;
      if (first.is("{", "}", ";", "else", "do")) {
        end = at;
      } else if (first.is("if", "for", "while", "switch")) {
        end = Token.find(body, at + 2, ")");
      } else if (first.is("case") || body.get(at + 1).is(":")) {
        end = Token.find(body, at, ":");
      } else {
        end = Token.find(body, at, ";");
        if (end < body.size() && !declares(first, body.get(at + 1))) {
          statements.add(body.subList(at, end + 1));
        }
      }
      at = end + 1;
    }
    return statements;
  }

  /** No other statement begins as {@code int i}, {@code stack_t *top} or {@code void (*f)()} do. */
  private static boolean declares(Token first, Token second) {
    return first.is("void", "int")
        || (first.isWord() && !first.is("return", "goto") && (second.isWord() || second.is("*")));
  }
}
