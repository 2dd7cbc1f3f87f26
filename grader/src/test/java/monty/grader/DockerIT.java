package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Docker is used only through the launcher, which keeps Testcontainers from pulling its images. */
class DockerIT extends LauncherTestBase {
  private Object[] inDocker(Object... arguments) {
    return Stream.concat(
            Stream.of(arguments),
            Stream.of("--sandbox", "docker", "--image", Tools.service("MONTY_TEST_IMAGE")))
        .toArray();
  }

  private String containers() throws Exception {
    return new Workspace(Files.createDirectories(work.path("docker")))
        .run(
            Tools.require("docker"),
            "ps",
            "-aq",
            "--filter",
            "ancestor=" + Tools.service("MONTY_TEST_IMAGE"))
        .exits(0)
        .stdout();
  }

  @Test
  void givesTheVerdictsAndScoresOfTheLocalSandbox() throws Exception {
    work.write("class/ada/monty.c", Fixtures.student());
    work.write("class/bob/monty.c", Fixtures.student("mod-by-zero-crashes", "pop-leaks"));
    work.write("class/cy/monty.c", "not C");
    work.launch(inDocker("run", Workspace.SUITE, "--submissions", "class")).exits(1);
    Report docker = work.report();
    work.grader("run", Workspace.SUITE, "--submissions", "class").exits(1);
    for (JsonNode local : work.report().submissions()) {
      JsonNode contained = docker.named(local.get("name").asText());
      assertThat(Report.verdicts(contained)).isEqualTo(Report.verdicts(local));
      assertThat(contained.get("score")).isEqualTo(local.get("score"));
      assertThat(contained.findValuesAsText("at")).isEqualTo(local.findValuesAsText("at"));
    }
    Workspace.await("no container is left", () -> containers().isEmpty());
  }

  @Test
  void anImageOfAnotherPlatformCompilesItsOwnHelpers() throws Exception {
    work.addCase("a", "push 1\npall\n", "1\n");
    work.write("ada/monty.c", Fixtures.student());
    work.environment.put("JAVA_OPTS", "-Dos.arch=other");
    work.launch(inDocker("run", "suite", "--source", "ada")).exits(0);
    assertThat(work.report().only().at("/cases/0/heap/blocks").asInt(-1)).isZero();
  }

  @Test
  void itWorksOnAKernelWithoutLandlockOrASeccompListener() throws Exception {
    // The shell that starts the supervisor in this image first takes those calls away.
    String image = Tools.service("MONTY_TEST_IMAGE");
    work.compile("old-sh", Fixtures.oldKernel(), "-DCOMMAND=\"/bin/real-sh\"");
    work.shell(
            "set -e; id=$(docker create "
                + image
                + " none); docker cp -L /bin/sh $id:/usr/bin/real-sh; docker cp old-sh $id:/usr/bin/sh;"
                + " docker commit $id monty-old-kernel:local; docker rm $id")
        .exits(0);
    work.environment.put("JAVA_OPTS", "-Dos.arch=other");
    work.addCase("socket", "tcp 1\n", "denied\n");
    work.addCase("supervisor", "signal-supervisor\n", "denied\n");
    // Only Landlock would keep a program from this file, so this shows that it is gone.
    work.addCase("no-landlock", "read /proc/version\n", "allowed\n");
    work.write("rogue/main.c", Fixtures.rogue());

    work.launch(
            "run",
            "suite",
            "--source",
            "rogue",
            "--sandbox",
            "docker",
            "--image",
            "monty-old-kernel:local")
        .exits(0);
  }

  @Test
  void aKilledGraderLeavesNoContainer() throws Exception {
    // Other tests run beside this one, so the case has a name that none of theirs has.
    work.addCase("in-a-container", "sleep sleeper\n", "");
    Process grader =
        work.start(
            inDocker(
                Workspace.GRADER,
                "run",
                "suite",
                "--binary",
                work.compile("rogue", Fixtures.rogue()),
                "--timeout",
                100,
                "--heap",
                "off"));
    Workspace.await(
        "the program runs",
        () ->
            ProcessHandle.allProcesses()
                .anyMatch(
                    process ->
                        process
                            .info()
                            .commandLine()
                            .orElse("")
                            .endsWith("tools/monty in-a-container.m")));
    assertThat(containers()).hasLineCount(1);
    grader.destroyForcibly().waitFor();
    Workspace.await("no container is left", () -> containers().isEmpty());
  }

  @Test
  void noImageAndNoEngineAreOurFault() throws Exception {
    Tools.service("MONTY_TEST_IMAGE");
    work.addCase("a", "", "");
    var registry = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    registry.start();
    String image = "127.0.0.1:" + registry.getAddress().getPort() + "/missing:1";
    Object[] run = {
      "run", "suite", "--binary", "/bin/true", "--sandbox", "docker", "--image", image
    };
    try {
      assertThat(work.launch(run).exits(3).stderr())
          .contains("cannot get the Docker image " + image);
    } finally {
      registry.stop(0);
    }
    work.environment.put("DOCKER_HOST", "unix://" + work.path("no.sock"));
    assertThat(work.launch(run).exits(3).stderr()).contains("no Docker engine").hasLineCount(1);
  }
}
