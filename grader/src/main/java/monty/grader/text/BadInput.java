package monty.grader.text;

import java.io.IOException;
import java.nio.file.Path;

/** Something that the user gave is unusable. The message names it and says why. */
public final class BadInput extends RuntimeException {
  public BadInput(String message) {
    super(message);
  }

  public BadInput(String message, Exception cause) {
    super(message, cause);
  }

  public BadInput(Path file, String cause) {
    super(file + ": " + cause);
  }

  public BadInput(Path file, String reason, Exception cause) {
    super(file + ": " + reason, cause);
  }

  public BadInput(Path file, IOException cause) {
    this(file, Words.reason(cause), cause);
  }
}
