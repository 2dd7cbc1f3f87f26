package monty.grader.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import monty.grader.result.SubmissionResult;

/**
 * What is left to say once the reports are written.
 *
 * @param only the result, unless this was a class
 * @param below how many scores are under {@code failUnder}
 * @param faults a sentence for each submission that a fault of ours left ungraded
 * @param keptClass where a class's reports, which these would have replaced, are now
 */
public record Summary(
    Optional<SubmissionResult> only,
    int graded,
    double mean,
    int below,
    double failUnder,
    List<String> faults,
    List<String> warnings,
    Optional<Path> keptClass) {}
