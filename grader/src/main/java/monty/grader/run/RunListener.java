package monty.grader.run;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.text.MachineFault;
import org.jspecify.annotations.Nullable;

/** Hears how a run goes, from any thread. */
public interface RunListener {
  /** The same one may come for every submission of a class. */
  default void warnings(List<String> messages) {}

  default void warning(String message) {
    warnings(List.of(message));
  }

  /** Something that only a person looking into a fault wants to know. */
  default void note(String message, @Nullable Throwable cause) {}

  default void note(String message) {
    note(message, null);
  }

  /** A fault of ours has cost something that no mark depends on. */
  default void lost(String what, Throwable cause) {
    note(what + " is lost", cause);
    warning(what + " is lost, which changes no mark: " + MachineFault.describe(cause));
  }

  /** Does work that has this many parts, such as cases, and may show its progress meanwhile. */
  default <T> T during(String unit, int total, Supplier<T> work) {
    return work.get();
  }

  /** Does the same, for work that says a line as it ends each part. */
  default void withProgress(String unit, int total, Consumer<Consumer<String>> work) {
    work.accept(line -> {});
  }

  default void caseDone() {}

  /** What it took to build, check and diagnose one submission. The compiler's runs count too. */
  default void measured(Student student, int runs, Duration elapsed) {}

  /** {@code reused} says that the result was saved by an earlier run. */
  default void graded(SubmissionResult result, boolean reused) {}
}
