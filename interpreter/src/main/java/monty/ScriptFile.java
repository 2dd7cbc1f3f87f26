package monty;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * The file named on the command line.
 *
 * <p>The JVM decodes arguments by the locale and loses the bytes that do not fit it. Linux still
 * has them in {@code /proc}, so a name that is not ASCII is taken from there.
 */
final class ScriptFile {
  private static final String COMMAND_LINE = "/proc/self/cmdline";

  private final String argument;
  private final boolean raw;

  /** Takes the last argument of this process. */
  ScriptFile(String argument) {
    this.argument = argument;
    boolean ascii = argument.getBytes(UTF_8).length == argument.length();
    raw = !ascii && Files.isReadable(Path.of(COMMAND_LINE));
  }

  byte[] name() throws IOException {
    if (!raw) {
      return argument.getBytes(UTF_8);
    }
    byte[] arguments = Files.readAllBytes(Path.of(COMMAND_LINE));
    int end = arguments.length - 1;
    int start = end;
    while (start > 0 && arguments[start - 1] != 0) {
      start--;
    }
    return Arrays.copyOfRange(arguments, start, end);
  }

  InputStream open() throws IOException {
    if (raw) {
      return Files.newInputStream(rawPath());
    }
    // Java would drop the slash, and open a file that the system refuses.
    return new FileInputStream(argument.endsWith("/") ? argument + "." : argument);
  }

  /** Whether all of it is there to be read, as it is not in a pipe or a terminal. */
  boolean isRegular() throws IOException {
    return raw ? Files.isRegularFile(rawPath()) : new File(argument).isFile();
  }

  /** A file URI is the one way to give Java a path as bytes. */
  private Path rawPath() throws IOException {
    StringBuilder uri = new StringBuilder("file://");
    uri.append(argument.startsWith("/") ? "" : "/proc/self/cwd/");
    for (byte b : name()) {
      uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
    }
    return Path.of(URI.create(uri.toString()));
  }
}
