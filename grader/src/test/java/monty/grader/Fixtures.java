package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;

/** The C programs of the tests: a correct interpreter, changed copies of it, and a rogue. */
final class Fixtures {
  private Fixtures() {}

  /** Returns the correct interpreter with these changes from {@code changes.txt}. */
  static String student(String... changes) throws IOException {
    String source = Files.readString(Workspace.RESOURCES.resolve("student.c"));
    for (String name : changes) {
      String[] change =
          changes().filter(fields -> fields[1].equals(name)).findFirst().orElseThrow();
      assertThat(source).as(name).contains(change[2]);
      source = source.replace(change[2], change[3].strip());
    }
    return source;
  }

  static List<String> names(String kind) throws IOException {
    return changes().filter(fields -> fields[0].equals(kind)).map(fields -> fields[1]).toList();
  }

  static String oldKernel() throws IOException {
    return Files.readString(Workspace.RESOURCES.resolve("old-kernel.c"));
  }

  static String rogue() throws IOException {
    return Files.readString(Workspace.RESOURCES.resolve("misbehave.c"));
  }

  private static Stream<String[]> changes() throws IOException {
    return Files.readAllLines(Workspace.RESOURCES.resolve("changes.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" \\|( |$)", 4));
  }
}
