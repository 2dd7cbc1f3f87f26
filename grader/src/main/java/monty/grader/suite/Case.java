package monty.grader.suite;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One script with its expected results.
 *
 * @param files what the program's folder holds: the script, and any file that an argument names
 * @param expected null if the reference decides
 * @param behaviours the one of its task that it belongs to, if the task has any
 * @param untimed whether a timeout makes it advisory: it is large, and speed is not a rule
 */
public record Case(
    String id,
    String task,
    List<String> behaviours,
    byte[] script,
    List<String> arguments,
    Map<String, byte[]> files,
    @Nullable Expected expected,
    boolean advisory,
    boolean hidden,
    boolean untimed) {

  /** Makes a case that belongs to no suite, for the reference to decide. */
  public static Case of(byte[] bytes) {
    String name = "script.m";
    return new Case(
        "script",
        "",
        List.of(),
        bytes,
        List.of(name),
        Map.of(name, bytes),
        null,
        false,
        false,
        false);
  }

  /** Returns a case that gives the program another script under the same name. */
  public Case withScript(byte[] bytes) {
    Map<String, byte[]> file = Map.of(arguments.get(0), bytes);
    return new Case(id, task, behaviours, bytes, arguments, file, null, advisory, hidden, untimed);
  }

  /** Whether the program is given the script's file, and nothing else. */
  public boolean runsItsScript() {
    return arguments.size() == 1 && Arrays.equals(files.get(arguments.get(0)), script);
  }

  /** Opens a file as the program would, from its own folder. */
  public InputStream open(String name) throws FileNotFoundException {
    byte[] file = files.get(name.startsWith("./") ? name.substring(2) : name);
    if (file == null) {
      throw new FileNotFoundException(name);
    }
    return new ByteArrayInputStream(file);
  }

  Case expecting(Expected results) {
    return new Case(
        id, task, behaviours, script, arguments, files, results, advisory, hidden, untimed);
  }
}
