package monty.grader.similarity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.text.Visible;

/** A stretch of code that two submissions share. */
public record Passage(Side first, Side second) {
  private static final int MAX_PASSAGES = 6;
  private static final int MAX_LINES = 40;
  private static final int MAX_WIDTH = 200;
  private static final int GAP = 4;

  /** Its lines in one of them, safe to show. */
  public record Side(String file, int firstLine, List<String> lines) {}

  /** Runs that follow each other in both submissions. */
  private static final class Stretch {
    private final TokenRuns.Run start;
    private final TokenRuns.Run otherStart;
    private TokenRuns.Run end;
    private TokenRuns.Run otherEnd;
    private int telling;

    Stretch(TokenRuns.Run one, TokenRuns.Run other) {
      start = one;
      end = one;
      otherStart = other;
      otherEnd = other;
    }

    boolean goesOnWith(TokenRuns.Run one, TokenRuns.Run other) {
      return follows(end, one) && follows(otherEnd, other);
    }

    private static boolean follows(TokenRuns.Run earlier, TokenRuns.Run later) {
      return later.file().equals(earlier.file())
          && later.firstLine() >= earlier.firstLine()
          && later.firstLine() <= earlier.lastLine() + GAP;
    }
  }

  /** Returns those with the most code that the class at large does not have. */
  static List<Passage> between(
      Map<String, byte[]> first, Map<String, byte[]> second, IntPredicate common) {
    Map<Integer, List<TokenRuns.Run>> others =
        TokenRuns.of(second).stream().collect(Collectors.groupingBy(TokenRuns.Run::hash));
    List<Stretch> stretches = new ArrayList<>();
    for (TokenRuns.Run run : TokenRuns.of(first)) {
      List<TokenRuns.Run> same = others.getOrDefault(run.hash(), List.of());
      Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
      Optional<TokenRuns.Run> next =
          same.stream().filter(other -> last != null && last.goesOnWith(run, other)).findFirst();
      if (last != null && next.isPresent()) {
        last.end = run;
        last.otherEnd = next.get();
        last.telling += common.test(run.hash()) ? 1 : 4;
      } else if (!same.isEmpty()) {
        stretches.add(new Stretch(run, same.get(0)));
      }
    }
    return stretches.stream()
        .sorted(Comparator.comparing(stretch -> -stretch.telling))
        .limit(MAX_PASSAGES)
        .map(
            stretch ->
                new Passage(
                    side(first, stretch.start, stretch.end),
                    side(second, stretch.otherStart, stretch.otherEnd)))
        .toList();
  }

  private static Side side(Map<String, byte[]> files, TokenRuns.Run start, TokenRuns.Run end) {
    String text = Visible.decode(TokenRuns.text(Objects.requireNonNull(files.get(start.file()))));
    List<String> lines =
        Stream.of(text.split("\n"))
            .skip(start.firstLine() - 1L)
            .limit(Math.min(MAX_LINES, end.lastLine() - start.firstLine() + 1))
            .map(line -> line.substring(0, Math.min(line.length(), MAX_WIDTH)))
            .map(line -> Visible.line(line.replace("\t", "    ")))
            .toList();
    return new Side(Visible.line(start.file()), start.firstLine(), lines);
  }
}
