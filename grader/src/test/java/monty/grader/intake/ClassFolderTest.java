package monty.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import monty.grader.text.Refusal;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassFolderTest {
  private static final byte[] C = "int main(void);".getBytes(UTF_8);

  @TempDir Path root;

  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes, Charset.forName("IBM437"))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** Describes each submission as "name id files", or "name id reason". */
  private List<String> download(Map<String, byte[]> files) throws IOException {
    List<String> found = new ArrayList<>();
    try (ClassFolder folder =
        new ClassFolder(Files.write(root.resolve("all.zip"), zip(files)), path -> false)) {
      for (Submission submission : folder.submissions()) {
        String who = submission.student().name() + " " + submission.student().id() + " ";
        try {
          found.add(who + submission.read().keySet());
        } catch (Refusal e) {
          found.add(who + e.reason());
        }
      }
    }
    return found;
  }

  @Test
  void readsCanvas() throws IOException {
    assertThat(
            download(
                Map.of(
                    "adalove_LATE_12_901_main.c",
                    C,
                    "adalove_LATE_12_902_monty-1.h",
                    C,
                    "adalove_12_903_1001-add.bf",
                    C,
                    "bob_34_904_work.zip",
                    zip(Map.of("monty/m.c", C)))))
        .containsExactly(
            "adalove 12 [bf/1001-add.bf, main.c, monty-1.h, monty.h]", "bob 34 [monty/m.c]");
  }

  @Test
  void readsMoodle() throws IOException {
    assertThat(
            download(
                Map.of(
                    "José Núñez_7_assignsubmission_file_/a.zip",
                    zip(Map.of("m.c", C)),
                    "Bo Li_8_assignsubmission_file/m.c",
                    C,
                    "__MACOSX/x/._m.c",
                    C)))
        .containsExactly("Bo Li 8 [m.c]", "José Núñez 7 [m.c]");
  }

  @Test
  void readsGitHubClassroom() throws IOException {
    assertThat(
            download(
                Map.of(
                    "monty-submissions/monty-ada/m.c",
                    C,
                    "monty-submissions/monty-ada/.git/HEAD",
                    C,
                    "monty-submissions/monty-ada/m.h.gch",
                    C)))
        .containsExactly("ada null [m.c]");
  }

  @Test
  void readsGradescope() throws IOException {
    byte[] metadata =
        "submission_5:\n  :submitters:\n  - :name: Ada L\n    :sid: '007'\n  :results:\n    name: other\n"
            .getBytes(UTF_8);
    assertThat(
            download(
                Map.of(
                    "assignment_1_export/submission_5/m.c",
                    C,
                    "assignment_1_export/submission_metadata.yml",
                    metadata)))
        .containsExactly("Ada L 007 [m.c]");
  }

  @Test
  void oneSubmissionPastALimitIsRefusedAlone() throws IOException {
    Map<String, byte[]> many =
        IntStream.range(0, 2001).boxed().collect(Collectors.toMap(i -> i + ".c", i -> C));
    byte[] nested = zip(Map.of("a.zip", zip(Map.of("b.zip", zip(Map.of("m.c", C))))));
    assertThat(
            download(
                Map.of(
                    "a.zip",
                    zip(Map.of("m.c", new byte[40 << 20])),
                    "b.zip",
                    zip(many),
                    "c.zip",
                    nested,
                    "d/" + "x/".repeat(20) + "m.c",
                    C,
                    "e.zip",
                    C,
                    "f/m.c",
                    C)))
        .satisfiesExactly(
            a -> assertThat(a).contains("32 MB"),
            b -> assertThat(b).contains("2000 files"),
            c -> assertThat(c).contains("archives are nested"),
            d -> assertThat(d).contains("folders are nested"),
            e -> assertThat(e).contains("not a readable"),
            f -> assertThat(f).endsWith("[m.c]"));
  }

  @Test
  void nothingLeadsOutside() throws Exception {
    Path secret = Files.write(root.resolve("secret.c"), C);
    Path ada = Files.createDirectory(root.resolve("ada"));
    Files.write(ada.resolve("m.c"), C);
    Files.createSymbolicLink(ada.resolve("inside.c"), Path.of("m.c"));
    Files.createSymbolicLink(ada.resolve("outside.c"), secret);
    Files.createSymbolicLink(ada.resolve("up"), Path.of(".."));
    assertThat(Submission.at(ada, path -> false).read()).containsOnlyKeys("m.c", "inside.c");

    try (var tar =
        new TarArchiveOutputStream(
            new GZIPOutputStream(Files.newOutputStream(root.resolve("bob.tar.gz"))))) {
      var link = new TarArchiveEntry("link.c", TarArchiveEntry.LF_SYMLINK);
      link.setLinkName(secret.toString());
      for (var entry :
          List.of(link, new TarArchiveEntry("../escape.c"), new TarArchiveEntry("./m.c"))) {
        tar.putArchiveEntry(entry);
        tar.closeArchiveEntry();
      }
    }
    assertThat(Submission.at(root.resolve("bob.tar.gz"), path -> false).read())
        .containsOnlyKeys("m.c");
  }
}
