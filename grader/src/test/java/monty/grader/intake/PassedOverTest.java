package monty.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import monty.grader.build.Project;
import monty.grader.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PassedOverTest {
  private static final byte[] WORK = "char *op = \"pall\";\nint main(void);".getBytes(UTF_8);
  private static final byte[] SCRAP = "int main(void) { puts(\"monty\"); }".getBytes(UTF_8);

  @TempDir Path root;

  /**
   * A file is an interpreter, and a zip holds one, unless its name says that it is something else.
   */
  private static byte[] contentsOf(String name) throws IOException {
    if (name.endsWith(".zip")) {
      return Packer.ZIP.pack(Map.of("m.c", WORK));
    }
    if (name.matches(".*(scratch\\.c|\\.md|\\.rar|attempt[-_0-9]*\\.txt)")) {
      return SCRAP;
    }
    return name.matches(".*\\.(url|html)") ? "https://example.org/ada".getBytes(UTF_8) : WORK;
  }

  /** Returns the folder that is graded, and then what is passed over. */
  private String handIn(String names) throws Exception {
    Map<String, byte[]> files = new TreeMap<>();
    for (String name : names.split(" +")) {
      files.put(name, contentsOf(name));
    }
    return graded(Packer.STORED_ZIP.pack(files));
  }

  private String graded(byte[] download) throws Exception {
    try (ClassFolder folder =
        new ClassFolder(Files.write(root.resolve("submissions.zip"), download), path -> false)) {
      Submission only = folder.submissions().get(0);
      return Project.in(only.read()).orElseThrow().folder()
          + " "
          + only.student().passedOverOrNone();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      m.c | . []
      monty-v1/m.c monty-v1/more.c monty-v2/m.c | monty-v2 [monty-v1/, as monty-v2/m.c is graded]
      v9/m.c v10/m.c | v10 [v9/m.c, as v10/m.c is graded]
      monty/m.c monty_v1/m.c | monty [monty_v1/m.c, as monty/m.c is graded]
      monty2/m.c monty-final/m.c | monty-final [monty2/m.c, as monty-final/m.c is graded]
      monty/m.c monty2/scratch.c | monty [monty2/scratch.c, as monty/m.c is graded]
      monty-1.zip monty-2.zip | monty-2 [monty-1/m.c, as monty-2/m.c is graded]
      work.zip scratch.c | work [scratch.c, as work/m.c is graded]
      work.zip test.c | work [test.c, as work/m.c is graded]
      scratch.c work/m.c | work [scratch.c, as work/m.c is graded]
      scratch.c backup.zip | . [backup/m.c, as scratch.c is graded]
      m.c work.zip | . [work.zip, an archive beside the program]
      """)
  void theProjectIsGradedAndTheRestIsNamed(String files, String graded) throws Exception {
    assertThat(handIn(files.replaceAll("\\S+", "ada/$0") + " bo/m.c")).isEqualTo(graded);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ada_1_8_m.rar ada_1_9_m.zip | an earlier upload, as ada_1_8_m.rar is damaged
      M_ada_attempt_2026-03-01-10-00-00_m.c M_ada_attempt_2026-03-02-10-00-00_m.c | the earlier attempt of 2026-03-01
      Ada_7_assignsubmission_file/m.c Ada_7_assignsubmission_onlinetext/a.html | the text that was typed in
      """)
  void anUploadThatDoesNotCountIsNamed(String files, String note) throws Exception {
    assertThat(handIn(files)).startsWith(". [" + note);
  }

  @Test
  void aFileThatAnArchiveReplacesIsNamed() throws Exception {
    byte[] zip = Packer.ZIP.pack(Map.of("m.c", WORK));

    assertThat(
            graded(
                Packer.ZIP.pack(
                    Map.of("ada/work/m.c", SCRAP, "ada/work.zip", zip, "bo/m.c", WORK))))
        .isEqualTo("work [work/m.c, as an archive holds another file of that name]");
  }

  @Test
  void anotherVersionLendsNoFiles() {
    Map<String, byte[]> files =
        Map.of("v1/m.c", WORK, "v1/ops/more.c", SCRAP, "v2/m.c", WORK, "lib/stack.c", new byte[0]);

    assertThat(Project.in(files).orElseThrow().elsewhere(".c")).containsExactly("lib/stack.c");
  }

  @Test
  void aFileThatWasUploadedAgainIsNamed() throws Exception {
    assertThat(graded(Packer.ZIP.pack(Map.of("ada_1_8_m.c", SCRAP, "ada_1_9_m-1.c", WORK))))
        .isEqualTo(". [an earlier upload of m.c]");
  }

  @Test
  void anAttemptWithoutCodeReplacesNone() throws Exception {
    assertThat(
            handIn(
                "M_ada_attempt_2026-03-01-10-00-00_m.c M_ada_attempt_2026-03-02-10-00-00_README.md"))
        .isEqualTo(". []");
  }

  @Test
  void aLaterFileDoesNotMakeUpForADamagedOne() throws Exception {
    String zip =
        new String(
            Packer.STORED_ZIP.pack(Map.of("ada_1_8_ops.c", SCRAP, "ada_1_9_m.c", WORK)),
            ISO_8859_1);

    assertThatThrownBy(() -> graded(zip.replace("puts", "putz").getBytes(ISO_8859_1)))
        .isInstanceOf(Refusal.class)
        .hasMessage("ops.c is damaged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ada_7_assignsubmission_onlinetext/onlinetext.html",
        "Ada_7_assignsubmission_onlinetext/onlinetext.html Ada_7_assignsubmission_file/README.md",
        "Ada_7_assignsubmission_file/monty.url",
        "M_ada_attempt_2026-03-01-10-00-00.txt"
      })
  void textAloneGetsNoGrade(String files) {
    assertThatThrownBy(() -> handIn(files))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("only text");
  }

  @Test
  void aSourceThatCannotBeTakenIsNamed() throws Exception {
    Path ada = Files.createDirectory(root.resolve("ada"));
    Files.write(ada.resolve("m.c"), WORK);
    Files.write(ada.resolve("x".repeat(200) + ".c"), WORK);
    Files.createSymbolicLink(ada.resolve("m.h"), Path.of("../bo/m.h"));
    Path zip =
        Files.write(root.resolve("bo.zip"), Packer.ZIP.pack(Map.of("m.c", WORK, "../ops.c", WORK)));

    assertThat(Submission.at(ada, path -> false).student().passedOver())
        .containsExactly(
            "x".repeat(200) + ".c, whose name is too long",
            "m.h, a link that leads to no file of the work");
    assertThat(Submission.at(zip, path -> false).student().passedOver())
        .singleElement()
        .asString()
        .contains("../ops.c");
  }
}
