package monty;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** An error that ends a run with one line on stderr. */
final class ScriptError extends Exception {
  /** Raw bytes that end the message. A stream, since an unknown word may be of any length. */
  private final InputStream subject;

  private ScriptError(String message, InputStream subject) {
    super(message, null, false, false);
    this.subject = subject;
  }

  static ScriptError usage() {
    return new ScriptError("USAGE: monty file", InputStream.nullInputStream());
  }

  static ScriptError cannotOpen(byte[] name) {
    return new ScriptError("Error: Can't open file ", new ByteArrayInputStream(name));
  }

  static ScriptError cannotWrite(String cause) {
    return new ScriptError("Error: Can't write output: " + cause, InputStream.nullInputStream());
  }

  static ScriptError outOfMemory() {
    return new ScriptError("Error: malloc failed", InputStream.nullInputStream());
  }

  static ScriptError atLine(long line, String message) {
    return atLine(line, message, InputStream.nullInputStream());
  }

  static ScriptError atLine(long line, String message, InputStream subject) {
    return new ScriptError("L" + line + ": " + message, subject);
  }

  /** Writes the message and returns the exit code. */
  int report(OutputStream stderr) throws IOException {
    Printer printer = new Printer(stderr);
    for (byte b : String.valueOf(getMessage()).getBytes(UTF_8)) {
      printer.printByte(b);
    }
    for (int b = subject.read(); b >= 0; b = subject.read()) {
      printer.printByte(b);
    }
    printer.printByte('\n');
    printer.flush();
    return 1;
  }
}
