package monty.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A change of a few lines in one function, and of nothing else but comments and layout.
 *
 * @param function as it was before
 */
record Edit(CFunction function, Map<String, byte[]> before, Map<String, byte[]> after) {
  /** Those taken out and those put in, together. */
  private static final int MAX_LINES = 12;

  static Optional<Edit> between(Map<String, byte[]> before, Map<String, byte[]> after) {
    if (!before.keySet().equals(after.keySet())) {
      return Optional.empty();
    }
    List<CFunction> edited = new ArrayList<>();
    for (String file : before.keySet()) {
      if (Arrays.equals(before.get(file), after.get(file))) {
        continue;
      }
      String oldText = new String(before.get(file), ISO_8859_1);
      String newText = new String(after.get(file), ISO_8859_1);
      List<CFunction> olds = CFunction.in(file, oldText);
      List<CFunction> news = CFunction.in(file, newText);
      if (olds.size() != news.size() || !outside(olds, oldText).equals(outside(news, newText))) {
        return Optional.empty();
      }
      for (int i = 0; i < olds.size(); i++) {
        List<Token> oldBody = olds.get(i).body();
        List<Token> newBody = news.get(i).body();
        if (texts(oldBody).equals(texts(newBody))) {
          continue;
        }
        if (changedLines(oldBody, newBody) > MAX_LINES) {
          return Optional.empty();
        }
        edited.add(olds.get(i));
      }
    }
    return edited.size() == 1
        ? Optional.of(new Edit(edited.get(0), before, after))
        : Optional.empty();
  }

  /** Returns what a file has besides its functions' bodies: declarations, globals and macros. */
  private static List<String> outside(List<CFunction> functions, String source) {
    List<Token> tokens = new ArrayList<>(Token.split(source));
    functions.forEach(function -> tokens.removeAll(function.body()));
    List<String> texts = new ArrayList<>(texts(tokens));
    source.lines().map(String::strip).filter(line -> line.startsWith("#")).forEach(texts::add);
    return texts;
  }

  private static int changedLines(List<Token> oldBody, List<Token> newBody) {
    List<String> added = lines(newBody);
    List<String> removed = lines(oldBody);
    removed.removeIf(added::remove);
    return added.size() + removed.size();
  }

  private static List<String> lines(List<Token> body) {
    var joined = Collectors.mapping(Token::text, Collectors.joining(" "));
    return new ArrayList<>(
        body.stream().collect(Collectors.groupingBy(Token::line, TreeMap::new, joined)).values());
  }

  private static List<String> texts(List<Token> tokens) {
    return tokens.stream().map(Token::text).toList();
  }
}
