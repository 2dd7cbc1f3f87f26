package monty.grader.execution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import monty.grader.text.Keyword;
import monty.grader.text.MachineFault;
import monty.grader.text.RealPath;
import monty.grader.text.TemporaryFolder;

/** Runs the supervisor on this machine, with or without confinement. */
public final class LocalSandbox implements Sandbox {
  /** Whoever may write to a folder above a path can replace it, unless that folder is sticky. */
  private static final String IS_HIDDEN =
      """
      [ -r "$1" ] || [ -e "$1/." ] && exit 1
      while [ -n "$1" ]; do
        set -- "${1%/*}"
        [ -w "$1/" ] && ! [ -k "$1/" ] && exit 1
      done
      exit 0
      """;

  /** The supervisor's own words. */
  private enum Mode implements Keyword {
    CONFINED,
    NOBODY,
    OPEN
  }

  private final Mode mode;
  private final List<String> readable;
  private final Path supervisor = NativeHelpers.locate(NativeHelpers.SUPERVISOR);

  private LocalSandbox(Mode mode, List<String> readable) {
    this.mode = mode;
    this.readable = readable;
  }

  /** Confines programs, and keeps these paths from them even if they lie in a system folder. */
  public static LocalSandbox confined(List<Path> privatePaths) {
    List<Path> excluded = new ArrayList<>(privatePaths);
    excluded.add(TemporaryFolder.path());
    return new LocalSandbox(Mode.CONFINED, SystemPaths.readable(excluded));
  }

  public static LocalSandbox limitsOnly() {
    return new LocalSandbox(Mode.OPEN, List.of());
  }

  /**
   * Returns a sandbox whose programs can neither read nor replace these paths. Without Landlock,
   * they must run as another user, and the paths' permissions must shut that user out.
   *
   * @throws MachineFault if there can be none
   */
  public LocalSandbox hiding(List<Path> paths) {
    if (handshake().confinesFiles()) {
      return this;
    }
    LocalSandbox asNobody = new LocalSandbox(Mode.NOBODY, readable);
    try (Supervisor trial = asNobody.start()) {
      for (Path path : paths) {
        List<String> test = List.of("/bin/sh", "-c", IS_HIDDEN, "sh", RealPath.of(path).toString());
        if (!trial.run(Request.of(test, Map.of(), Limits.BUILD)).succeeded()) {
          throw new MachineFault(
              "every user can read or replace " + path + "; chmod go-rwx closes a folder");
        }
      }
    }
    return asNobody;
  }

  private Handshake handshake() {
    try (Supervisor trial = start()) {
      return trial.handshake();
    }
  }

  @Override
  public Supervisor start() {
    ProcessBuilder builder =
        new ProcessBuilder(
            supervisor.toString(), TemporaryFolder.path().toString(), mode.keyword());
    builder.command().addAll(readable);
    builder.environment().clear();
    builder.redirectError(ProcessBuilder.Redirect.DISCARD);
    try {
      Process process = builder.start();
      return new Supervisor(
          process.getInputStream(),
          process.getOutputStream(),
          handshake -> stop(process, handshake));
    } catch (IOException e) {
      boolean noexec = Files.exists(supervisor) && !Files.isExecutable(supervisor);
      String advice = "; its folder may be mounted noexec: set XDG_CACHE_HOME to one that is not";
      throw new MachineFault(
          "cannot start the supervisor: " + e.getMessage() + (noexec ? advice : ""), e);
    }
  }

  private static void stop(Process process, Handshake handshake) {
    // This sends SIGTERM and closes the pipes; on either the supervisor cleans up and exits.
    process.destroy();
    try {
      process.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (!handshake.folder().isEmpty()) {
      OrphanCleanup.clear(TemporaryFolder.path().resolve(handshake.folder()));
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
    Handshake handshake = handshake();
    if (mode != Mode.OPEN && !handshake.confinesFiles()) {
      gaps.add("access to files (needs Linux 5.13, with Landlock enabled at boot)");
    }
    if (mode != Mode.OPEN && !handshake.hasSeccompListener()) {
      String cause =
          handshake.listenerIsTaken()
              ? "the grader has inherited another program's seccomp listener, as under WSL2 with mirrored networking"
              : "needs seccomp, Linux 5.7";
      String network = handshake.filtersSystemCalls() ? "" : "the network, ";
      gaps.add(network + "signals and the number of processes (" + cause + ")");
    }
    return gaps;
  }

  @Override
  public boolean seesHostFiles() {
    return mode == Mode.OPEN;
  }

  @Override
  public boolean startsQuickly() {
    return true;
  }

  @Override
  public String toString() {
    return switch (mode) {
      case CONFINED -> "local";
      case NOBODY -> "local, without Landlock, as the user nobody";
      case OPEN -> "none";
    };
  }
}
