package monty.grader.cli;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import monty.grader.result.Points;
import monty.grader.result.Status;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.run.RunListener;
import org.jspecify.annotations.Nullable;

/** Shows a run's progress. */
final class RunPrinter implements RunListener {
  private final Console console;
  private final BooleanSupplier cancelled;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private Optional<Progress> progress = Optional.empty();

  RunPrinter(Console console) {
    this(console, () -> false);
  }

  /** What goes wrong in a run that has been cancelled is worth no warning. */
  RunPrinter(Console console, BooleanSupplier cancelled) {
    this.cancelled = cancelled;
    this.console = console;
  }

  @Override
  public void warnings(List<String> messages) {
    if (!cancelled.getAsBoolean()) {
      console.warnings(messages.stream().filter(warned::add).toList());
    }
  }

  @Override
  public void note(String message, @Nullable Throwable cause) {
    Diagnostics.note(message, cause);
  }

  @Override
  public <T> T during(String unit, int total, Supplier<T> work) {
    try (Progress shown = new Progress(console, unit, total)) {
      progress = Optional.of(shown);
      return work.get();
    }
  }

  @Override
  public void withProgress(String unit, int total, Consumer<Consumer<String>> work) {
    try (Progress shown = new Progress(console, unit, total)) {
      work.accept(line -> shown.advance(line, false));
    }
  }

  @Override
  public void caseDone() {
    progress.orElseThrow().advance(1);
  }

  @Override
  public void measured(Student student, int runs, Duration elapsed) {
    note(student.name() + ": " + runs + " runs in " + elapsed.toMillis() + " ms");
  }

  @Override
  public void graded(SubmissionResult result, boolean reused) {
    String score =
        result.status() == Status.ERROR
            ? "error"
            : !result.hasGrade() ? "no grade" : Points.format(result.score()) + "%";
    String reason =
        result.status() == Status.BUILD_FAILED ? ". " + result.completion().reason() : "";
    progress
        .orElseThrow()
        .advance(result.name() + ": " + score + reason + (reused ? " (resumed)" : ""), reused);
  }
}
