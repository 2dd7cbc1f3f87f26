package monty.grader.execution;

import com.github.dockerjava.api.async.ResultCallback;
import com.github.dockerjava.api.command.CreateContainerCmd;
import com.github.dockerjava.api.model.Capability;
import com.github.dockerjava.api.model.Frame;
import com.github.dockerjava.api.model.LogConfig;
import com.github.dockerjava.api.model.StreamType;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import monty.grader.text.MachineFault;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.images.builder.Transferable;

/**
 * A container whose one process is the supervisor, spoken to through stdin and stdout. The engine
 * closes that stdin when the grader goes away, the supervisor then exits, and the engine removes
 * the container: none is left behind even if the grader is killed.
 */
final class SupervisorContainer {
  private static final String FOLDER = "/monty/";
  private static final long MAX_PROCESSES = 512;

  /** Not /tmp: a tmpfs takes the mode of a folder that the image already has. */
  private static final String SCRATCH = "/monty-scratch";

  private static final List<String> READABLE =
      List.of("/bin", "/lib", "/lib64", "/usr", "/opt", "/etc", "/dev/zero", "/dev/urandom");

  private final String image;
  private final GenericContainer<?> container;

  /** With no binary for the image's platform, the image's own compiler makes one. */
  SupervisorContainer(String image, Optional<byte[]> binary) {
    this.image = image;
    container = new GenericContainer<>(image);
    List<String> command = new ArrayList<>();
    if (binary.isPresent()) {
      container.withCopyToContainer(Transferable.of(binary.get(), 0555), FOLDER + "supervisor");
      command.add(FOLDER + "supervisor");
    } else {
      NativeHelpers.sources()
          .forEach(
              (name, text) -> container.withCopyToContainer(Transferable.of(text), FOLDER + name));
      String script =
          String.format(
              "MONTY_HELPERS=supervisor TMPDIR=%2$s sh %1$sbuild.sh %2$s && exec %2$s/supervisor \"$@\"",
              FOLDER, SCRATCH);
      command.addAll(List.of("/bin/sh", "-c", script, "sh"));
    }
    command.addAll(List.of(SCRATCH, "confined"));
    command.addAll(READABLE);
    container
        .withNetworkMode("none")
        .withCreateContainerCmdModifier(create -> configure(create, command));
  }

  private static void configure(CreateContainerCmd create, List<String> command) {
    create.withEntrypoint(command).withCmd(List.of()).withUser("65534:65534");
    create.withAttachStdin(true).withStdinOpen(true).withStdInOnce(true);
    Objects.requireNonNull(create.getHostConfig())
        .withAutoRemove(true)
        .withCapDrop(Capability.ALL)
        // The engine's filter would keep address randomisation on. Ours is stricter, and required.
        .withSecurityOpts(List.of("no-new-privileges", "seccomp=unconfined"))
        .withTmpFs(Map.of(SCRATCH, "rw,exec,nosuid,nodev,size=512m,nr_inodes=50000,mode=1777"))
        // With the count of inodes, this limits a kernel too old for a seccomp listener.
        .withPidsLimit(MAX_PROCESSES)
        .withLogConfig(new LogConfig(LogConfig.LoggingType.NONE));
  }

  Supervisor attach() {
    Pipe requests;
    Pipe answers;
    Closeable connection;
    try {
      container.start();
      requests = Pipe.open();
      answers = Pipe.open();
      connection =
          container
              .getDockerClient()
              .attachContainerCmd(container.getContainerId())
              .withStdIn(Channels.newInputStream(requests.source()))
              .withStdOut(true)
              .withFollowStream(true)
              .exec(new Relay(Channels.newOutputStream(answers.sink()), requests.sink()));
    } catch (IOException | RuntimeException e) {
      container.stop();
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new MachineFault("cannot start a container of " + image + ": " + cause.getMessage(), e);
    }
    return new Supervisor(
        Channels.newInputStream(answers.source()),
        Channels.newOutputStream(requests.sink()),
        handshake -> {
          closeAll(requests.sink(), answers.source(), connection);
          container.stop();
        });
  }

  private static void closeAll(Closeable... resources) {
    for (Closeable resource : resources) {
      try {
        resource.close();
      } catch (IOException e) {
        // The container is being removed, which ends its streams in any case.
      }
    }
  }

  /** Passes the container's stdout on, and closes both directions when it ends. */
  private static final class Relay extends ResultCallback.Adapter<Frame> {
    private final OutputStream answers;
    private final Closeable requests;

    Relay(OutputStream answers, Closeable requests) {
      this.answers = answers;
      this.requests = requests;
    }

    @Override
    public void onNext(Frame frame) {
      try {
        if (frame.getStreamType() == StreamType.STDOUT) {
          answers.write(frame.getPayload());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() throws IOException {
      closeAll(answers, requests);
      super.close();
    }
  }
}
