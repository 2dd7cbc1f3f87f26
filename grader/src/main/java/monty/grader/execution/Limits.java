package monty.grader.execution;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * What one run may use, counting all its processes.
 *
 * @param waitMillis time spent not wanting the CPU, which a busy machine does not add to
 * @param outputBytes for each of stdout and stderr
 * @param processes how many processes and threads it may start
 * @param files how many times it may create a file or a folder
 */
@RecordBuilder
public record Limits(
    int cpuMillis,
    int waitMillis,
    int memoryKb,
    int outputBytes,
    int diskBytes,
    int processes,
    int files)
    implements LimitsBuilder.With {
  private static final int MB = 1 << 20;
  private static final int WAIT_FACTOR = 3;

  public static final Limits BUILD =
      new Limits(60_000, 30_000, 1024 * 1024, 8 * MB, 128 * MB, 4000, 8000);

  /** For a short run of our own, which asks only whether something works. */
  public static final Limits TRIAL = of(2, 256, 64);

  public static Limits of(double timeoutSeconds, int memoryMb, int outputKb) {
    int cpu = (int) Math.ceil(timeoutSeconds * 1000);
    return new Limits(cpu, WAIT_FACTOR * cpu, memoryMb * 1024, outputKb * 1024, 16 * MB, 64, 64);
  }

  public Limits withTime(int cpu, int waiting) {
    return withCpuMillis(cpu).withWaitMillis(waiting);
  }

  public Limits withTimeDividedBy(int divisor) {
    return withTime(Math.max(1, cpuMillis / divisor), Math.max(1, waitMillis / divisor));
  }
}
