package monty.grader.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The errors by which a machine runs short. Java and compilers pass them on only as the C library's
 * messages, so this is the one place that reads those.
 */
public enum SystemError {
  NO_SPACE("No space left on device|Disk quota exceeded"),
  NO_PROCESSES("Resource temporarily unavailable|Cannot fork|unable to create native thread"),
  FILE_TOO_LARGE("File size limit exceeded|File too large");

  private final Pattern messages;

  SystemError(String messages) {
    this.messages = Pattern.compile(messages);
  }

  /** Returns the messages of this error that a text holds. */
  public List<String> messagesIn(String text) {
    return messages.matcher(text).results().map(MatchResult::group).distinct().toList();
  }

  /** Returns what to do about the shell's limits, which the system's messages do not name. */
  static String adviceFor(String text) {
    if (!NO_PROCESSES.messagesIn(text).isEmpty()) {
      return "; the limit on processes is too low: raise ulimit -u, or lower --jobs";
    }
    return FILE_TOO_LARGE.messagesIn(text).isEmpty()
        ? ""
        : "; the limit on a file's size is too low: raise ulimit -f";
  }
}
