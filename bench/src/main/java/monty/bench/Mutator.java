package monty.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.bench.Mutation.Kind;

/**
 * Lists every mechanical one-line change to the functions of a C file. It knows nothing of Monty.
 */
final class Mutator {
  /** Unlike a bare semicolon, this draws no warning after an if. */
  private static final String NO_STATEMENT = "(void)0;";

  private static final Map<String, String> COMPARISONS =
      Map.of("==", "!=", "!=", "==", "<", ">=", ">=", "<", ">", "<=", "<=", ">");
  private static final Map<String, String> LINKS = Map.of("next", "prev", "prev", "next");
  private static final Map<String, String> STATUSES =
      Map.of("EXIT_FAILURE", "EXIT_SUCCESS", "EXIT_SUCCESS", "EXIT_FAILURE");
  private static final Map<String, String> STREAMS =
      Map.of(
          "stderr", "stdout",
          "stdout", "stderr",
          "STDERR_FILENO", "STDOUT_FILENO",
          "STDOUT_FILENO", "STDERR_FILENO");

  private static final List<String> PRINTS =
      List.of("putchar('\\n');", "puts(\"here\");", "printf(\"%d\\n\", 99);");

  /** A word's last letter. Escapes and conversions are matched first, so that they stay whole. */
  private static final Pattern IN_STRING =
      Pattern.compile("\\\\.|%[^A-Za-z%]*[hlz]*.|[A-Za-z]*(?<letter>[A-Za-z])");

  private final String source;
  private final CFunction function;
  private final List<Mutation> found = new ArrayList<>();

  private Mutator(String source, CFunction function) {
    this.source = source;
    this.function = function;
  }

  static List<Mutation> mutationsOf(String file, String source) {
    return CFunction.in(file, source).stream()
        .flatMap(function -> new Mutator(source, function).mutations())
        .toList();
  }

  private Stream<Mutation> mutations() {
    function.statements().forEach(this::delete);
    addPrints();
    rebindTable();
    List<Token> body = function.body();
    for (int i = 0; i < body.size(); i++) {
      Token token = body.get(i);
      replace(token, Kind.COMPARISON, COMPARISONS);
      replace(token, Kind.CONSTANT, STATUSES);
      replace(token, Kind.STREAM, STREAMS);
      if (i > 0 && body.get(i - 1).is("->", ".")) {
        replace(token, Kind.LINK, LINKS);
      }
      if (i > 0 && body.get(i - 1).is("printf") && token.is("(")) {
        add(Kind.STREAM, body.get(i - 1), token, "fprintf(stderr, ");
      }
      changeLiteral(token);
    }
    // A statement, or a string with a backslash at its end, may go over several lines.
    return found.stream().filter(mutation -> !mutation.old().contains("\n"));
  }

  private void delete(List<Token> statement) {
    boolean onlySilencesAWarning = statement.get(0).is("(") && statement.get(1).is("void");
    if (!onlySilencesAWarning) {
      add(Kind.DELETION, statement.get(0), statement.get(statement.size() - 1), NO_STATEMENT);
    }
  }

  /** A print is left behind where a function begins or ends. More would crowd out other kinds. */
  private void addPrints() {
    List<List<Token>> statements = function.statements();
    if (statements.size() < 2) {
      return;
    }
    for (List<Token> statement :
        List.of(statements.get(0), statements.get(statements.size() - 1))) {
      Token first = statement.get(0);
      Token last = statement.get(statement.size() - 1);
      String print = PRINTS.get(first.line() % PRINTS.size());
      String old = source.substring(first.start(), last.end());
      add(Kind.PRINT, first, last, "{ " + print + " " + old + " }");
    }
  }

  /** Gives each entry such as {@code {"add", f_add}} the function of the entry before it. */
  private void rebindTable() {
    List<Token> body = function.body();
    Token previous = null;
    for (int i = 3; i < body.size(); i++) {
      Token name = body.get(i);
      if (body.get(i - 3).is("{") && body.get(i - 2).text().startsWith("\"") && name.isWord()) {
        if (previous != null && !previous.is(name.text())) {
          add(Kind.TABLE, name, name, previous.text());
        }
        previous = name;
      }
    }
  }

  private void replace(Token token, Kind kind, Map<String, String> replacements) {
    String replacement = replacements.get(token.text());
    if (replacement != null) {
      add(kind, token, token, replacement);
    }
  }

  private void changeLiteral(Token token) {
    String text = token.text();
    if (text.matches("0|[1-9][0-9]{0,8}")) {
      int number = Integer.parseInt(text);
      add(Kind.CONSTANT, token, token, Integer.toString(number + 1));
      if (number > 0) {
        add(Kind.CONSTANT, token, token, Integer.toString(number - 1));
      }
    } else if (text.matches("'.+'")) {
      add(Kind.CONSTANT, token, token, "(" + text + " + 1)");
    } else if (text.matches("\".+\"")) {
      changeString(token);
    }
  }

  /** Drops the last letter of its last word, or its last newline. */
  private void changeString(Token token) {
    String text = token.text();
    int letter = -1;
    int newline = -1;
    for (Matcher part = IN_STRING.matcher(text); part.find(); ) {
      letter = Math.max(letter, part.start("letter"));
      newline = part.group().equals("\\n") ? part.start() : newline;
    }
    if (letter >= 0) {
      add(Kind.STRING, token, token, text.substring(0, letter) + text.substring(letter + 1));
    }
    if (newline >= 0) {
      add(Kind.STRING, token, token, text.substring(0, newline) + text.substring(newline + 2));
    }
  }

  private void add(Kind kind, Token first, Token last, String replacement) {
    String old = source.substring(first.start(), last.end());
    String start = source.substring(source.lastIndexOf('\n', first.start()) + 1, first.start());
    String end = source.substring(last.end()).lines().findFirst().orElse("");
    List<String> context = List.of(start.strip(), end.strip());
    found.add(new Mutation(kind, function, first.line(), first.start(), old, replacement, context));
  }
}
