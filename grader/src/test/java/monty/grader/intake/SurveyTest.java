package monty.grader.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurveyTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int main(void) {} | 2025/ada/m.c 2025/bo/m.c 2026/cy/m.c 2026/di/m.c | 2025 2026",
        "int add(void) {} | 2025/ada/m.c 2025/bo/m.c 2026/cy/m.c 2026/di/m.c | 2025 2026",
        "int main(void) {} | ada/m.c bo/m.c evening/cy/m.c evening/di/m.c evening/ed/m.c | evening",
        "int main(void) {} | ada/m.c ada/old/m.c ada/test/m.c bo/m.c cy/m.c di/m.c | ''",
        "int main(void) {} | a/m.c a/test.c b/m.c b/test.c c/m.c c/test.c | ''"
      })
  void warnsOfAFolderThatHoldsSeveralStudents(String source, String files, String warned)
      throws IOException {
    for (String file : files.split(" ", -1)) {
      Files.createDirectories(root.resolve(file).getParent());
      Files.writeString(root.resolve(file), source);
    }

    try (ClassFolder folder = new ClassFolder(root, path -> false)) {
      assertThat(
              folder.warnings().stream()
                  .map(warning -> warning.split(" is taken as one", -1)[0])
                  .collect(Collectors.joining(" ")))
          .isEqualTo(warned);
    }
  }
}
