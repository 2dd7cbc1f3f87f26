package monty;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The {@code monty} command. */
final class Main {
  /** What a shell reports for a C program whose reader has gone: 128 + SIGPIPE. */
  private static final int CLOSED_PIPE = 141;

  private static final int FILE_TYPE = 0170000;
  private static final int PIPE = 0010000;
  private static final int SOCKET = 0140000;

  private Main() {}

  public static void main(String[] arguments) {
    int exitCode;
    try {
      exitCode = run(arguments, new FileOutputStream(FileDescriptor.err));
    } catch (IOException e) {
      // Stderr itself has failed, so there is nowhere left to say why.
      exitCode = 1;
    }
    Runtime.getRuntime().halt(exitCode);
  }

  private static int run(String[] arguments, OutputStream stderr) throws IOException {
    if (arguments.length != 1) {
      return ScriptError.usage().report(stderr);
    }
    ScriptFile file = new ScriptFile(arguments[0]);
    Stdout stdout = new Stdout();
    try (InputStream script = file.open()) {
      boolean readAhead = Runtime.getRuntime().availableProcessors() > 1 && file.isRegular();
      return Monty.run(script, stdout, stderr, readAhead);
    } catch (IOException e) {
      if (!stdout.failed) {
        return ScriptError.cannotOpen(file.name()).report(stderr);
      }
      return stdoutIsPipe()
          ? CLOSED_PIPE
          : ScriptError.cannotWrite(String.valueOf(e.getMessage())).report(stderr);
    }
  }

  /** Java gives no errno, and the exception's text depends on the locale. */
  private static boolean stdoutIsPipe() {
    try {
      int type = (int) Files.getAttribute(Path.of("/dev/fd/1"), "unix:mode") & FILE_TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** Remembers a failed write, to tell it from a failed read. */
  private static final class Stdout extends FileOutputStream {
    private boolean failed;

    Stdout() {
      super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        super.write(bytes, offset, length);
      } catch (IOException e) {
        failed = true;
        throw e;
      }
    }
  }
}
