package monty.grader.result;

import java.util.List;
import monty.grader.text.Keyword;

/**
 * What a report says about the whole run.
 *
 * @param suite the suite's path, as it was given
 * @param settings a digest of everything but the submission that can change a result
 * @param inputs a digest of what the shards divide: the list of submissions, or the one program
 * @param submissionCount how many submissions this report holds
 */
public record Header(
    String title,
    String suite,
    Subject subject,
    String settings,
    String inputs,
    Shard shard,
    int submissionCount,
    double failUnder,
    List<Task> tasks) {

  /** Returns the header of all the shards together. */
  public Header whole(int submissions) {
    return new Header(
        title, suite, subject, settings, inputs, Shard.WHOLE, submissions, failUnder, tasks);
  }

  /** What was graded. */
  public enum Subject implements Keyword {
    REFERENCE,
    BINARY,
    SOURCE,
    CLASS;

    public boolean hasSources() {
      return this == SOURCE || this == CLASS;
    }
  }
}
