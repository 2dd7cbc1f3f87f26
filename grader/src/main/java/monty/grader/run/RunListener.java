package monty.grader.run;

import java.time.Duration;
import java.util.List;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;

/** Hears how a run goes, from any thread. */
public interface RunListener {
  /** The same one may come for every submission of a class. */
  default void warnings(List<String> messages) {}

  /** Something that only a person looking into a fault wants to know. */
  default void note(String message) {}

  /** Grading begins, of this many cases or, in a class, submissions. */
  default void started(int total) {}

  default void casesDone(int count) {}

  /** What it took to build, check and diagnose one submission. The compiler's runs count too. */
  default void measured(Student student, int runs, Duration elapsed) {}

  /** {@code reused} says that the result was saved by an earlier run. */
  default void graded(SubmissionResult result, boolean reused) {}

  /** Grading has ended, well or not. */
  default void ended() {}
}
