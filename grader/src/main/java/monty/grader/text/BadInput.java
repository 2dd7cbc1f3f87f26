package monty.grader.text;

import java.io.IOException;
import java.nio.file.Path;

/** Something that the user gave is unusable. The message names it and says why. */
public final class BadInput extends RuntimeException {
  public BadInput(String message) {
    super(message);
  }

  public BadInput(Path file, String cause) {
    super(file + ": " + cause);
  }

  public BadInput(Path file, IOException cause) {
    super(file + ": " + Words.reason(cause), cause);
  }
}
