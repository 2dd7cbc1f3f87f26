package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The teacher's own settings of git, which only a launcher can be given. */
class GitSettingsIT extends LauncherTestBase {
  @Test
  void theyAreUsedButLetNoAddressRunAndNothingAsk() throws Exception {
    work.addCase("pall", "push 1\npall\n", "1\n");
    work.useOneBuildCommand();
    new StudentRepository(work.path("server/ada")).commit("01", Fixtures.student());
    Path marker = work.write("marker", "#!/bin/sh\ntouch \"$0.ran\"\n");
    // It asks as ssh does, through the program that its environment names.
    Path ssh = work.write("ssh", "#!/bin/sh\n\"$SSH_ASKPASS\" Passphrase\nexit 255\n");
    work.run("chmod", "+x", marker, ssh).exits(0);
    Path settings =
        work.write(
            "gitconfig",
            """
        [url "%s/"]
        insteadOf = course:
        [protocol "ext"]
        allow = always
        [core]
        sshCommand = %s
        """
                .formatted(work.path("server"), ssh));
    work.write(
        "class.csv",
        "student,repository\nAda,course:ada\nBo,ext::" + marker + "\nCy,git@localhost:cy\n");
    work.environment.putAll(
        Map.of(
            "XDG_CACHE_HOME", work.path("cache").toString(),
            "GIT_CONFIG_GLOBAL", settings.toString(),
            "GIT_OBJECT_DIRECTORY", work.path("another-repository").toString(),
            "SSH_ASKPASS", marker.toString()));

    Workspace.Result result = work.grader("run", "suite", "--submissions", "class.csv").exits(1);

    assertThat(result.stdout()).contains("Ada: 100%", "Bo: no grade", "Cy: no grade");
    assertThat(work.path("marker.ran")).doesNotExist();
  }
}
