package monty.grader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import monty.grader.check.AuditedRun;
import monty.grader.check.Program;
import monty.grader.execution.Ending;
import monty.grader.execution.Limits;
import monty.grader.execution.Outcome;
import monty.grader.suite.Case;

/** One of the tests' own C programs, run by {@code persistent.c}. It is for one thread. */
final class PersistentProgram implements Program, AutoCloseable {
  private static final int KILLED = 128;
  private static final int SIGXFSZ = 25;
  private static final int SIGPROF = 27;

  private final Workspace work;
  private final Path binary;
  private Process process;

  PersistentProgram(Workspace work, Path driver, String source, List<String> flags)
      throws Exception {
    this.work = work;
    Stream<String> linking =
        Stream.of(driver.toString(), "-Wl,--wrap=main,--wrap=exit,--wrap=free");
    binary =
        work.compile(
            "persistent", source, Stream.concat(flags.stream(), linking).toArray(String[]::new));
  }

  /** Compiles {@code persistent.c}, once for all the programs that are linked with it. */
  static Path driver(Workspace work) throws Exception {
    return work.compile(
        "driver", Files.readString(Workspace.RESOURCES.resolve("persistent.c")), "-c");
  }

  @Override
  public List<AuditedRun> run(List<Case> cases, Limits limits) {
    return cases.stream().map(each -> AuditedRun.of(run(each, limits))).toList();
  }

  Outcome run(Case testCase, Limits limits) {
    try {
      for (var file : testCase.files().entrySet()) {
        Files.write(work.path(file.getKey()), file.getValue());
      }
      int status =
          ask(
              Stream.concat(
                      Stream.of("" + limits.cpuMillis(), "" + limits.outputBytes()),
                      testCase.arguments().stream())
                  .toList());
      for (String name : testCase.files().keySet()) {
        Files.delete(work.path(name));
      }
      int signal = status < 0 ? process.onExit().join().exitValue() - KILLED : 0;
      Ending ending =
          switch (signal) {
            case 0 -> Ending.EXITED;
            case SIGXFSZ -> Ending.OUTPUT_LIMIT;
            case SIGPROF -> Ending.CPU_LIMIT;
            default -> Ending.SIGNALED;
          };
      return Outcome.of(
          ending,
          Math.max(status, signal),
          0,
          Files.readAllBytes(work.path(".out")),
          Files.readAllBytes(work.path(".err")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the exit code, or -1 if the process has ended. */
  private int ask(List<String> request) throws IOException {
    if (process == null || !process.isAlive()) {
      process = new ProcessBuilder(binary.toString()).directory(work.folder.toFile()).start();
    }
    process.getOutputStream().write((String.join("\t", request) + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
    return process.getInputStream().read();
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
  }
}
