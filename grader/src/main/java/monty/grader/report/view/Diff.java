package monty.grader.report.view;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import monty.grader.result.Comparison;
import monty.grader.result.Excerpt;
import org.jspecify.annotations.Nullable;

/**
 * Expected beside actual, line by line, with a little context around each change.
 *
 * @param shortened whether more differences follow than are shown
 */
public record Diff(List<Row> rows, boolean shortened) {
  private static final int CONTEXT = 2;

  /** Two lines side by side. Either may be missing. */
  public record Row(@Nullable Line expected, @Nullable Line actual, boolean same) {}

  public static Diff of(Comparison comparison, int maxRows) {
    Side expected = new Side(comparison.expected());
    Side actual = new Side(comparison.actual());
    List<Row> rows = new ArrayList<>();
    int shown = 0;
    List<AbstractDelta<String>> deltas = DiffUtils.diff(expected.lines, actual.lines).getDeltas();
    for (int d = 0; d < deltas.size() && rows.size() <= maxRows; d++) {
      var source = deltas.get(d).getSource();
      var target = deltas.get(d).getTarget();
      int shift = target.getPosition() - source.getPosition();
      for (int i = Math.max(shown, source.getPosition() - CONTEXT); i < source.getPosition(); i++) {
        rows.add(new Row(expected.plain(i), actual.plain(i + shift), true));
      }
      for (int i = 0; i < Math.max(source.size(), target.size()); i++) {
        String left = i < source.size() ? source.getLines().get(i) : "";
        String right = i < target.size() ? target.getLines().get(i) : "";
        rows.add(
            new Row(
                expected.changed(source.getPosition() + i, left, right),
                actual.changed(target.getPosition() + i, right, left),
                false));
      }
      shown = source.getPosition() + source.size();
      shift += target.size() - source.size();
      int next =
          d + 1 < deltas.size()
              ? deltas.get(d + 1).getSource().getPosition()
              : expected.lines.size();
      for (int end = Math.min(next, shown + CONTEXT); shown < end; shown++) {
        rows.add(new Row(expected.plain(shown), actual.plain(shown + shift), true));
      }
    }
    return new Diff(rows.subList(0, Math.min(rows.size(), maxRows)), rows.size() > maxRows);
  }

  /** Says how much of a stream was kept, or nothing if all of it was. */
  public static String cutNote(Comparison comparison) {
    if (!comparison.expected().cut() && !comparison.actual().cut()) {
      return "";
    }
    return String.format(
        "Cut to %s bytes around the first difference, of %s expected and %s printed.",
        Excerpt.MAX_BYTES, comparison.expected().totalBytes(), comparison.actual().totalBytes());
  }

  private static final class Side {
    private final Excerpt excerpt;
    private final List<String> lines;

    Side(Excerpt excerpt) {
      this.excerpt = excerpt;
      lines = Line.split(excerpt);
    }

    Line plain(int index) {
      return new Line(
          excerpt.firstLine() + index, Span.of(Line.withoutNewline(lines.get(index)), 0, 0));
    }

    @Nullable Line changed(int index, String line, String otherLine) {
      if (line.isEmpty()) {
        return null;
      }
      String text = Line.withoutNewline(line);
      String other = Line.withoutNewline(otherLine);
      int shared = Math.min(text.length(), other.length());
      int head = 0;
      while (head < shared && text.charAt(head) == other.charAt(head)) {
        head++;
      }
      int tail = 0;
      while (tail < shared - head
          && text.charAt(text.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
        tail++;
      }
      List<Span> spans = Span.of(text, head, text.length() - tail);
      if (!line.endsWith("\n") && excerpt.reachesEnd()) {
        spans.add(new Span(" (no newline at end)", true, true));
      } else if (text.isEmpty()) {
        spans.add(new Span("(empty line)", true, true));
      }
      return new Line(excerpt.firstLine() + index, spans);
    }
  }
}
