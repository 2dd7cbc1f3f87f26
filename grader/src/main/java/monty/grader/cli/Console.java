package monty.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import monty.grader.text.Visible;
import monty.grader.text.Words;

/** The terminal or the CI log. All text is made harmless here, whoever wrote it. */
final class Console {
  static final int COLUMNS = 80;
  static final String INDENT = "    ";

  private static final String HANGING = "  ";
  private static final String ERASE_LINE = "\r\033[K";
  private static final int MAX_WARNINGS = 20;

  private final PrintStream out;
  private final PrintStream err;

  /** The launcher knows this better than Java, whose answer also depends on stdin. */
  private final boolean terminal =
      Boolean.getBoolean("monty.terminal") && !"dumb".equals(System.getenv("TERM"));

  private final boolean coloured =
      terminal && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
  private boolean showsStatus;

  /** How a line looks. The words always say the same without it. */
  enum Style {
    PLAIN(0),
    BOLD(1),
    BAD(31),
    GOOD(32);

    private final int code;

    Style(int code) {
      this.code = code;
    }
  }

  Console(OutputStream out, OutputStream err) {
    this.out = new PrintStream(new BufferedOutputStream(out), false, UTF_8);
    this.err = new PrintStream(new BufferedOutputStream(err), false, UTF_8);
  }

  boolean isTerminal() {
    return terminal;
  }

  void line(String text) {
    line(Style.PLAIN, text);
  }

  synchronized void line(Style style, String text) {
    clearStatus();
    boolean painted = coloured && style != Style.PLAIN;
    out.print(
        (painted ? "\033[" + style.code + "m" : "")
            + Visible.line(text)
            + (painted ? "\033[0m\n" : "\n"));
  }

  /** Breaks a sentence between words, where a terminal would break it within one. */
  List<String> wrapped(String text, int indent) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    int room = COLUMNS - indent;
    while (terminal && rest.length() > room && rest.lastIndexOf(' ', room) > HANGING.length()) {
      int space = rest.lastIndexOf(' ', room);
      lines.add(rest.substring(0, space));
      rest = HANGING + rest.substring(space + 1);
    }
    lines.add(rest);
    return lines;
  }

  /** Prints indented details, with the two sides of a diff in colour. */
  void details(List<String> lines) {
    for (String text : lines) {
      Style style = text.startsWith("+ ") ? Style.GOOD : Style.PLAIN;
      line(text.startsWith("- ") ? Style.BAD : style, INDENT + text);
    }
  }

  /** Shows a line that the next output replaces. */
  synchronized void status(String text) {
    out.print("\r" + Visible.line(text));
    out.flush();
    showsStatus = true;
  }

  synchronized void clearStatus() {
    if (showsStatus) {
      out.print(coloured ? ERASE_LINE : "\r" + " ".repeat(Progress.WIDTH) + "\r");
      showsStatus = false;
    }
  }

  void warnings(List<String> messages) {
    messages.stream().limit(MAX_WARNINGS).forEach(this::warning);
    if (messages.size() > MAX_WARNINGS) {
      error("and " + Words.count(messages.size() - MAX_WARNINGS, "more warning"));
    }
  }

  void warning(String message) {
    error("warning: " + message);
  }

  synchronized void error(String message) {
    clearStatus();
    out.flush();
    err.print("grader: " + Visible.line(message) + "\n");
    err.flush();
  }

  synchronized void flush() {
    out.flush();
  }
}
