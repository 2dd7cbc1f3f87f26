package monty.grader.suite;

import java.util.Optional;

/** Spots files that are probably not what their author meant, but cannot be fixed safely. */
final class SuspectFiles {
  private SuspectFiles() {}

  static Optional<String> in(byte[] bytes) {
    int lines = 0;
    int dollars = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] != '\n' && (i + 1 == bytes.length || bytes[i + 1] == '\n')) {
        lines++;
        dollars += bytes[i] == '$' ? 1 : 0;
      }
    }
    // One such line among many may be meant: pchar of 36 prints it.
    if (dollars > 0 && 2 * dollars >= lines && bytes[0] != '$') {
      return Optional.of("lines end in $, as if pasted from cat -e");
    }
    boolean wide =
        bytes.length >= 4
            && (bytes[0] == 0) != (bytes[1] == 0)
            && (bytes[0] == 0) == (bytes[2] == 0)
            && (bytes[1] == 0) == (bytes[3] == 0);
    return wide && bytes[1] != '\n'
        ? Optional.of("it looks like UTF-16 without a byte-order mark; save it as UTF-8")
        : Optional.empty();
  }
}
