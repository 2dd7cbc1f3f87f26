package monty.grader.result;

import org.jspecify.annotations.Nullable;

/**
 * Whose work a submission is.
 *
 * @param id the id that the learning platform gave, if any
 * @param source the file or folder that the work came in, which is unique within a class
 */
public record Student(String name, @Nullable String id, String source) {
  public static Student named(String name) {
    return new Student(name, null, name);
  }
}
