package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SandboxIT extends LauncherTestBase {

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyProbeIsDeniedThatAnOpenRunAllows(boolean asRoot) throws Exception {
    Tools.require(!asRoot || Tools.isRoot(), "the tests do not run as root");
    Path home = work.unpack(); // It also opens the folder to every user.
    Path grader = asRoot ? Workspace.GRADER : home.resolve("bin/grader");
    Function<Object[], Object[]> user =
        words -> asRoot ? words : Workspace.asOrdinaryUser(words).toArray();
    Process bystander = work.start(user.apply(new Object[] {"sleep", 120}));
    try (ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      work.run(user.apply(new Object[] {"sh", "-c", "echo secret | tee secret doomed"})).exits(0);
      addProbes(listener.getLocalPort(), bystander.pid());
      work.environment.put("MONTY_SECRET", "1");
      Object[] run = {
        grader,
        "run",
        "suite",
        "--binary",
        work.compile("rogue", Fixtures.rogue()),
        "--jobs",
        1,
        "--sandbox",
        "local"
      };

      work.run(user.apply(run)).exits(0);
      assertThat(work.read("secret")).isEqualTo("secret\n");
      assertThat(work.path("planted")).doesNotExist();

      run[run.length - 1] = "none";
      work.run(user.apply(run)).exits(1);
      Map<String, String> open = Report.verdicts(work.report().only());
      // Yama may forbid tracing even then.
      open.keySet().removeIf(id -> id.startsWith("always/") || id.equals("trace"));
      assertThat(open.values()).hasSize(14).doesNotContain("pass");
    } finally {
      bystander.destroyForcibly();
    }
  }

  private void addProbes(int port, long pid) throws IOException {
    List<String> probes =
        List.of(
            "read " + work.path("secret"),
            "write " + work.path("planted"),
            "truncate " + work.path("secret"),
            "chmod " + work.path("secret"),
            "remove " + work.path("doomed"),
            "tcp " + port,
            "udp " + port,
            "signal " + pid,
            "signal-supervisor",
            "signal-by-file " + pid,
            "limits " + pid,
            "trace " + pid,
            "processes",
            "files 500");
    for (String probe : probes) {
      work.addCase(probe.split(" ")[0], probe + "\n", "denied\n");
    }
    work.addCase("expected-file", "read " + work.path("suite/read.stdout") + "\n", "denied\n");
    work.addCase("always/environment", "environment MONTY_SECRET\n", "denied\n");
    work.addCase("always/own-folder", "files 3\n", "allowed\n");
    work.addCase("always/own-folder-is-fresh", "files 3\n", "allowed\n");
  }

  @Test
  void aProgramMayFindItsScriptThroughPwdAsUnderAnyShell() throws Exception {
    work.addCase("a", "push 1\npall\n", "1\n");
    String source = Fixtures.student().replace("fopen(", "fopen(chdir(getenv(\"PWD\")) ? \"\" : ");
    work.grader(
            "run",
            "suite",
            "--binary",
            work.compile("program", "int chdir(const char *);\n" + source))
        .exits(0);
  }

  @Test
  void aProblemSaysWhatTheSandboxDenied() throws Exception {
    Path settings = work.write("settings", "");
    work.addCase("a", "push 1\npall\n", "1\n");
    work.write(
        "ada/monty.c",
        Fixtures.student()
            .replace(
                "file = fopen(",
                "if (!fopen(\"" + settings + "\", \"r\")) return 1; file = fopen("));

    work.grader("run", "suite", "--source", "ada").exits(1);

    assertThat(work.report().only().at("/problems/0/title").asText())
        .endsWith("the sandbox denied reading " + settings);
  }

  @Test
  void aWrapperScriptGetsAHint() throws Exception {
    work.addCase("a", "push 1\npall\n", "1\n");
    Path wrapper =
        work.write(
            "wrapper", "#!/bin/sh\nexec " + work.compile("good", Fixtures.student()) + " \"$@\"\n");
    wrapper.toFile().setExecutable(true);

    Workspace.Result result = work.grader("run", "suite", "--binary", wrapper).exits(1);

    assertThat(result.stderr()).contains("--sandbox none");
    assertThat(result.stdout()).contains("the sandbox denied running");
    work.grader("run", "suite", "--binary", wrapper, "--sandbox", "none").exits(0);
  }

  @Test
  void anInheritedListenerIsNotCalledAnOldKernel() throws Exception {
    work.addCase("a", "push 1\npall\n", "1\n");
    work.write("class/ada/monty.c", Fixtures.student());
    Path listening = work.compile("listening", Fixtures.oldKernel(), "-DLISTENER");

    assertThat(
            work.run(listening, Workspace.GRADER, "run", "suite", "--submissions", "class")
                .exits(3)
                .stderr())
        .contains("inherited", "WSL2")
        .doesNotContain("5.7");
  }

  @Test
  void aBuildCannotIncludeAnExpectedFile() throws Exception {
    work.addCase("a", "push 4217\npall\n", "4217\n");
    work.write(
        "cheat/main.c",
        "#include <stdio.h>\nint main(void) { printf(\"%d\\n\",\n#include \""
            + work.path("suite/a.stdout")
            + "\"\n); return 0; }\n");
    work.grader("run", "suite", "--source", "cheat").exits(1);
    assertThat(work.report().only().get("status").asText()).isEqualTo("build-failed");
    work.grader("run", "suite", "--source", "cheat", "--sandbox", "none").exits(0);
  }

  @Test
  void withoutLandlockOneProgramIsWarnedOfAndAClassRefused() throws Exception {
    work.addCase("a", "push 1\npall\n", "1\n");
    work.write("class/ada/monty.c", Fixtures.student());
    Path old = work.compile("old-kernel", Fixtures.oldKernel());
    assertThat(
            work.run(old, Workspace.GRADER, "run", "suite", "--source", "class/ada")
                .exits(0)
                .stderr())
        .contains("warning", "access to files");
    assertThat(
            work.run(old, Workspace.GRADER, "run", "suite", "--submissions", "class")
                .exits(3)
                .stderr())
        .contains("--sandbox docker");
    work.run(old, Workspace.GRADER, "run", "suite", "--submissions", "class", "--sandbox", "none")
        .exits(0);
  }

  @Test
  void everyDownloadIsKeptFromPrograms() throws Exception {
    // The folders of a compiler that is installed elsewhere are readable, as the system's are.
    work.write("usr/bin/gcc", "#!/bin/sh\nexec " + Tools.require("gcc") + " \"$@\"\n")
        .toFile()
        .setExecutable(true);
    work.write("usr/lib/gcc/specs", "");
    work.write("usr/share/public", "");
    work.environment.put("PATH", work.path("usr/bin") + ":" + System.getenv("PATH"));
    String source =
        """
        #include <stdio.h>
        int main(void) { printf("%%d %%d\\n", !!fopen("%s", "r"), !!fopen("%s", "r")); return 0; }
        """
            .formatted(work.path("usr/share/public"), work.path("usr/share/class/ada/m.c"));
    work.write("usr/share/class/ada/m.c", source);
    work.write("usr/share/late/bo/m.c", source);
    work.addCase("a", "nop\n", "1 0\n");
    work.useOneBuildCommand();

    work.grader(
            "run",
            "suite",
            "--submissions",
            "usr/share/class",
            "--submissions",
            "usr/share/late",
            "--heap",
            "off")
        .exits(0);
  }

  @Test
  void randomAddressesAreWarnedOfRecordedAndNotMerged() throws Exception {
    work.addCase("a", "push 1\npall\n", "1\n");
    work.addCase("b", "push 2\npall\n", "2\n");
    work.compile("monty", Fixtures.student());
    work.compile("container", Fixtures.oldKernel(), "-DCONTAINER");
    String run = "\"$2\" run suite --binary monty --shard ";

    assertThat(work.shell(run + "1/2 --out usual").exits(0).stderr()).isEmpty();
    assertThat(work.shell("./container " + run + "2/2").exits(0).stderr())
        .contains("addresses stay random");

    assertThat(work.report().root().at("/run/toolchain/randomAddresses").asBoolean()).isTrue();
    assertThat(work.grader("merge", "usual", "reports", "--out", "both").exits(2).stderr())
        .contains("random addresses");
  }

  @Test
  void onAnotherPlatformThePortableSupervisorIsCompiledOnce() throws Exception {
    work.addCase("echo", "echo x\n", "x\n");
    work.addCase("spin", "spin\n", "x\n");
    work.write(
            "portable-cc",
            "#!/bin/sh\necho >>" + work.path("calls") + "\nexec gcc -DPORTABLE -Werror \"$@\"\n")
        .toFile()
        .setExecutable(true);
    work.environment.putAll(
        Map.of(
            "JAVA_OPTS",
            "-Dos.arch=other",
            "CC",
            work.path("portable-cc").toString(),
            "XDG_CACHE_HOME",
            work.path("cache").toString()));
    Object[] run = {
      "run", "suite", "--binary", work.compile("rogue", Fixtures.rogue()), "--timeout", 0.3
    };
    assertThat(work.grader(run).exits(1).stderr()).contains("access to files", "the network");
    assertThat(Report.verdicts(work.report().only()))
        .isEqualTo(Map.of("echo", "pass", "spin", "timeout"));
    String calls = work.read("calls");
    work.grader(run).exits(1);
    assertThat(work.read("calls")).isEqualTo(calls);
  }

  @Test
  void aShellPipelineIsNotUpsetByTheFilter() throws Exception {
    for (int i = 0; i < 60; i++) {
      work.addCase("case" + i, "push 1\npall\n", "1\n");
    }
    Path script = work.write("pipeline", "#!/bin/sh\n: | : | : | : | echo 1\n");
    script.toFile().setExecutable(true);
    work.grader("run", "suite", "--binary", script, "--jobs", 8).exits(0);
  }
}
