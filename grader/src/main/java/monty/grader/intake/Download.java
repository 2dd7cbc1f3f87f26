package monty.grader.intake;

import java.util.List;

/**
 * A class's work as one source gives it.
 *
 * @param submissions in an order that is the same on every machine
 */
public record Download(List<Submission> submissions, List<String> warnings) {}
