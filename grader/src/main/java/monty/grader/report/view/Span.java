package monty.grader.report.view;

import java.util.ArrayList;
import java.util.List;
import monty.grader.text.Visible;

/**
 * A piece of a line, safe to show.
 *
 * @param escape whether it stands for something that cannot be seen
 * @param changed whether it is where two lines differ
 */
public record Span(String text, boolean escape, boolean changed) {

  /** Splits a line, marking the characters from {@code from} up to {@code to} as changed. */
  static List<Span> of(String line, int from, int to) {
    List<Span> spans = new ArrayList<>();
    int visibleEnd = line.replaceFirst("(?<! ) ++$", "").length();
    StringBuilder text = new StringBuilder();
    boolean escape = false;
    boolean changed = false;
    for (int i = 0; i < line.length(); i += Character.charCount(line.codePointAt(i))) {
      int character = line.codePointAt(i);
      boolean nextChanged = i >= from && i < to;
      boolean hiddenSpace = character == ' ' && i >= visibleEnd;
      boolean nextEscape = hiddenSpace || Visible.needsEscape(character);
      if (!text.isEmpty() && (nextEscape != escape || nextChanged != changed)) {
        spans.add(new Span(text.toString(), escape, changed));
        text.setLength(0);
      }
      escape = nextEscape;
      changed = nextChanged;
      text.append(hiddenSpace ? "\u00b7" : Visible.character(character));
    }
    if (!text.isEmpty()) {
      spans.add(new Span(text.toString(), escape, changed));
    }
    return spans;
  }
}
