package monty.grader.suite;

/**
 * How {@code suite.yml} declares one kind of task.
 *
 * @param name the value of the task's {@code kind} key
 * @param gradesProgram whether it earns nothing if the C program does nothing
 */
public record TaskKind(String name, Material material, boolean gradesProgram) {
  /** The kind of a task that does not name one. */
  public static final TaskKind CASES = new TaskKind("cases", Material.FOLDER, true);

  /** What the suite holds for such a task, which also gives the task its id. */
  public enum Material {
    /** A folder of scripts. */
    FOLDER,
    /** A YAML file, which is one case. */
    FILE,
    /** Nothing: the id is the kind's name. */
    NONE
  }
}
