package monty.grader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import monty.grader.text.AtomicFile;

/** A repository that a test makes, and commits to on any date. */
public final class StudentRepository {
  public final Path folder;
  private String date = "2026-01-01T12:00:00Z";

  public StudentRepository(Path folder) throws Exception {
    Tools.require("git");
    this.folder = Files.createDirectories(folder);
    git("init", "--quiet");
    git("symbolic-ref", "HEAD", "refs/heads/main");
  }

  public StudentRepository write(String name, String text) throws IOException {
    AtomicFile.write(folder.resolve(name), text.getBytes(UTF_8));
    return this;
  }

  /** Sets the date of what follows. A bare day of March 2026 means its noon in UTC. */
  public StudentRepository on(String when) {
    date = when.length() == 2 ? "2026-03-" + when + "T12:00:00Z" : when;
    return this;
  }

  /** Commits all that is written, with this as monty.c, and returns the commit's id. */
  public String commit(String when, String code) throws Exception {
    return write("monty.c", code).commit(when);
  }

  public String commit(String when) throws Exception {
    on(when).git("add", "--all");
    git("commit", "--quiet", "--allow-empty", "-m", "Work");
    return git("rev-parse", "HEAD");
  }

  public String git(String... words) throws Exception {
    return feed("", words);
  }

  public String feed(String input, String... words) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            "git", "-c", "user.name=Student", "-c", "user.email=student@example.edu");
    builder.command().addAll(List.of(words));
    builder
        .environment()
        .putAll(
            Map.of(
                "GIT_AUTHOR_DATE",
                date,
                "GIT_COMMITTER_DATE",
                date,
                "GIT_CONFIG_GLOBAL",
                "/dev/null"));
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.strip();
  }
}
