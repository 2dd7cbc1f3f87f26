package monty.grader.similarity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import monty.grader.intake.ClassFolders;
import monty.grader.intake.Download;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassComparisonTest {
  @TempDir Path root;
  private final ClassComparison comparison = new ClassComparison((one, other) -> false);

  /** Writes a file with a program for each seed. */
  private void write(String file, int... seeds) throws IOException {
    write(
        file,
        IntStream.of(seeds)
            .mapToObj(seed -> RandomC.program(seed, "a", "b", "\n"))
            .collect(Collectors.joining())
            .getBytes(UTF_8));
  }

  private void write(String file, byte[] bytes) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.write(root.resolve(file), bytes);
  }

  /** Four fifths of each is the starter code. */
  private void writeStudents(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      write("class/s" + i + "/m.c", 101, 102, 103, 104, i);
    }
  }

  private Similarity compare() throws IOException {
    try (ClassFolders folders = new ClassFolders(path -> false)) {
      Download folder = folders.open(root.resolve("class"));
      return comparison.compare(folder);
    }
  }

  private List<String> families() throws IOException {
    return compare().families().stream().map(family -> String.join(" ", family.members())).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "readme, 3, 3",
    "readme, 20, 20",
    "stub, 8, 8",
    "rar, 5, 5",
    "starter, 3, 3",
    "starter, 25, 25",
    "scratch, 3, 0"
  })
  void starterCodeRelatesNobodyWhateverTheOthersHandIn(String kind, int others, int skipped)
      throws IOException {
    writeStudents(10);
    for (int i = 0; i < others; i++) {
      String folder = "class/other" + i;
      switch (kind) {
        case "readme" -> write(folder + "/README.md", "Sorry".getBytes(UTF_8));
        case "stub" ->
            write(
                folder + "/m.c",
                "int main(void) { puts(\"soon\"); return (1 + 2); }".getBytes(UTF_8));
        case "rar" -> write(folder + ".rar", "Rar!".getBytes(UTF_8));
        case "starter" -> write(folder + "/m.c", 101, 102, 103, 104);
        default -> write(folder + "/m.c", 50 + i, 60 + i, 70 + i);
      }
    }

    Similarity similarity = compare();

    assertThat(similarity.families()).isEmpty();
    assertThat(similarity.skipped()).hasSize(skipped).allMatch(line -> line.startsWith("other"));
    assertThat(similarity.compared()).isEqualTo(10 + others - skipped);
    assertThat(similarity.warnings())
        .singleElement()
        .asString()
        .contains("common in the class", "--starter");
  }

  @ParameterizedTest
  @CsvSource({"5, 2", "5, 20", "0, 6"})
  void copiesAreFoundHoweverManyTheyAre(int honest, int copies) throws IOException {
    writeStudents(honest);
    for (int i = 0; i < copies; i++) {
      write("class/copy" + i + "/m.c", 101, 102, 103, 104, 99);
    }

    assertThat(compare().families())
        .singleElement()
        .satisfies(
            family ->
                assertThat(family.members())
                    .hasSize(copies)
                    .allMatch(name -> name.startsWith("copy")));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4})
  void aClassOfEditedCopiesIsNotTakenForStarterCode(int honest) throws IOException {
    for (int i = 0; i < honest; i++) {
      write("class/s" + i + "/m.c", i);
    }
    for (int i = 0; i < 8; i++) {
      List<String> lines = new ArrayList<>(RandomC.program(99, "a", "b", "\n").lines().toList());
      for (int at = 10 * i + 1; at < 10 * i + 8; at += 2) {
        lines.set(at, lines.get(at) + " noise(" + "a, ".repeat(i) + "b);");
      }
      write("class/copy" + i + "/m.c", String.join("\n", lines).getBytes(UTF_8));
    }

    assertThat(compare().families())
        .singleElement()
        .satisfies(family -> assertThat(family.members()).hasSize(8));
  }

  @Test
  void aClassTooSmallToShowItsStarterCodeAsksForIt() throws IOException {
    writeStudents(3);

    assertThat(compare().warnings())
        .singleElement()
        .asString()
        .contains("one family has 3", "--starter");
  }

  @Test
  void theStarterLeavesOnlyTheRealCopy() throws IOException {
    writeStudents(2);
    write("class/copy/m.c", 101, 102, 103, 104, 1);
    write("given/m.c", 101, 102, 103, 104);
    comparison.addStarter(root.resolve("given"), path -> false);

    assertThat(families()).containsExactly("copy s1");
  }

  @Test
  void anEarlierClassIsNeverComparedWithItself() throws IOException {
    writeStudents(5);
    write("old/source/m.c", 3);
    for (int i = 0; i < 20; i++) {
      write("old/e" + i + "/m.c", 200 + i / 2);
    }

    try (ClassFolders folders = new ClassFolders(path -> false)) {
      Download old = folders.open(root.resolve("old"));
      comparison.addEarlier(Path.of("old"), old);
      assertThat(families()).containsExactly("source (earlier: old) s3");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16, m.c, false",
    "UTF-16LE, m.c, false",
    "UTF-32, m.c, false",
    "UTF-8, M.C, true",
    "UTF-8, m.c.txt, false"
  })
  void aCopyIsReadHoweverItIsSaved(String charset, String name, boolean carriageReturns)
      throws IOException {
    write("class/ada/m.c", 1);
    String copy = "#include <stdio.h>\n" + RandomC.program(1, "left", "right", "\n");
    write(
        "class/bo/" + name,
        (carriageReturns ? copy.replace('\n', '\r') : copy).getBytes(Charset.forName(charset)));

    Similarity.Pair pair = compare().families().get(0).pairs().get(0);

    assertThat(pair.percent()).isEqualTo(100);
    assertThat(pair.passages().get(0).second().lines()).anyMatch(line -> line.contains("left"));
  }

  @Test
  void aClassThatWasNotReadIsNotCleared() throws IOException {
    write("class/ada/m.c", 1);
    write("class/bo/m.py", 1);

    assertThat(compare().describe()).startsWith("Nothing was compared");
  }
}
