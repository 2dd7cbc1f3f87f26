package monty.grader.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import monty.grader.text.AtomicFile;
import monty.grader.text.MachineFault;
import monty.grader.text.Words;

/** What the output folder holds besides the report, for someone who checks their own program. */
public record StudentFiles(Path out) {
  private static final String DEBUG_BUILD = "monty-debug";

  /** It names each file, and not "*", because the output folder may hold the student's work too. */
  private static final String IGNORED =
      """
      # The grader's output.
      /.gitignore
      /.lock
      /.resume/
      /.written
      /grades.csv
      /index.html
      /junit.xml
      /monty-debug
      /problems/
      /report.css
      /report.json
      """;

  /** Leaves alone a .gitignore that is there already. */
  public void keepOutOfCommits() {
    Path file = out.resolve(".gitignore");
    try {
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        AtomicFile.write(file, IGNORED.getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new MachineFault("cannot write " + file + ": " + Words.reason(e), e);
    }
  }

  /**
   * A build that failed gives no bytes, and takes away the earlier program, which is out of date.
   */
  public void keepDebugBuild(byte[] program) {
    Path file = out.resolve(DEBUG_BUILD);
    try {
      if (program.length == 0) {
        Files.deleteIfExists(file);
      } else {
        AtomicFile.write(file, program);
        file.toFile().setExecutable(true);
      }
    } catch (IOException e) {
      throw new MachineFault("cannot write " + file + ": " + Words.reason(e), e);
    }
  }
}
