package monty.grader.similarity;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.text.SavedText;

/**
 * Cuts a submission into overlapping runs of tokens. Only the insides of functions count, so their
 * order and their files do not, nor do the structures and tables that the assignment gives.
 */
final class TokenRuns {
  private static final int LENGTH = 12;
  private static final Pattern SOURCE = Pattern.compile("(?i)\\.(c|h|cc|cpp|inc)(\\.txt)?$");
  private static final int IF = "if".hashCode();
  private static final int WHILE = "while".hashCode();
  private static final int VOID = "void".hashCode();
  private static final Set<Integer> TYPES =
      Stream.of("int", "char", "long", "unsigned", "size_t")
          .map(String::hashCode)
          .collect(Collectors.toSet());

  /** One run, and where it lies. */
  record Run(int hash, String file, int firstLine, int lastLine) {}

  private TokenRuns() {}

  static List<Run> of(Map<String, byte[]> files) {
    List<Run> runs = new ArrayList<>();
    files.forEach(
        (file, bytes) -> {
          if (SOURCE.matcher(file).find()) {
            functions(Lexer.tokens(new String(text(bytes), ISO_8859_1)))
                .forEach(body -> addRuns(alive(body), file, runs));
          }
        });
    return runs;
  }

  static int[] fingerprint(Map<String, byte[]> files) {
    return Fingerprints.of(of(files).stream().mapToInt(Run::hash));
  }

  /** Undoes the encoding and the line ends. UTF-16 without a mark is ASCII among zero bytes. */
  static byte[] text(byte[] saved) {
    return SavedText.clean(
        new String(SavedText.unmarked(saved), ISO_8859_1).replace("\0", "").getBytes(ISO_8859_1));
  }

  private static List<List<Lexer.Token>> functions(List<Lexer.Token> tokens) {
    List<List<Lexer.Token>> bodies = new ArrayList<>();
    for (int i = 1, next; i < tokens.size(); i = next) {
      next = tokens.get(i).is('{') ? endOfStatement(tokens, i) : i + 1;
      if (tokens.get(i).is('{') && tokens.get(i - 1).is(')')) {
        bodies.add(tokens.subList(i, next));
      }
    }
    return bodies;
  }

  /** Drops braces, which are a matter of taste, and the statements that plainly do nothing. */
  private static List<Lexer.Token> alive(List<Lexer.Token> body) {
    Map<Integer, Integer> uses = new HashMap<>();
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i).kind() == Lexer.NAME && (i < 2 || body.get(i - 2).kind() != VOID)) {
        uses.merge(body.get(i).spelling(), 1, Integer::sum);
      }
    }
    List<Lexer.Token> kept = new ArrayList<>();
    boolean atStart = true;
    for (int i = 0; i < body.size(); ) {
      if (atStart && isDead(body, i, uses)) {
        i = endOfStatement(body, i);
      } else {
        Lexer.Token token = body.get(i++);
        atStart = token.is(';') || token.is('{') || token.is('}');
        if (!token.is('{') && !token.is('}')) {
          kept.add(token);
        }
      }
    }
    return kept;
  }

  private static boolean isDead(List<Lexer.Token> body, int at, Map<Integer, Integer> uses) {
    IntFunction<Lexer.Token> ahead = offset -> body.get(Math.min(body.size() - 1, at + offset));
    int first = ahead.apply(0).kind();
    boolean never =
        (first == IF || first == WHILE)
            && ahead.apply(2).spelling() == "0".hashCode()
            && ahead.apply(3).is(')');
    boolean discarded = first == '(' && ahead.apply(1).kind() == VOID && !ahead.apply(4).is('(');
    boolean unused =
        TYPES.contains(first)
            && ahead.apply(1).kind() == Lexer.NAME
            && uses.getOrDefault(ahead.apply(1).spelling(), 0) == 1;
    return first == ';' || never || discarded || unused;
  }

  private static int endOfStatement(List<Lexer.Token> tokens, int start) {
    int depth = 0;
    for (int i = start; i < tokens.size(); i++) {
      Lexer.Token token = tokens.get(i);
      depth += token.is('{') ? 1 : token.is('}') ? -1 : 0;
      if (depth <= 0 && (token.is(';') || token.is('}'))) {
        return i + 1;
      }
    }
    return tokens.size();
  }

  /** A name counts as the distance back to its last use in the run, which renaming leaves alone. */
  private static void addRuns(List<Lexer.Token> tokens, String file, List<Run> runs) {
    int[] kinds = new int[tokens.size()];
    int[] back = new int[tokens.size()];
    Map<Integer, Integer> lastUse = new HashMap<>();
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] = tokens.get(i).kind();
      Integer last = kinds[i] == Lexer.NAME ? lastUse.put(tokens.get(i).spelling(), i) : null;
      back[i] = last == null ? 0 : i - last;
    }
    for (int start = 0; start + LENGTH <= kinds.length; start++) {
      long hash = 0;
      for (int i = start; i < start + LENGTH; i++) {
        hash = (hash + kinds[i] + (back[i] <= i - start ? back[i] : 0) + 1) * 0x9E3779B97F4A7C15L;
        hash ^= hash >>> 29;
      }
      runs.add(
          new Run(
              (int) (hash >>> 32),
              file,
              tokens.get(start).line(),
              tokens.get(start + LENGTH - 1).line()));
    }
  }
}
