package monty.grader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import monty.grader.cli.InProcess;

/** A temporary folder in which tests give the commands that a user would. */
final class Workspace {
  static final Path ROOT =
      Path.of(System.getProperty("project.root", "..")).toAbsolutePath().normalize();
  static final Path GRADER = ROOT.resolve("bin/grader");
  static final Path MONTY = ROOT.resolve("bin/monty");
  static final Path SUITE = ROOT.resolve("testcases");
  static final Path RESOURCES = ROOT.resolve("grader/src/test/resources");

  /** A filter that keeps about a fifth of the shipped suite, across all opcodes. */
  static final String FEW_CASES =
      "{empty,two-values,twice,every-pair,by-zero,03-swap/then-*,14-rotr/after-swap,command-line,"
          + "01-pint/one-value,unknown-instruction,long-line-counts-once,first-in-first-out,allocation}";

  final Path folder;
  final Map<String, String> environment = new HashMap<>();

  record Result(int exitCode, String stdout, String stderr) {
    Result exits(int expected) {
      assertThat(exitCode).as("exit code, after:%n%s%n%s", stdout, stderr).isEqualTo(expected);
      assertThat(stderr).doesNotContain("\tat ");
      return this;
    }
  }

  Workspace(Path folder) {
    this.folder = folder;
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(path(name).getParent());
    return Files.write(path(name), bytes);
  }

  String read(String name) throws IOException {
    return Files.readString(path(name));
  }

  void addCase(String id, String script, String stdout) throws IOException {
    write("suite/" + id + ".m", script);
    write("suite/" + id + ".stdout", stdout);
  }

  /** Every command of a ladder is tried before a class is graded, and most tests need only one. */
  void useOneBuildCommand() throws IOException {
    write("suite/suite.yml", "build: {ladder: {official: gcc *.c -o monty}}\n");
  }

  Path compile(String name, String source, String... flags) throws Exception {
    write(name + ".c", source);
    run(Stream.concat(Stream.of("gcc", name + ".c", "-o", name), Stream.of(flags)).toArray())
        .exits(0);
    return path(name);
  }

  /**
   * Runs the grader in this JVM, unless the test has set a variable that only a launcher would get.
   */
  Result grader(Object... arguments) throws Exception {
    if (!environment.isEmpty()) {
      return launch(arguments);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = InProcess.run(folder, Stream.of(arguments).map(String::valueOf).toList(), out, err);
    return new Result(
        code,
        out.toString(UTF_8).replace(folder + "/", ""),
        err.toString(UTF_8).replace(folder + "/", ""));
  }

  Result launch(Object... arguments) throws Exception {
    return run(Stream.concat(Stream.of(GRADER), Stream.of(arguments)).toArray());
  }

  Result shell(String script) throws Exception {
    return run("bash", "-c", script, "bash", MONTY, GRADER);
  }

  Result run(Object... command) throws Exception {
    Process process = start(command);
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Result(process.exitValue(), text(".stdout"), text(".stderr"));
  }

  Process start(Object... command) throws IOException {
    // A launcher that lacks its jar builds it, and so deletes the classes that the tests are using.
    if (Boolean.getBoolean("project.unpackaged")) {
      assertThat(command).as("only an IT may start a launcher").doesNotContain(GRADER, MONTY);
    }
    var builder = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // The README puts the launchers on the PATH, and they then print commands without their folder.
    String path =
        Stream.of(System.getenv("PATH").split(":"))
            .filter(each -> !Path.of(each).equals(GRADER.getParent()))
            .collect(Collectors.joining(":"));
    builder.environment().put("PATH", path);
    builder.environment().putAll(environment);
    builder.directory(folder.toFile());
    return builder
        .redirectOutput(path(".stdout").toFile())
        .redirectError(path(".stderr").toFile())
        .start();
  }

  Report report() throws IOException {
    return new Report(path("reports"));
  }

  /** Unpacks the package where any user can read it, and returns its top folder. */
  Path unpack() throws Exception {
    String name = "monty-" + System.getProperty("project.version");
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    run("tar", "-xzf", ROOT.resolve("target/" + name + ".tar.gz")).exits(0);
    return path(name);
  }

  /** Returns the words that make a command run as someone other than root. */
  static List<Object> asOrdinaryUser(Object... command) {
    return Tools.isRoot() ? asUser(65534, command) : List.of(command);
  }

  static List<Object> asUser(int id, Object... command) {
    Tools.require(Tools.isRoot(), "changing user needs root");
    List<Object> words =
        new ArrayList<>(
            List.of(Tools.require("setpriv"), "--reuid=" + id, "--regid=" + id, "--clear-groups"));
    words.addAll(List.of(command));
    return words;
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    for (int tries = 1; !condition.call(); tries++) {
      assertThat(tries).as("tries until %s", what).isLessThan(2400);
      Thread.sleep(25);
    }
  }

  private String text(String name) throws IOException {
    return new String(Files.readAllBytes(path(name)), UTF_8);
  }
}
