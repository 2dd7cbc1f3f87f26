package monty.grader.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads text as editors, shells and spreadsheets save it. */
public final class SavedText {
  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");
  private static final String MARK = "\uFEFF";

  private SavedText() {}

  /** How a file was saved, so that a changed copy can be saved the same way. */
  public record Encoding(Charset charset, boolean marked) {
    /** Goes by the byte-order mark. Without one it is UTF-8 if it can be, else Windows-1252. */
    public static Encoding of(byte[] bytes) {
      return markOf(bytes)
          .orElseGet(
              () -> new Encoding(isUtf8(bytes) ? UTF_8 : Charset.forName("windows-1252"), false));
    }

    public String decode(byte[] bytes) {
      return new String(bytes, charset).substring(marked ? 1 : 0);
    }

    public byte[] encode(String text) {
      return ((marked ? MARK : "") + text).getBytes(charset);
    }
  }

  /**
   * Reads a file that the user has named.
   *
   * @throws BadInput if it cannot be read, or is larger
   */
  public static byte[] readAtMost(Path file, int megabytes) {
    try {
      if (requireRegular(file).size() > (long) megabytes << 20) {
        throw new BadInput(file, "larger than the limit of " + megabytes + " MB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new BadInput(file, e);
    }
  }

  /** Refuses a folder, a device or a named pipe, whose opening would wait for ever. */
  public static BasicFileAttributes requireRegular(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new BadInput(file, "not a regular file");
    }
    return attributes;
  }

  /** Drops a byte-order mark, and turns UTF-16 and UTF-32 into UTF-8. No other byte changes. */
  public static byte[] unmarked(byte[] bytes) {
    Encoding marked = markOf(bytes).orElse(null);
    if (marked == null) {
      return bytes;
    }
    return marked.charset().equals(UTF_8)
        ? Arrays.copyOfRange(bytes, 3, bytes.length)
        : marked.decode(bytes).getBytes(UTF_8);
  }

  /** As {@link #unmarked}, with LF line ends, and plain spaces for no-break ones. */
  public static byte[] clean(byte[] saved) {
    byte[] bytes = unmarked(saved);
    for (byte b : bytes) {
      if (b == '\r' || b == (byte) 0xA0) {
        // A0 after another high byte is the end of a UTF-8 letter.
        return new String(bytes, ISO_8859_1)
            .replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace("\u00c2\u00a0", " ")
            .replaceAll("(?:(?<![\u0080-\u00ff])|\\G)\u00a0", " ")
            .getBytes(ISO_8859_1);
      }
    }
    return bytes;
  }

  public static String text(byte[] saved) {
    byte[] bytes = clean(saved);
    return Encoding.of(bytes).decode(bytes);
  }

  /** Reads a file's name as UTF-8, or else as Latin-1, in which different bytes stay different. */
  public static String name(byte[] bytes) {
    return new String(bytes, isUtf8(bytes) ? UTF_8 : ISO_8859_1);
  }

  public static boolean isUtf8(byte[] bytes) {
    return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
  }

  private static Optional<Encoding> markOf(byte[] bytes) {
    if (bytes.length >= 2 && bytes[0] <= 0) {
      for (String name : MARKED) {
        Charset charset = Charset.forName(name);
        byte[] mark = MARK.getBytes(charset);
        if (bytes.length >= mark.length
            && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
          // The JDK's UTF-32 decoders drop the mark themselves.
          return Optional.of(new Encoding(charset, !name.startsWith("UTF-32")));
        }
      }
    }
    return Optional.empty();
  }
}
