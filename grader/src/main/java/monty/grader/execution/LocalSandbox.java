package monty.grader.execution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import monty.grader.text.MachineFault;
import monty.grader.text.TemporaryFolder;

/** Runs the supervisor on this machine, with or without confinement. */
public final class LocalSandbox implements Sandbox {
  private final boolean confined;
  private final List<String> supervisorCommand = new ArrayList<>();

  private LocalSandbox(boolean confined, List<String> readable) {
    this.confined = confined;
    supervisorCommand.add(NativeHelpers.locate(NativeHelpers.SUPERVISOR).toString());
    supervisorCommand.add(TemporaryFolder.path().toString());
    supervisorCommand.add(confined ? "confined" : "open");
    supervisorCommand.addAll(readable);
  }

  /** Confines programs, and keeps these paths from them even if they lie in a system folder. */
  public static LocalSandbox confined(List<Path> privatePaths) {
    List<Path> excluded = new ArrayList<>(privatePaths);
    excluded.add(TemporaryFolder.path());
    return new LocalSandbox(true, SystemPaths.readable(excluded));
  }

  public static LocalSandbox limitsOnly() {
    return new LocalSandbox(false, List.of());
  }

  @Override
  public Supervisor start() {
    ProcessBuilder builder = new ProcessBuilder(supervisorCommand);
    builder.environment().clear();
    builder.redirectError(ProcessBuilder.Redirect.DISCARD);
    try {
      Process process = builder.start();
      return new Supervisor(
          process.getInputStream(), process.getOutputStream(), greeting -> stop(process, greeting));
    } catch (IOException e) {
      throw new MachineFault(
          "cannot start the supervisor: "
              + e.getMessage()
              + (String.valueOf(e.getMessage()).contains("Permission denied")
                  ? "; its folder may be mounted noexec: set XDG_CACHE_HOME to one that is not"
                  : ""),
          e);
    }
  }

  private static void stop(Process process, Greeting greeting) {
    // This sends SIGTERM and closes the pipes; on either the supervisor cleans up and exits.
    process.destroy();
    try {
      process.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (!greeting.folder().isEmpty()) {
      Remains.clear(TemporaryFolder.path().resolve(greeting.folder()));
    }
  }

  @Override
  public Optional<List<String>> command(String name) {
    return name.contains("/")
        ? Optional.of(List.of(name))
        : SystemPaths.onPath(name).map(path -> List.of(path.toString()));
  }

  @Override
  public Optional<byte[]> helper(String name) {
    try {
      return Optional.of(Files.readAllBytes(NativeHelpers.locate(name)));
    } catch (IOException | MachineFault e) {
      return Optional.empty();
    }
  }

  @Override
  public String machine() {
    return NativeHelpers.machine(System.getProperty("os.arch"));
  }

  @Override
  public List<String> gaps() {
    List<String> gaps = new ArrayList<>();
    try (Supervisor supervisor = start()) {
      Greeting greeting = supervisor.greeting();
      if (confined && !greeting.confinesFiles()) {
        gaps.add("access to files (needs Linux 5.13, with Landlock enabled at boot)");
      }
      if (confined && !greeting.hasReferee()) {
        String cause =
            greeting.listenerIsTaken()
                ? "the grader has inherited another program's seccomp listener, as under WSL2 with mirrored networking"
                : "needs seccomp, Linux 5.7";
        gaps.add(
            (greeting.filtersSystemCalls() ? "" : "the network, ")
                + "signals and the number of processes ("
                + cause
                + ")");
      }
    }
    return gaps;
  }

  @Override
  public boolean seesHostFiles() {
    return !confined;
  }

  @Override
  public int lanes(int jobs) {
    return jobs;
  }

  @Override
  public String toString() {
    return confined ? "local" : "none";
  }
}
