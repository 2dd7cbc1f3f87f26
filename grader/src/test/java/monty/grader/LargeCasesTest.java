package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LargeCasesTest {
  @Test
  void theCommittedFilesAreWhatTheGeneratorWrites() throws IOException {
    List<String> differing = new ArrayList<>();
    for (Map.Entry<String, String> file : LargeCases.make().entrySet()) {
      Path path = Workspace.SUITE.resolve(file.getKey());
      if (System.getProperty("cases.write") != null) {
        Files.writeString(path, file.getValue());
      }
      if (!Files.exists(path) || !Files.readString(path).equals(file.getValue())) {
        differing.add(file.getKey());
      }
    }
    assertThat(differing).as("files that differ; mvn verify -Dcases.write renews them").isEmpty();
  }
}
