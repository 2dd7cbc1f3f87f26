package monty.grader.check;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import monty.Monty;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.suite.Case;
import monty.grader.text.MachineFault;

/** The reference interpreter, run in this process. */
public record Reference() implements Program {

  @Override
  public List<AuditedRun> run(List<Case> cases, Limits limits) {
    return cases.stream().map(each -> AuditedRun.of(run(each, limits))).toList();
  }

  /** Runs without a time limit: the limits on a script's size and on output already bound it. */
  public static Outcome answer(Case testCase, Limits limits) {
    return run(testCase, limits.withTime(Integer.MAX_VALUE, Integer.MAX_VALUE));
  }

  private static Outcome run(Case testCase, Limits limits) {
    Clock clock = new Clock(limits.cpuMillis());
    Capture stdout = new Capture(limits.outputBytes(), clock);
    Capture stderr = new Capture(limits.outputBytes(), clock);
    Ending ending = Ending.EXITED;
    int code = 0;
    try {
      code = Monty.run(testCase.arguments(), name -> open(testCase, name, clock), stdout, stderr);
    } catch (LimitReached e) {
      ending = e.ending;
    } catch (IOException e) {
      throw new MachineFault("the reference was interrupted", e);
    }
    return Outcome.of(ending, code, clock.millis(), stdout.toByteArray(), stderr.toByteArray());
  }

  private static InputStream open(Case testCase, String name, Clock clock) throws IOException {
    return new FilterInputStream(testCase.open(name)) {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        clock.check();
        return super.read(target, offset, length);
      }
    };
  }

  private static final class LimitReached extends RuntimeException {
    private final Ending ending;

    LimitReached(Ending ending) {
      super(null, null, false, false);
      this.ending = ending;
    }
  }

  private static final class Capture extends ByteArrayOutputStream {
    private final int limit;
    private final Clock clock;

    Capture(int limit, Clock clock) {
      this.limit = limit;
      this.clock = clock;
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
      int room = limit - size();
      super.write(bytes, offset, Math.min(length, room));
      if (length > room) {
        throw new LimitReached(Ending.OUTPUT_LIMIT);
      }
      clock.check();
    }
  }

  /** The JVM's CPU clock is slow to load, so it starts only for a run that has lasted a while. */
  private static final class Clock {
    private static final int GRACE_MILLIS = 100;

    private final long start = System.nanoTime();
    private final int limitMillis;
    private long cpuStart = -1;

    Clock(int limitMillis) {
      this.limitMillis = limitMillis;
    }

    int millis() {
      return (int) ((System.nanoTime() - start) / 1_000_000);
    }

    void check() {
      if (millis() > Math.min(limitMillis, GRACE_MILLIS)) {
        long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        cpuStart = cpuStart < 0 ? cpu : cpuStart;
        if ((cpu - cpuStart) / 1_000_000 > limitMillis) {
          throw new LimitReached(Ending.CPU_LIMIT);
        }
      }
    }
  }
}
