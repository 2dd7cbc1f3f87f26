package monty.grader.report.view;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import monty.grader.result.Excerpt;
import monty.grader.result.Script;
import monty.grader.text.Visible;

/** A numbered line of a script or an output. */
public record Line(int number, List<Span> spans) {

  /** Returns up to this many lines of a script, most of them before the failing one. */
  public static List<Line> of(Script script, int most) {
    List<String> texts = split(script.source());
    int first = script.source().firstLine();
    int start =
        Math.max(0, Math.min(script.line() - first + Math.min(3, most / 2), texts.size()) - most);
    return IntStream.range(start, Math.min(texts.size(), start + most))
        .mapToObj(i -> new Line(first + i, Span.of(withoutNewline(texts.get(i)), 0, 0)))
        .toList();
  }

  /** Whether these lines are less than the whole script. */
  public static boolean omitsSome(Script script, List<Line> lines) {
    return script.source().cut() || lines.size() < split(script.source()).size();
  }

  /** Splits after each newline. */
  static List<String> split(Excerpt excerpt) {
    String text = Visible.decode(excerpt.bytes());
    return text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)"));
  }

  static String withoutNewline(String line) {
    return line.endsWith("\n") ? line.substring(0, line.length() - 1) : line;
  }

  String text() {
    return spans.stream().map(Span::text).collect(Collectors.joining());
  }
}
