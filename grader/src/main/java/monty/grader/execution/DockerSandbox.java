package monty.grader.execution;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.command.PullImageResultCallback;
import com.github.dockerjava.api.exception.NotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import monty.grader.text.MachineFault;
import org.jspecify.annotations.Nullable;
import org.testcontainers.DockerClientFactory;

/** Runs each supervisor in a container of its own. */
public final class DockerSandbox implements Sandbox {
  public static final String DEFAULT_IMAGE = "gcc:12.2.0";

  private static final String LIST_COMMANDS =
      """
      IFS=:
      for folder in $PATH; do
        for file in "$folder"/*; do [ -x "$file" ] && echo "${file##*/}"; done
      done
      """;

  private final String image;
  private final String imageId;
  private final String machine;
  private final boolean samePlatform;

  /** Each of these costs a container, and so is found for all names at once. */
  private @Nullable Set<String> commands;

  private @Nullable Map<String, byte[]> compiledLibraries;

  /**
   * Connects to the engine, and pulls the image if the engine lacks it.
   *
   * @throws MachineFault if there is no engine or no image
   */
  public DockerSandbox(String image) {
    this.image = image;
    DockerClient docker = connect();
    try {
      pullIfMissing(docker, image);
      var details = docker.inspectImageCmd(image).exec();
      imageId = String.valueOf(details.getId());
      String architecture = "arm64".equals(details.getArch()) ? "aarch64" : details.getArch();
      machine = NativeHelpers.machine(String.valueOf(architecture));
      samePlatform = NativeHelpers.PLATFORM.equals("Linux-" + architecture);
    } catch (RuntimeException | InterruptedException e) {
      throw new MachineFault("cannot get the Docker image " + image + ": " + e.getMessage(), e);
    }
  }

  private static DockerClient connect() {
    String host = System.getenv().getOrDefault("DOCKER_HOST", "");
    // Testcontainers would go on to try other engines than the one that the user named.
    if (host.startsWith("unix://") && !Files.exists(Path.of(host.substring("unix://".length())))) {
      throw new MachineFault("no Docker engine at " + host + "; start it, or use --sandbox local");
    }
    try {
      return DockerClientFactory.instance().client();
    } catch (RuntimeException e) {
      throw new MachineFault("no Docker engine answers; start one, or use --sandbox local", e);
    }
  }

  private static void pullIfMissing(DockerClient docker, String image) throws InterruptedException {
    try {
      docker.inspectImageCmd(image).exec();
    } catch (NotFoundException e) {
      // Without a tag, the engine would pull every tag there is.
      String tagged = image.matches(".*[:@][^/]*") ? image : image + ":latest";
      docker.pullImageCmd(tagged).exec(new PullImageResultCallback()).awaitCompletion();
    }
  }

  @Override
  public Supervisor start() {
    Optional<byte[]> binary = shipped(NativeHelpers.SUPERVISOR);
    Supervisor supervisor = new SupervisorContainer(image, binary).attach();
    if (!supervisor.handshake().filtersSystemCalls()) {
      supervisor.close();
      throw new MachineFault("the Docker engine's kernel cannot filter system calls");
    }
    return supervisor;
  }

  @Override
  public Optional<List<String>> command(String name) {
    return name.contains("/") || commands().contains(name)
        ? Optional.of(List.of("/bin/sh", "-c", "exec \"$@\"", "sh", name))
        : Optional.empty();
  }

  private synchronized Set<String> commands() {
    if (commands == null) {
      Outcome listing =
          runOnce(Request.of(List.of("/bin/sh", "-c", LIST_COMMANDS), Map.of(), Limits.BUILD));
      commands = new String(listing.stdout(), UTF_8).lines().collect(Collectors.toSet());
    }
    return commands;
  }

  @Override
  public Optional<byte[]> helper(String name) {
    return shipped(name)
        .or(() -> Optional.ofNullable(compiledLibraries().get(NativeHelpers.BUILT + "/" + name)));
  }

  private Optional<byte[]> shipped(String name) {
    return samePlatform ? NativeHelpers.shipped(NativeHelpers.PLATFORM, name) : Optional.empty();
  }

  private synchronized Map<String, byte[]> compiledLibraries() {
    if (compiledLibraries == null) {
      List<String> command = List.of("/bin/sh", "build.sh", NativeHelpers.BUILT);
      Request build =
          Request.of(command, NativeHelpers.sources(), Limits.BUILD)
              .with("MONTY_HELPERS", "libraries")
              .with(Request.Allowance.RETURN_ELF_FILES);
      compiledLibraries = runOnce(build).elfFiles();
    }
    return compiledLibraries;
  }

  private Outcome runOnce(Request request) {
    try (Supervisor supervisor = start()) {
      return supervisor.run(request);
    }
  }

  @Override
  public String machine() {
    return machine;
  }

  @Override
  public List<String> gaps() {
    return List.of();
  }

  @Override
  public boolean seesHostFiles() {
    return false;
  }

  /** Starting a second container takes longer than running a whole suite in the first. */
  @Override
  public boolean startsQuickly() {
    return false;
  }

  @Override
  public String toString() {
    return "docker " + imageId;
  }
}
