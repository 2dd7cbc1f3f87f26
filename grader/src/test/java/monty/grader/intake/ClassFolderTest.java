package monty.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import monty.grader.result.Origin;
import monty.grader.result.Student;
import monty.grader.text.Refusal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NotEmpty;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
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
  void keepsEmptyFoldersAsADiskDoes() throws IOException {
    byte[] none = {};
    assertThat(
            download(
                Map.of(
                    "ada/m.c", C,
                    "ada/obj/.gitkeep", none,
                    "ada/out/old.o", C,
                    "ada/tmp/deep/", none,
                    "nobody/", none)))
        .containsExactly("ada null [m.c, obj/.keep, out/.keep, tmp/deep/.keep]", "nobody null []");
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
        .containsExactly("adalove 12 [bf/1001-add.bf, main.c, monty.h]", "bob 34 [monty/m.c]");
  }

  @Test
  void undoesCanvasRenamesAndReadsGroupsAndAnonymousNames() throws IOException {
    byte[] includer = "#include \"ops.c\"\n".getBytes(UTF_8);
    assertThat(
            download(
                Map.of(
                    "team_1_56_905_main-2.c",
                    includer,
                    "team_1_56_906_ops-1.c",
                    C,
                    "team_1_56_907_monty-0b9f3c1e-52aa-4c1d-9e0f-7a6b5c4d3e2f.h",
                    C,
                    "team_1_56_908_1001-add-1.bf",
                    C,
                    "cy_78_909_0_push.c",
                    C,
                    "LATE_anon_Ab3xZ_910_m.c",
                    C)))
        .containsExactly(
            "anon_Ab3xZ Ab3xZ [m.c]",
            "cy 78 [0_push.c]",
            "team_1 56 [bf/1001-add.bf, main.c, monty.h, ops.c]");
  }

  @Property(seed = "1", tries = 200)
  void recoversAnyCanvasName(
      @ForAll @AlphaChars @NotEmpty String name, @ForAll boolean late, @ForAll @IntRange int id) {
    assertThat(
            new Canvas(List.of())
                .read("x" + name + (late ? "_LATE_" : "_") + id + "_77_a b.c", false)
                .orElseThrow()
                .student())
        .isEqualTo(
            Student.of("x" + name, "" + id, "x" + name + "_" + id, Origin.IdKind.PLATFORM)
                .markedLate(late));
  }

  @Property(seed = "2")
  void recoversAnyMoodleName(@ForAll @NotEmpty String name, @ForAll @IntRange int id) {
    Student student =
        new Moodle()
            .read(name + "_" + id + "_assignsubmission_file_", true)
            .orElseThrow()
            .student();

    assertThat(student.name()).isEqualTo(Normalizer.normalize(name, Normalizer.Form.NFC));
    assertThat(student.id()).isEqualTo("" + id);
  }

  @Test
  void readsXzBzip2AndSevenZip() throws Exception {
    var tar = new ByteArrayOutputStream();
    try (var out = new TarArchiveOutputStream(tar)) {
      out.putArchiveEntry(new TarArchiveEntry("m.c"));
      out.closeArchiveEntry();
    }
    var xz = new ByteArrayOutputStream();
    var bzip2 = new ByteArrayOutputStream();
    try (var one = new XZCompressorOutputStream(xz);
        var other = new BZip2CompressorOutputStream(bzip2)) {
      tar.writeTo(one);
      tar.writeTo(other);
    }
    try (var sevenZip = new SevenZOutputFile(root.resolve("c.7z").toFile())) {
      for (String name : List.of("m.c", "m.h")) {
        SevenZArchiveEntry entry = new SevenZArchiveEntry();
        entry.setName(name);
        sevenZip.putArchiveEntry(entry);
        sevenZip.write(name.getBytes(UTF_8));
        sevenZip.closeArchiveEntry();
      }
    }

    assertThat(
            download(
                Map.of(
                    "a.tar.xz",
                    xz.toByteArray(),
                    "b.tar.bz2",
                    bzip2.toByteArray(),
                    "d/monty.rar",
                    C,
                    "e/monty.docx",
                    zip(Map.of("x", C)))))
        .containsExactly(
            "a null [m.c]",
            "b null [m.c]",
            "d null monty.rar is damaged, or not a readable zip, 7z or tar archive",
            "e null monty.docx is not a kind of file that can be opened");
    assertThat(Submission.at(root.resolve("c.7z"), path -> false).read().get("m.h"))
        .asString()
        .isEqualTo("m.h");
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
