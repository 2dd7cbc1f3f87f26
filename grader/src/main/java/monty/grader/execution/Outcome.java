package monty.grader.execution;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Arrays;
import java.util.Map;

/**
 * What a run did.
 *
 * @param code the exit code or the signal's number, as the ending says
 * @param channel what it wrote to descriptor {@link #CHANNEL}
 * @param product the file asked for; empty if there was none
 * @param elfFiles the programs and object files in its folder, by path, if they were asked for
 */
@RecordBuilder
public record Outcome(
    Ending ending,
    int code,
    int cpuMillis,
    byte[] stdout,
    byte[] stderr,
    byte[] channel,
    byte[] product,
    Map<String, byte[]> elfFiles,
    Denials denials)
    implements OutcomeBuilder.With {

  /**
   * What the sandbox refused a run.
   *
   * @param first in words, such as "reading /etc/passwd"; or empty
   * @param overACount whether it wanted more processes or files than its limits allow
   */
  public record Denials(String first, boolean overACount) {}

  public static final int CHANNEL = 63;

  /** The numbers that Linux and the BSDs share; SIGBUS and SIGSYS are not among them. */
  private static final Map<Integer, String> SIGNALS =
      Map.ofEntries(
          Map.entry(1, "SIGHUP"),
          Map.entry(2, "SIGINT"),
          Map.entry(3, "SIGQUIT"),
          Map.entry(4, "SIGILL"),
          Map.entry(5, "SIGTRAP"),
          Map.entry(6, "SIGABRT"),
          Map.entry(8, "SIGFPE"),
          Map.entry(9, "SIGKILL"),
          Map.entry(11, "SIGSEGV"),
          Map.entry(13, "SIGPIPE"),
          Map.entry(14, "SIGALRM"),
          Map.entry(15, "SIGTERM"));

  /** Describes work done in this process. */
  public static Outcome of(Ending ending, int code, int millis, byte[] stdout, byte[] stderr) {
    byte[] none = {};
    return new Outcome(
        ending, code, millis, stdout, stderr, none, none, Map.of(), new Denials("", false));
  }

  public String denied() {
    return denials.first();
  }

  public boolean timedOut() {
    return ending == Ending.CPU_LIMIT || ending == Ending.WAIT_LIMIT;
  }

  public boolean hitALimit() {
    return ending != Ending.EXITED && ending != Ending.SIGNALED;
  }

  /** Whether it did the same. How far a run got before a limit stopped it does not count. */
  public boolean repeats(Outcome other) {
    return ending == other.ending
        && (hitALimit()
            || (code == other.code
                && Arrays.equals(stdout, other.stdout)
                && Arrays.equals(stderr, other.stderr)));
  }

  public boolean succeeded() {
    return ending == Ending.EXITED && code == 0;
  }

  public String signalName() {
    boolean linux = NativeHelpers.PLATFORM.startsWith("Linux");
    if (code == (linux ? 7 : 10)) {
      return "SIGBUS";
    }
    return code == (linux ? 31 : 12) ? "SIGSYS" : SIGNALS.getOrDefault(code, "signal " + code);
  }
}
