package monty.grader.run;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import monty.grader.output.OutputFolder;
import monty.grader.output.Staging;
import monty.grader.report.FormatWriter;
import monty.grader.result.Header;
import monty.grader.result.SubmissionResult;
import monty.grader.text.MachineFault;
import monty.grader.text.Words;

/** Writes formats into the output folder, in one pass over the submissions. */
public final class Reports {
  /** Opens a writer for each format. */
  public interface Formats {
    List<FormatWriter> open(Staging staging, Header header) throws IOException;
  }

  /** Gives results one at a time, so that a class is never in memory whole. */
  public interface Results {
    Optional<SubmissionResult> next() throws IOException;

    static Results of(SubmissionResult only) {
      Queue<SubmissionResult> left = new ArrayDeque<>(List.of(only));
      return () -> Optional.ofNullable(left.poll());
    }
  }

  private Reports() {}

  /**
   * Replaces the folder's report once the new one is whole, and fills in the summary.
   *
   * @param keepEarlier whether the earlier report is a class's that must be put aside
   */
  public static Summary write(
      Path out, Formats formats, Results results, boolean keepEarlier, Summary summary) {
    try (Staging staging = new Staging(out)) {
      List<FormatWriter> writers = formats.open(staging, summary.header);
      for (Optional<SubmissionResult> next = results.next();
          next.isPresent();
          next = results.next()) {
        for (FormatWriter writer : writers) {
          writer.add(next.get());
        }
        summary.add(next.get());
      }
      for (FormatWriter writer : writers) {
        writer.finish();
      }
      OutputFolder folder = new OutputFolder(out, summary.warnings);
      if (keepEarlier) {
        summary.notes.add("The class's earlier reports are kept in " + folder.putClassAside());
      }
      folder.commit(staging);
      summary.written.addAll(staging.drafts().keySet());
      return summary;
    } catch (IOException e) {
      String file =
          e instanceof FileSystemException named && named.getFile() != null
              ? named.getFile()
              : out.toString();
      throw new MachineFault("cannot write " + file + ": " + Words.reason(e), e);
    }
  }
}
