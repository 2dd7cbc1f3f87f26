package monty.grader.run;

import java.nio.file.Path;
import java.util.Optional;
import monty.grader.gradebook.Adjustments;
import monty.grader.gradebook.Gradebook;
import monty.grader.gradebook.Roster;

/** Where a run's results go, and what the teacher adds to them. */
public record Outputs(
    Path folder,
    Roster roster,
    Optional<Adjustments> adjustments,
    Optional<Gradebook> gradebook,
    Optional<Path> gradescope) {}
