package monty.grader.intake.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import monty.grader.execution.SystemPaths;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;
import monty.grader.text.Words;
import org.apache.commons.io.input.ProxyInputStream;

/** Runs the teacher's git, with their settings and credentials, on one folder and under limits. */
final class Git {
  /** No address may name a helper, which is a program. Nothing may ask, as nobody will answer. */
  private static final Map<String, String> ENVIRONMENT =
      Map.of(
          "GIT_ALLOW_PROTOCOL", "https:http:ssh:git:file",
          "GIT_NO_LAZY_FETCH", "1",
          "GIT_TERMINAL_PROMPT", "0",
          "GIT_ASKPASS", "",
          "GCM_INTERACTIVE", "never",
          "SSH_ASKPASS", "false",
          "SSH_ASKPASS_REQUIRE", "force",
          "GIT_DEFAULT_HASH", "sha1");

  /** These are set if a hook has started the grader, and would lead git to that repository. */
  private static final Pattern OF_ANOTHER_REPOSITORY =
      Pattern.compile("GIT_(.*_DIR.*|WORK_TREE|NAMESPACE|QUARANTINE_PATH)");

  /** Nothing runs afterwards, a pack stays one file, and a large file is never whole in memory. */
  private static final List<String> SETTINGS =
      List.of(
          "core.hooksPath=/dev/null",
          "gc.auto=0",
          "maintenance.auto=false",
          "fetch.unpackLimit=1",
          "core.bigFileThreshold=32m");

  private static final int MAX_OUTPUT_MB = 16;
  private static final int BLOCK_BYTES = 4096;
  private static final int POLL_MILLIS = 20;
  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Git::kill)));
  }

  private final Path folder;
  private final Bounds bounds;

  /**
   * What one repository may take.
   *
   * @param idle how long a command may go on while nothing arrives; in all it gets ten times that
   */
  record Bounds(int megabytes, Duration idle) {
    static final Bounds USUAL = new Bounds(256, Duration.ofSeconds(60));
  }

  Git(Path folder, Bounds bounds) {
    this.folder = folder;
    this.bounds = bounds;
  }

  /** Returns what a command printed. The caller holds the folder's lock. */
  String run(List<String> arguments) throws IOException, Refusal {
    File out = folder.resolve("stdout").toFile();
    File err = folder.resolve("stderr").toFile();
    Process process = command(arguments).redirectOutput(out).redirectError(err).start();
    RUNNING.add(process);
    try {
      watch(process, out, err);
      if (process.exitValue() != 0) {
        String said = complaint(Files.readAllBytes(err.toPath()));
        throw said.contains("attempting to allocate")
            ? tooLarge()
            : new Refusal("git says: " + said);
      }
      return new String(Files.readAllBytes(out.toPath()), UTF_8);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MachineFault("interrupted", e);
    } finally {
      kill(process);
      Files.deleteIfExists(out.toPath());
      Files.deleteIfExists(err.toPath());
    }
  }

  /** Returns a command's output as it comes. The command ends when that is closed. */
  InputStream stream(List<String> arguments) throws IOException {
    Process process = command(arguments).start();
    return new ProxyInputStream(process.getInputStream()) {
      @Override
      protected void afterRead(int count) throws IOException {
        if (count < 0) {
          byte[] errors = process.getErrorStream().readAllBytes();
          if (process.onExit().join().exitValue() != 0) {
            throw new MachineFault("cannot read " + folder + ": " + complaint(errors));
          }
        }
      }
    };
  }

  /** Lists the folder's files, without failing if git removes one meanwhile. */
  List<File> files() {
    return filesIn(folder.toFile()).toList();
  }

  private static Stream<File> filesIn(File file) {
    File[] inside = file.listFiles();
    return inside == null ? Stream.of(file) : Stream.of(inside).flatMap(Git::filesIn);
  }

  private ProcessBuilder command(List<String> arguments) {
    List<String> words = new ArrayList<>();
    // Without a terminal, not even an old ssh can ask for a passphrase.
    SystemPaths.onPath("setsid").ifPresent(setsid -> words.add(setsid.toString()));
    words.addAll(List.of("git", "--git-dir=" + folder));
    SETTINGS.forEach(setting -> words.addAll(List.of("-c", setting)));
    words.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(words).redirectInput(new File("/dev/null"));
    builder.environment().keySet().removeIf(OF_ANOTHER_REPOSITORY.asMatchPredicate());
    builder.environment().putAll(ENVIRONMENT);
    // A few bytes of a pack can stand for gigabytes.
    builder.environment().put("GIT_ALLOC_LIMIT", bounds.megabytes() + "m");
    return builder;
  }

  private void watch(Process process, File out, File err) throws InterruptedException, Refusal {
    long start = System.nanoTime();
    long grew = start;
    long before = 0;
    boolean ended = false;
    while (!ended) {
      ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      long size = files().stream().mapToLong(file -> Math.max(BLOCK_BYTES, file.length())).sum();
      long now = System.nanoTime();
      grew = size == before ? grew : now;
      before = size;
      if (size > (long) bounds.megabytes() << 20) {
        throw tooLarge();
      }
      if (out.length() + err.length() > MAX_OUTPUT_MB << 20) {
        throw new Refusal(
            "the list of its files or commits is over the limit of " + MAX_OUTPUT_MB + " MB");
      }
      long idle = bounds.idle().toNanos();
      if (!ended && (now - grew > idle || now - start > 10 * idle)) {
        throw new Refusal(
            "git had not finished after " + Duration.ofNanos(now - start).toSeconds() + " s");
      }
    }
  }

  private Refusal tooLarge() {
    return new Refusal("it is larger than the limit of " + bounds.megabytes() + " MB");
  }

  private static void kill(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> helpers = process.descendants().toList();
      process.destroyForcibly();
      helpers.forEach(ProcessHandle::destroyForcibly);
    }
    RUNNING.remove(process);
  }

  /** The cause is in the first paragraph. Advice that fits any failure follows it. */
  private static String complaint(byte[] errors) {
    String first = new String(errors, UTF_8).strip().split("\n\n", 2)[0];
    String line = first.replaceAll("(?m)^(fatal|error): ", "").replaceAll("\\.?\\s*\n\\s*", "; ");
    return Words.clipped(Address.withoutPasswords(line).replaceFirst("\\.$", ""), 400);
  }
}
