package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A {@code report.json}, read as an outside program would, and always checked against the schema.
 */
final class Report {
  private final JsonNode root;

  Report(Path folder) throws IOException {
    String text = Files.readString(folder.resolve("report.json"));
    // Closing every object shows up any field that the schema does not describe.
    String schema =
        Files.readString(Workspace.ROOT.resolve("docs/report.schema.json"))
            .replace("\"properties\":", "\"additionalProperties\": false, \"properties\":");
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema, InputFormat.JSON)
                .validate(text, InputFormat.JSON))
        .isEmpty();
    root = new ObjectMapper().readTree(text.replaceAll("\"timeMs\" ?: ?[0-9]+", "\"timeMs\":0"));
  }

  /** Returns all of it but the times. */
  JsonNode root() {
    return root;
  }

  List<JsonNode> submissions() {
    return root.get("submissions").valueStream().toList();
  }

  JsonNode only() {
    assertThat(submissions()).hasSize(1);
    return submissions().get(0);
  }

  JsonNode named(String name) {
    return find(root.get("submissions"), "name", name);
  }

  static JsonNode caseOf(JsonNode submission, String id) {
    return find(submission.get("cases"), "id", id);
  }

  static Map<String, String> verdicts(JsonNode submission) {
    return submission
        .get("cases")
        .valueStream()
        .collect(
            Collectors.toMap(
                each -> each.get("id").asText(), each -> each.get("verdict").asText()));
  }

  /** Returns the tasks in which points were lost, apart from Brainfuck. */
  static List<String> lostTasks(JsonNode submission) {
    return submission
        .get("tasks")
        .valueStream()
        .filter(
            task -> task.at("/points/earned").asDouble() < task.at("/points/possible").asDouble())
        .map(task -> task.get("id").asText())
        .filter(id -> !id.startsWith("bf/"))
        .toList();
  }

  /** Returns the problems in what the C program does. */
  static List<JsonNode> bugs(JsonNode submission) {
    return submission
        .get("problems")
        .valueStream()
        .filter(problem -> !problem.get("task").asText().matches("bf/.*|build|requirements"))
        .toList();
  }

  private static JsonNode find(JsonNode list, String key, String value) {
    return list.valueStream()
        .filter(each -> each.get(key).asText().equals(value))
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    "no " + key + " " + value + " among " + list.findValuesAsText(key)));
  }
}
