package monty.grader.suite;

import java.util.Arrays;
import java.util.List;

/**
 * What a correct program does in a case.
 *
 * @param asSaved what else is right, if files were read loosely: their very bytes
 */
public record Expected(byte[] stdout, byte[] stderr, int exitCode, List<Expected> asSaved) {
  public Expected(byte[] stdout, byte[] stderr, int exitCode) {
    this(stdout, stderr, exitCode, List.of());
  }

  public boolean matches(byte[] actualStdout, byte[] actualStderr, int actualExitCode) {
    return (exitCode == actualExitCode
            && Arrays.equals(stdout, actualStdout)
            && Arrays.equals(stderr, actualStderr))
        || asSaved.stream()
            .anyMatch(each -> each.matches(actualStdout, actualStderr, actualExitCode));
  }
}
