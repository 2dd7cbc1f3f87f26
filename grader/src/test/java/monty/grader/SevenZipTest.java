package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import monty.grader.intake.Submission;
import monty.grader.text.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Archives as 7-Zip itself makes them, in ways that the library cannot. */
class SevenZipTest {
  private Workspace work;

  @BeforeEach
  void writeSubmission(@TempDir Path folder) throws Exception {
    Tools.require("7z");
    work = new Workspace(folder);
    work.write("p/main.c", "int main(void);\n");
    work.write("p/empty.h", "");
    work.write("p/z.txt", "last");
    work.run("sh", "-c", "cp /bin/sh p/monty && cp /bin/sh p/a.out").exits(0);
  }

  private Map<String, byte[]> packAndRead(String name, String options) throws Exception {
    work.run("sh", "-c", "7z a " + options + " " + name + " p").exits(0);
    return Submission.at(work.path(name), path -> false).read();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-mx9", "-mx9 -ms=off", "-mx5"})
  void sourcesAreReadBesidePrograms(String options) throws Exception {
    Map<String, byte[]> files = packAndRead("work.7z", options);

    assertThat(files).containsOnlyKeys("p/empty.h", "p/main.c", "p/z.txt");
    assertThat(files.get("p/main.c")).asString().isEqualTo("int main(void);\n");
    assertThat(files.get("p/z.txt")).asString().isEqualTo("last");
  }

  @ParameterizedTest
  @CsvSource({
    "work.7z, -psecret, work.7z is encrypted",
    "work.7z, -psecret -mhe, work.7z is encrypted",
    "work.7z, -psecret -mx9, work.7z is encrypted",
    "work.zip, -psecret, work.zip is encrypted",
    "work.zip, -psecret -mem=AES256, work.zip is encrypted",
    "work.7z, -m0=PPMd, work.7z is compressed by a method that the grader lacks",
    "work.7z, -mf=BCJ2, work.7z is compressed by a method that the grader lacks"
  })
  void whatCannotBeReadIsRefusedWithItsCause(String name, String options, String cause) {
    assertThatThrownBy(() -> packAndRead(name, options))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }
}
