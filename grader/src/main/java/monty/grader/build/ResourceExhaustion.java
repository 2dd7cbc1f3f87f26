package monty.grader.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.text.MachineFault;
import monty.grader.text.SystemError;
import monty.grader.text.TemporaryFolder;

/** Tells a build that failed for want of disk or processes from one that the student broke. */
final class ResourceExhaustion {
  private static final Pattern FILE_LIMIT = Pattern.compile("Max file size +\\S+ +([0-9]{1,18})");

  private ResourceExhaustion() {}

  /**
   * Looks at a command's outcome.
   *
   * @throws MachineFault if the machine fell short, and neither our limits nor the files explain it
   */
  static void ruleOut(Outcome outcome, Map<String, byte[]> files) {
    if (outcome.succeeded()
        || outcome.ending() != Ending.EXITED
        || outcome.denials().overACount()) {
      return;
    }
    String log = BuildTools.log(outcome);
    for (SystemError error : SystemError.values()) {
      for (String message : error.messagesIn(log)) {
        boolean quoted =
            files.values().stream()
                .anyMatch(file -> new String(file, ISO_8859_1).contains(message));
        if (!quoted && (error != SystemError.FILE_TOO_LARGE || isFileLimitLow())) {
          throw new MachineFault(
              "the build failed through the machine: "
                  + message
                  + (error == SystemError.NO_SPACE ? TemporaryFolder.advice() : ""));
        }
      }
    }
  }

  private static boolean isFileLimitLow() {
    try {
      Matcher limit = FILE_LIMIT.matcher(Files.readString(Path.of("/proc/self/limits")));
      return limit.find() && Long.parseLong(limit.group(1)) < Limits.BUILD.diskBytes();
    } catch (IOException e) {
      return true;
    }
  }
}
