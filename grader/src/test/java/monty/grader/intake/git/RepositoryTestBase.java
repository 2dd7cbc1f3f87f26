package monty.grader.intake.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import monty.grader.StudentRepository;
import monty.grader.execution.CacheFolder;
import monty.grader.intake.ClassFolders;
import monty.grader.intake.Download;
import monty.grader.intake.Submission;
import monty.grader.run.Fakes;
import monty.grader.text.Refusal;
import org.junit.jupiter.api.io.TempDir;

/** The deadline is the end of 10 March 2026 in UTC, unless a test takes it away. */
abstract class RepositoryTestBase {
  @TempDir Path root;

  Optional<Deadline> deadline = Optional.of(Deadline.parse("2026-03-10", ZoneOffset.UTC));
  Git.Bounds bounds = Git.Bounds.USUAL;
  boolean hasCache = true;
  List<String> warnings;

  StudentRepository repository(String name) throws Exception {
    return new StudentRepository(root.resolve(name));
  }

  /** Opens a list with these rows, between which a test writes a tilde. */
  List<Submission> list(String rows) throws IOException {
    Files.writeString(
        root.resolve("list.csv"), "student,repository,commit,branch\n" + rows.replace('~', '\n'));
    return open("list.csv");
  }

  Submission only(String row) throws IOException {
    List<Submission> all = list(row);
    assertThat(all).hasSize(1);
    return all.get(0);
  }

  List<Submission> open(String name) {
    CacheFolder cache = new CacheFolder(root.resolve("cache"), !hasCache);
    Repositories repositories =
        new Repositories(deadline, Fakes.SILENT::withProgress, bounds, () -> cache);
    try (ClassFolders folders = new ClassFolders(path -> false)) {
      Download download = repositories.open(root.resolve(name), folders);
      warnings = download.warnings();
      return download.submissions();
    }
  }

  /** Returns its monty.c, or else why it has no grade. */
  static String work(Submission submission) {
    try {
      return new String(submission.read().get("monty.c"), UTF_8);
    } catch (Refusal e) {
      return "refused: " + e.reason();
    }
  }
}
