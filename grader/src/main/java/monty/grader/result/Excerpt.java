package monty.grader.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * The kept part of a script or an output.
 *
 * @param text the bytes as UTF-8
 * @param base64 the same bytes, present only if {@code text} cannot hold them exactly
 * @param offset how many bytes come before it
 * @param firstLine the number of the line that it starts in
 * @param totalBytes the size of the whole
 */
public record Excerpt(
    String text, @Nullable String base64, int offset, int firstLine, int totalBytes) {
  public static final int MAX_BYTES = 2048;

  /** Keeps up to {@link #MAX_BYTES} around one position, from the start of a line if possible. */
  public static Excerpt around(byte[] whole, int position) {
    return around(whole, position, MAX_BYTES);
  }

  private static Excerpt around(byte[] whole, int position, int size) {
    int start = startBefore(whole, position, size);
    byte[] kept = Arrays.copyOfRange(whole, start, Math.min(whole.length, start + size));
    String text = new String(kept, UTF_8);
    boolean exact = Arrays.equals(text.getBytes(UTF_8), kept);
    return new Excerpt(
        text,
        exact ? null : Base64.getEncoder().encodeToString(kept),
        start,
        lineAt(whole, start),
        whole.length);
  }

  /** Returns the number, from 1, of the line that holds this position. */
  public static int lineAt(byte[] whole, int position) {
    int line = 1;
    for (int i = 0; i < position; i++) {
      line += whole[i] == '\n' ? 1 : 0;
    }
    return line;
  }

  /** Returns where a line begins, or where the text ends if it has no such line. */
  public static int startOfLine(byte[] whole, int line) {
    int position = 0;
    for (int current = 1; current < line && position < whole.length; position++) {
      current += whole[position] == '\n' ? 1 : 0;
    }
    return position;
  }

  /** Looks only before the position, so two outputs that agree that far start alike. */
  private static int startBefore(byte[] whole, int position, int size) {
    int earliest = Math.max(0, position - size / 2);
    for (int start = earliest; start <= position; start++) {
      if (start == 0 || whole[start - 1] == '\n') {
        return start;
      }
    }
    return earliest;
  }

  /** Keeps only this many of its bytes, around a position within them. */
  Excerpt narrowed(int position, int size) {
    Excerpt part = around(bytes(), position, size);
    return new Excerpt(
        part.text, part.base64, offset + part.offset, firstLine + part.firstLine - 1, totalBytes);
  }

  /** The same, around the start of a line of the whole. */
  Excerpt narrowedToLine(int line, int size) {
    return narrowed(startOfLine(bytes(), line - firstLine + 1), size);
  }

  public byte[] bytes() {
    return base64 == null ? text.getBytes(UTF_8) : Base64.getDecoder().decode(base64);
  }

  public boolean cut() {
    return bytes().length < totalBytes;
  }

  public boolean reachesEnd() {
    return offset + bytes().length == totalBytes;
  }
}
