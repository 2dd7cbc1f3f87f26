package monty.grader.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import monty.grader.execution.Ending;
import monty.grader.execution.Outcome;
import monty.grader.text.Digest;

/** What compilers have answered, so that they are not asked again. */
public final class BuildCache {
  /** Those that have been probed, by name. */
  final Map<String, Compiler> compilers = new ConcurrentHashMap<>();

  /** Only work that is built again and again gains from keeping its object files. */
  final boolean keepsObjects;

  /** The latest result of each command. */
  private final Map<List<String>, Compiled> objects = new ConcurrentHashMap<>();

  private record Compiled(String inputs, Outcome outcome) {}

  public BuildCache(boolean keepsObjects) {
    this.keepsObjects = keepsObjects;
  }

  /** Runs a command that compiles, unless it has run on the same files. */
  Outcome compile(List<String> command, Project project, Supplier<Outcome> compiler) {
    if (!keepsObjects) {
      return compiler.get();
    }
    String inputs = inputsOf(command, project);
    Compiled last = objects.get(command);
    if (last != null && last.inputs.equals(inputs)) {
      return last.outcome;
    }
    Outcome outcome = compiler.get();
    if (outcome.ending() == Ending.EXITED) {
      objects.put(command, new Compiled(inputs, outcome));
    }
    return outcome;
  }

  /**
   * Digests each file that the command names, and each that a preprocessor line of such a file
   * names in turn. A name counts in whichever folder it lies, so no search path matters.
   */
  private static String inputsOf(List<String> command, Project project) {
    Digest digest = new Digest().add(project.folder());
    List<String> unread = new ArrayList<>(project.files().keySet());
    List<String> mentions = new ArrayList<>(List.of(String.join(" ", command)));
    for (int i = 0; i < mentions.size(); i++) {
      for (String file : List.copyOf(unread)) {
        if (mentions.get(i).contains(file.substring(file.lastIndexOf('/') + 1))) {
          unread.remove(file);
          digest.add(file).add(Objects.requireNonNull(project.files().get(file)));
          List<String> lines = project.text(file).replaceAll("\\\\\r?\n", "").lines().toList();
          mentions.add(lines.stream().filter(line -> line.contains("#")).toList().toString());
        }
      }
    }
    return digest.finish();
  }
}
