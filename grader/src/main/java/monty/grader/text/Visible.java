package monty.grader.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** Spells out what a terminal would obey, XML would refuse, or a reader could not see. */
public final class Visible {
  /** Stands for a byte that is not UTF-8. Decoded text never holds a lone surrogate. */
  private static final int RAW_BYTE = 0xDC00;

  private Visible() {}

  /** Decodes UTF-8, keeping each byte that does not fit for {@link #character} to show. */
  public static String decode(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (RAW_BYTE | (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  /** Returns one line of plain text. */
  public static String line(String text) {
    if (isPlainAscii(text)) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    text.codePoints().forEach(codePoint -> shown.append(character(codePoint)));
    return shown.toString();
  }

  /** As {@link #line}, but keeps the line breaks. */
  public static String lines(String text) {
    return Arrays.stream(text.split("\n", -1)).map(Visible::line).collect(Collectors.joining("\n"));
  }

  public static String character(int codePoint) {
    if (!needsEscape(codePoint)) {
      return Character.toString(codePoint);
    }
    return switch (codePoint) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default ->
          codePoint < 0x80 || (codePoint & ~0xFF) == RAW_BYTE
              ? "\\x" + HexFormat.of().toHexDigits((byte) codePoint)
              : "\\u{" + Integer.toHexString(codePoint) + "}";
    };
  }

  public static boolean needsEscape(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      case Character.SPACE_SEPARATOR -> codePoint != ' ';
      default -> false;
    };
  }

  private static boolean isPlainAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
