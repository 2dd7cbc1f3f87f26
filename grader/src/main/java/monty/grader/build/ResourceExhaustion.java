package monty.grader.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.text.MachineFault;
import monty.grader.text.TemporaryFolder;

/** Tells a build that failed for want of disk or processes from one that the student broke. */
final class ResourceExhaustion {
  private static final Pattern SIGN =
      Pattern.compile(
          "No space left on device|Disk quota exceeded|Resource temporarily unavailable|Cannot fork|File size limit exceeded|File too large");
  private static final Pattern FILE_LIMIT = Pattern.compile("Max file size +\\S+ +([0-9]{1,18})");

  private ResourceExhaustion() {}

  /**
   * Looks at a command's outcome.
   *
   * @throws MachineFault if the machine fell short, and neither our limits nor the files explain it
   */
  static void ruleOut(Outcome outcome, Map<String, byte[]> files) {
    boolean byOwnLimits = outcome.ending() != Ending.EXITED || outcome.denied().contains("so many");
    for (MatchResult found :
        outcome.succeeded() || byOwnLimits
            ? List.<MatchResult>of()
            : SIGN.matcher(BuildTools.log(outcome)).results().toList()) {
      String sign = found.group().replace("Cannot fork", "Resource temporarily unavailable");
      boolean quoted =
          files.values().stream()
              .anyMatch(file -> new String(file, ISO_8859_1).contains(found.group()));
      if (!quoted && (!sign.startsWith("File") || isFileLimitLow())) {
        throw new MachineFault(
            "the build failed through the machine: "
                + sign
                + (sign.matches("No space.*|Disk.*") ? TemporaryFolder.advice() : ""));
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
