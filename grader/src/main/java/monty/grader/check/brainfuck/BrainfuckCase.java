package monty.grader.check.brainfuck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import monty.grader.result.Task;
import monty.grader.suite.Yaml;

/**
 * A Brainfuck task. It is one case, passed only if every run is right. Its behaviours name inputs.
 *
 * @param programs the files that may hold the answer, the current name first
 */
record BrainfuckCase(Task task, List<Program> programs) {
  String id() {
    return task.id();
  }

  /** A file of the submission, with the outputs accepted for each input. */
  public record Program(String file, Map<String, List<String>> runs) {}

  static BrainfuckCase read(Task task, Path file) {
    Yaml root = Yaml.read(file);
    List<Program> programs = new ArrayList<>();
    for (Yaml item : root.items()) {
      item.withKeys("file", "runs");
      Map<String, List<String>> runs = new LinkedHashMap<>();
      item.get("runs")
          .entries()
          .forEach(
              (input, outputs) ->
                  runs.put(input, outputs.items().stream().map(Yaml::text).toList()));
      if (runs.isEmpty() || runs.containsValue(List.of())) {
        throw item.error("'runs' must give at least one input, and an output for each");
      }
      programs.add(new Program(item.get("file").text(), runs));
    }
    if (programs.isEmpty()) {
      throw root.error("no program is listed");
    }
    return new BrainfuckCase(task, programs);
  }
}
