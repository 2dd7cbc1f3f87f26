package monty.grader.suite;

import java.util.List;

/**
 * How {@code suite.yml} declares one kind of task.
 *
 * @param name the value of the task's {@code kind} key
 * @param keys those that it has besides the usual ones
 */
public record TaskKind(String name, Material material, Needs needs, List<String> keys) {
  /** The kind of a task that does not name one. */
  public static final TaskKind CASES =
      new TaskKind("cases", Material.FOLDER, Needs.PROGRAM, List.of());

  /** What the suite holds for such a task, which also gives the task its id. */
  public enum Material {
    /** A folder of scripts. */
    FOLDER,
    /** A YAML file, which is one case. */
    FILE,
    /** Nothing: the id is the kind's name. */
    NONE
  }

  /** What of the student's C it takes for such a task to earn anything. */
  public enum Needs {
    PROGRAM,
    SOURCES,
    NOTHING
  }
}
