package monty.grader.result;

import org.jspecify.annotations.Nullable;

/**
 * The little of a {@link SubmissionResult} that a later run needs. It is read from the same JSON.
 */
public record Brief(String name, @Nullable String id, String source, Status status, double score) {
  public Student student() {
    return new Student(name, id, source);
  }
}
