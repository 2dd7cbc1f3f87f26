package monty.grader.build;

import java.util.List;
import java.util.regex.Pattern;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.result.Build;
import monty.grader.text.Visible;
import monty.grader.text.Words;

/** Keeps the useful part of what a build command printed. */
public final class BuildLog {
  private static final int MAX_LINE_LENGTH = 300;
  private static final Pattern ERROR =
      Pattern.compile("\\berror: |undefined reference|multiple definition");

  private BuildLog() {}

  static Build.Attempt attempt(
      String rung, String command, Outcome outcome, boolean built, String product) {
    List<String> lines = BuildTools.log(outcome).lines().toList();
    int errors = (int) lines.stream().filter(BuildLog::isError).count();
    StringBuilder kept = new StringBuilder();
    List<String> first =
        CompilerMessages.firstOfEachFile(
            lines.stream()
                .map(line -> line.substring(0, Math.min(line.length(), MAX_LINE_LENGTH)))
                .toList());
    first.forEach(line -> kept.append(line).append('\n'));
    if (lines.size() > first.size()) {
      kept.append("... and " + Words.count(lines.size() - first.size(), "more line") + "\n");
    }
    if (outcome.succeeded() && !built) {
      kept.append("The command made no file named " + product + ".\n");
    } else if (!outcome.succeeded() && built) {
      kept.append("A step failed, but the program was made all the same.\n");
    } else if (outcome.ending() != Ending.EXITED) {
      kept.append("The command " + outcome.ending().describe(Limits.BUILD) + ".\n");
    }
    if (!built && !outcome.denied().isEmpty()) {
      kept.append("The sandbox denied " + outcome.denied() + ".\n");
    }
    return new Build.Attempt(rung, command, built, Visible.lines(kept.toString()), errors);
  }

  /** Says in one line why a tool failed. */
  public static String firstError(Outcome outcome) {
    List<String> lines = BuildTools.log(outcome).lines().toList();
    return lines.stream()
            .filter(BuildLog::isError)
            .findFirst()
            .or(() -> lines.stream().findFirst())
            .orElse("it failed without a word")
        + (outcome.denied().isEmpty() ? "" : " (the sandbox denied " + outcome.denied() + ")");
  }

  static boolean isError(String line) {
    return ERROR.matcher(line).find() && !line.startsWith("collect2");
  }
}
