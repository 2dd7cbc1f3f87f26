package monty.grader.execution;

import java.math.BigDecimal;

/** How a run ended. In the order of request.h. */
public enum Ending {
  EXITED,
  SIGNALED,
  /** The system refused to run the file; stderr holds its reason. */
  NOT_STARTED,
  CPU_LIMIT,
  WAIT_LIMIT,
  MEMORY_LIMIT,
  PROCESS_LIMIT,
  OUTPUT_LIMIT,
  DISK_LIMIT;

  /** Says which limit was hit, as the rest of a sentence about the program. */
  public String describe(Limits limits) {
    return switch (this) {
      case EXITED -> "ended";
      case SIGNALED -> "crashed";
      case NOT_STARTED -> "could not be started";
      case CPU_LIMIT -> "used more than " + seconds(limits.cpuMillis()) + " s of CPU time";
      case WAIT_LIMIT -> "slept or waited for more than " + seconds(limits.waitMillis()) + " s";
      case MEMORY_LIMIT -> "used more than " + limits.memoryKb() / 1024 + " MB of memory";
      case PROCESS_LIMIT -> "started more than " + limits.processes() + " processes";
      case OUTPUT_LIMIT -> "printed more than " + limits.outputBytes() / 1024 + " KB";
      case DISK_LIMIT -> "wrote more than " + (limits.diskBytes() >> 20) + " MB of files";
    };
  }

  private static String seconds(int millis) {
    return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString();
  }
}
