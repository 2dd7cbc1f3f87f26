package monty.grader.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  private static final String ADA = "students/ada-1/index.html";
  private static final String BO = "students/bo-2/index.html";

  @TempDir Path out;
  private final List<String> warnings = new ArrayList<>();

  private void publish(String text, String... names) throws IOException {
    try (Staging staging = new Staging(out)) {
      for (String name : names) {
        staging.write(name, text.getBytes(UTF_8));
      }
      new OutputFolder(out, warnings).commit(staging);
    }
  }

  @Test
  void anEditedPageIsKeptWhetherItIsReplacedOrRemoved() throws IOException {
    publish("first", ADA, BO, "students/cy-3/index.html", "class-2.html");
    Files.writeString(out.resolve(ADA), "well done");
    Files.writeString(out.resolve(BO), "see me");

    publish("second", ADA, "class-2.html");
    publish("third", ADA, "class-2.html");

    assertThat(out.resolve(ADA)).hasContent("third");
    assertThat(out.resolve("students/ada-1/index-kept-1.html")).hasContent("well done");
    assertThat(out.resolve("students/bo-2/index-kept-1.html")).hasContent("see me");
    assertThat(out.resolve("students/cy-3")).doesNotExist();
    assertThat(warnings).hasSize(2);
  }

  @Test
  void aReportThatWasHalfMovedInIsAllOurs() throws IOException {
    String cy = "students/cy-3/index.html";
    publish("first", ADA, cy);
    Path obstacle = Files.createFile(out.resolve("students/bo-2"));
    assertThatThrownBy(() -> publish("second", ADA, BO, cy)).isInstanceOf(IOException.class);
    assertThat(out.resolve(ADA)).hasContent("second");
    assertThat(out.resolve(cy)).hasContent("first");
    Files.delete(obstacle);

    publish("third", ADA, BO, cy);

    assertThat(warnings).isEmpty();
    assertThat(Files.readAllLines(out.resolve(Manifest.FILE))).hasSize(3);
  }

  @Test
  void anEarlierReleasesEditedPageIsToldByItsTime() throws IOException {
    publish("first", ADA, BO);
    Files.delete(out.resolve(Manifest.FILE));
    Path list =
        Files.writeString(
            out.resolve(Manifest.OLDER_FILE), ADA + "\n" + BO + "\nstudents/../index.html");
    Files.setLastModifiedTime(
        out.resolve(ADA),
        FileTime.from(Files.getLastModifiedTime(list).toInstant().plusSeconds(60)));
    Files.writeString(out.resolve("index.html"), "mine");

    publish("second", ADA, BO);

    assertThat(warnings).singleElement().asString().contains("ada-1/index-kept-1.html");
    assertThat(out.resolve("index.html")).hasContent("mine");
  }
}
