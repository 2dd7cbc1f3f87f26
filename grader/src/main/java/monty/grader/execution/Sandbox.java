package monty.grader.execution;

import java.util.List;
import java.util.Optional;
import monty.grader.text.MachineFault;

/** A place to run programs. Safe to use from many threads. */
public interface Sandbox {
  /**
   * Starts a supervisor, which the caller closes.
   *
   * @throws MachineFault if it cannot be started
   */
  Supervisor start();

  /** Returns the words that start a command such as {@code gcc} here, if it is installed. */
  Optional<List<String>> command(String name);

  /** Returns one of the grader's native helpers, built for this place, if it can be built. */
  Optional<byte[]> helper(String name);

  /** Names the kind of processor that programs run on, as {@code uname -m} does on Linux. */
  String machine();

  /** Says what this sandbox should enforce but cannot on this machine. */
  List<String> gaps();

  /** Whether a program can be run where it lies, beside the files that it may need. */
  boolean seesHostFiles();

  /** Whether it pays to start several supervisors for one program. */
  boolean startsQuickly();
}
