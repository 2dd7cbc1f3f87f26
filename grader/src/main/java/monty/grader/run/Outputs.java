package monty.grader.run;

import java.nio.file.Path;
import java.util.Optional;
import monty.grader.gradebook.Gradebook;

/** Where a run's results go. */
public record Outputs(Path folder, Optional<Gradebook> gradebook, Optional<Path> gradescope) {}
