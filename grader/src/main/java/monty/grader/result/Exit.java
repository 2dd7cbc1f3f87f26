package monty.grader.result;

import org.jspecify.annotations.Nullable;

/** How a program should have ended and how it did. One that hit a limit has no code or signal. */
public record Exit(int expected, @Nullable Integer code, @Nullable String signal) {
  public boolean matches() {
    return code != null && code == expected;
  }

  /** Says how the program ended. */
  public String actual() {
    if (signal != null) {
      return "killed by " + signal;
    }
    return code == null ? "stopped by the grader" : code.toString();
  }
}
