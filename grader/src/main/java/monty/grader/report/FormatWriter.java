package monty.grader.report;

import java.io.IOException;
import monty.grader.result.SubmissionResult;

/** One format. It sees each submission once, and keeps little, so that memory stays flat. */
public interface FormatWriter {
  void add(SubmissionResult submission) throws IOException;

  void finish() throws IOException;
}
