package monty.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import monty.grader.execution.Workers;
import monty.grader.output.OutputFilter;
import monty.grader.text.BadInput;
import monty.grader.text.Refusal;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A class gives the same files from any archive as from folders, or is named as damaged. */
class ArchiveTest {
  private static final byte[] C = "int main(void);".getBytes(UTF_8);

  @TempDir Path root;

  private static Map<String, byte[]> randomClass(Random random, int students, int size) {
    Map<String, byte[]> files = new TreeMap<>();
    for (int student = 0; student < students; student++) {
      for (int file = random.nextInt(4); file >= 0; file--) {
        String folder =
            List.of("", "src/", "José/", "long".repeat(size / 100) + "x/").get(random.nextInt(4));
        String text =
            random
                .ints(1 + random.nextInt(size), 'a', 'z')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        files.put("s" + student + "/" + folder + file + ".c", text.getBytes(UTF_8));
      }
    }
    return files;
  }

  private static Map<String, String> asText(Map<String, byte[]> files) {
    Map<String, String> text = new TreeMap<>();
    files.forEach((path, bytes) -> text.put(path, new String(bytes, ISO_8859_1)));
    return text;
  }

  /** Reads on eight threads. A student who is refused has the reason, under their own name. */
  private static Map<String, String> read(Path download) throws IOException {
    Map<String, String> found = new ConcurrentSkipListMap<>();
    try (ClassFolder folder = new ClassFolder(download, new OutputFilter(Path.of("reports")))) {
      List<Submission> all = folder.submissions();
      new Workers(8)
          .forEach(
              all.size(),
              i -> {
                String name = all.get(i).student().name();
                try {
                  asText(all.get(i).read())
                      .forEach((path, text) -> found.put(name + "/" + path, text));
                } catch (Refusal e) {
                  found.put(name, e.reason());
                }
              });
    }
    return found;
  }

  private Map<String, String> read(byte[] archive) throws IOException {
    return read(Files.write(root.resolve("class"), archive));
  }

  @ParameterizedTest
  @EnumSource
  void eightThreadsReadBackWhatWasPacked(Packer format) throws IOException {
    for (int seed = 0; seed < 5; seed++) {
      Map<String, byte[]> files = randomClass(new Random(seed), 2 + 30 * seed, 3000);

      assertThat(read(format.pack(files))).as("seed %d", seed).isEqualTo(asText(files));
    }
  }

  @ParameterizedTest
  @EnumSource
  void oneSpoiledByteChangesNothingOrIsNamed(Packer format) throws IOException {
    Random random = new Random(1);
    Map<String, byte[]> files = randomClass(random, 3, 40);
    byte[] whole = format.pack(files);
    int named = 0;
    for (int at = 0; at < whole.length; at += 1 + random.nextInt(1 + whole.length / 300)) {
      // A plain tar has checksums of its headers alone. Here each file takes one record.
      if (format != Packer.TAR || at / 512 % 2 == 0) {
        byte[] spoiled = whole.clone();
        spoiled[at] ^= (byte) (1 + random.nextInt(255));
        named += isNamedOrHarmless(spoiled, files, "byte " + at) ? 1 : 0;
      }
    }
    assertThat(named).isGreaterThan(50);
  }

  @ParameterizedTest
  @EnumSource
  void aCutChangesNothingOrIsNamed(Packer format) throws IOException {
    Map<String, byte[]> files = randomClass(new Random(2), 3, 40);
    byte[] whole = format.pack(files);
    for (int length = 0; length < whole.length; length += format == Packer.TAR ? 256 : 7) {
      boolean named = isNamedOrHarmless(Arrays.copyOf(whole, length), files, "cut at " + length);

      assertThat(named || length > whole.length / 2).isTrue();
    }
  }

  private boolean isNamedOrHarmless(byte[] archive, Map<String, byte[]> files, String what)
      throws IOException {
    Map<String, String> expected = asText(files);
    Map<String, String> found;
    try {
      found = read(archive);
    } catch (BadInput e) {
      assertThat(e)
          .as(what)
          .hasMessageMatching("(?s).*class (is damaged|is encrypted|is compressed|needs over).*");
      return true;
    }
    List<String> refused = found.keySet().stream().filter(path -> !path.contains("/")).toList();
    for (String student : refused) {
      assertThat(found.remove(student)).as(what).containsPattern("is damaged|is compressed");
      expected.keySet().removeIf(path -> path.startsWith(student + "/"));
    }
    assertThat(found).as(what).isEqualTo(expected);
    return !refused.isEmpty();
  }

  @Test
  void aCutZipIsNotTakenForAZipInsideIt() throws IOException {
    byte[] inner = Packer.ZIP.pack(Map.of("a/m.c", C, "b/m.c", C));
    byte[] outer = Packer.STORED_ZIP.pack(Map.of("ada.zip", inner));

    assertThatThrownBy(() -> read(Arrays.copyOf(outer, outer.length - 30)))
        .hasMessageContaining("is damaged");
  }

  @Test
  void aDamagedListOfStudentsIsNamed() throws IOException {
    byte[] list = "submission_1: {':submitters': [{':name': Ada}]}".getBytes(UTF_8);
    String zip =
        new String(
            Packer.STORED_ZIP.pack(Map.of("submission_metadata.yml", list, "submission_1/m.c", C)),
            ISO_8859_1);

    assertThatThrownBy(() -> read(zip.replace("Ada", "Ida").getBytes(ISO_8859_1)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("submission_metadata.yml is damaged");
  }

  @Test
  void aLoneStudentsFoldersAreNoClass() throws IOException {
    assertThat(read(Packer.ZIP.pack(Map.of("ada/src/m.c", C, "ada/bf/a.bf", C))))
        .containsOnlyKeys("ada/src/m.c", "ada/bf/a.bf");
  }

  @Test
  void aLinkInASevenZipIsFollowedWithinTheWork() throws Exception {
    Path ada = Files.createDirectory(root.resolve("ada"));
    Files.write(ada.resolve("m.c"), C);
    try (var sevenZip = new SevenZOutputFile(root.resolve("ada.7z").toFile())) {
      sevenZip.putArchiveEntry(sevenZip.createArchiveEntry(ada.resolve("m.c"), "m.c"));
      sevenZip.write(C);
      sevenZip.closeArchiveEntry();
      SevenZArchiveEntry link = new SevenZArchiveEntry();
      link.setName("m.h");
      link.setHasWindowsAttributes(true);
      link.setWindowsAttributes(0120777 << 16 | 0x8000);
      sevenZip.putArchiveEntry(link);
      sevenZip.write("m.c".getBytes(UTF_8));
      sevenZip.closeArchiveEntry();
    }

    assertThat(Submission.at(root.resolve("ada.7z"), path -> false).read().get("m.h")).isEqualTo(C);
  }

  @Test
  void aTarMayBeginAsAZipDoes() throws IOException {
    assertThat(read(Packer.TAR.pack(Map.of("PKumar/m.c", C)))).containsOnlyKeys("PKumar/m.c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gnu", "posix"})
  @Timeout(value = 1, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void linksPipesAndHolesAreReadFromATarAsFromFolders(String format) throws Exception {
    String script =
        """
        mkdir -p class/ada class/bo class/cy && cd class
        echo ada >ada/m.c && echo bo >bo/m.c && echo shared >ada/m.h
        ln ada/m.h bo/m.h && ln -s m.h bo/other.h && mkfifo cy/pipe.c di.zip
        for hole in 1 2 3 4 5 6 7 8; do echo x | dd of=ada/holes bs=65536 seek=$hole 2>/dev/null; done
        tar --sparse --format="$0" -cf ../class.tar .
        """;
    assertThat(
            new ProcessBuilder("sh", "-ec", script, format)
                .directory(root.toFile())
                .start()
                .waitFor())
        .isZero();

    assertThat(read(root.resolve("class.tar")))
        .isEqualTo(read(root.resolve("class")))
        .containsEntry("bo/m.h", "shared\n")
        .containsOnlyKeys("ada/m.c", "ada/m.h", "ada/holes", "bo/m.c", "bo/m.h", "bo/other.h");
    assertThatThrownBy(() -> read(root.resolve("class/di.zip")))
        .hasMessageEndingWith("not a folder or an archive");
  }

  @Test
  void workAtEachLimitIsTaken() throws IOException {
    Map<String, byte[]> files = new TreeMap<>(Map.of("x/".repeat(16) + "m.c", C));
    IntStream.range(1, 2000).forEach(i -> files.put("src/" + i + ".c", C));

    assertThat(read(Packer.ZIP.pack(Map.of("ada/work.zip", Packer.ZIP.pack(files))))).hasSize(2000);
  }
}
