package monty.grader.suite;

import java.util.Arrays;

/** What a correct program does in a case. */
public record Expected(byte[] stdout, byte[] stderr, int exitCode) {
  static int usualExitCode(byte[] stderr) {
    return stderr.length > 0 ? 1 : 0;
  }

  public boolean matches(byte[] actualStdout, byte[] actualStderr, int actualExitCode) {
    return exitCode == actualExitCode
        && Arrays.equals(stdout, actualStdout)
        && Arrays.equals(stderr, actualStderr);
  }
}
