package monty.grader.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import monty.grader.run.CheckKinds;
import monty.grader.text.BadInput;
import monty.grader.text.Digest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteFolderTest {
  @TempDir Path root;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  private Suite read() {
    return new SuiteFolder(Selection.of(root), CheckKinds.OF_TASKS).read(false);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, LF",
    "UTF-8, false, CRLF",
    "UTF-8, false, CR",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, true, LF",
    "UTF-32LE, true, LF",
    "windows-1252, false, CRLF"
  })
  void savedFilesReadAsCleanOnes(String charset, boolean marked, String lineEnd)
      throws IOException {
    Map<String, String> files =
        Map.of(
            "a.M",
            "push\u00a013\n\tpchar\npall",
            "a.STDOUT",
            "\r\n13",
            "a.Err",
            "oops",
            "a.code",
            "3\n",
            "Suite.YML",
            "# café\ntitle:\u00a0Mine\n");
    for (Map.Entry<String, String> file : files.entrySet()) {
      String text =
          (marked ? "\uFEFF" : "")
              + file.getValue().replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
      Files.write(root.resolve(file.getKey()), text.getBytes(Charset.forName(charset)));
    }
    Case only = read().cases().get(0);
    assertThat(only.script()).asString().isEqualTo("push 13\n\tpchar\npall");
    assertThat(only.expected().stdout()).asString().isEqualTo("\r\n13\n");
    assertThat(only.expected().stderr()).asString().isEqualTo("oops\n");
    assertThat(only.expected().exitCode()).isEqualTo(3);
    assertThat(read().settings().title()).isEqualTo("Mine");
  }

  @Test
  void aWrongExpectedFileIsNotMendedByTheReference() throws IOException {
    write("a.m", "push 13\npchar\n");
    write("a.stdout", "\n");
    assertThat(read().cases().get(0).expected().stdout()).asString().isEqualTo("\n");
  }

  @Test
  void excusingIsOnUnlessTheSuiteTurnsItOffAndThenEarlierGradesAreNotReused() throws IOException {
    write("a.m", "pall\n");
    Suite usual = read();
    write("suite.yml", "excuse: false");
    assertThat(usual.settings().excuse()).isTrue();
    assertThat(read().settings().excuse()).isFalse();
    assertThat(read().addTo(new Digest()).finish())
        .isNotEqualTo(usual.addTo(new Digest()).finish());
    write("suite.yml", "excuse: sometimes");
    assertThatThrownBy(this::read).hasMessageContaining("suite.yml");
  }

  @Test
  void aFolderWithoutItsTaskAndASecondSuiteFileAreNamed() throws IOException {
    for (String id : List.of("push/a", "swap/a", "swap/b", "open/a")) {
      write(id + ".m", "pall\n");
      write(id + ".stdout", "");
    }
    write("suite.yml", "tasks: [{folder: push, points: 4}]\nadvisory: [open]");
    write("push/suite.yml", "hidden: [a]");
    SuiteFolder folder = new SuiteFolder(Selection.of(root), CheckKinds.OF_TASKS);
    folder.read(false);

    assertThat(folder.warnings())
        .satisfiesExactly(
            nested -> assertThat(nested).contains("push/suite.yml is not used"),
            task ->
                assertThat(task).contains("'swap' is no task", "worth 2 points", "--exclude swap"));
  }

  @Test
  void aByteExactCaseIsLeftAlone() throws IOException {
    write("a.m", "pall\r\n");
    write("a.stdout", "x\r\ny");
    write("suite.yml", "byte-exact: a");
    assertThat(read().cases().get(0).script()).asString().isEqualTo("pall\r\n");
    assertThat(read().cases().get(0).expected().stdout()).asString().isEqualTo("x\r\ny");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b.stdout | | b.stdout: there is no script b.m",
        "a.out | | is for the same thing",
        "a.exit | one | a.exit: an exit file must hold one number",
        "suite.yml | title: x~taks: [] | suite.yml:2: unknown key 'taks'; did you mean 'tasks'?",
        "suite.yml | format: 2~novelty: 1 | newer format",
        "suite.yml | limits: {timeout: soon} | 'timeout' must be a number",
        "suite.yml | title: a~title: b | suite.yml:2: 'title' is given twice",
        "suite.yml | hidden: [a | not valid YAML",
        "suite.yml | hidden: [[[[[[[[[[[[[[[[[[[[a]]]]]]]]]]]]]]]]]]]] | nested more than 16 deep",
        "suite.yml | title: &a x~hidden: *a | aliases are not supported"
      })
  void whatIsAmbiguousIsRefusedByName(String file, String text, String message) throws IOException {
    write("a.m", "");
    write("a.stdout", "");
    write(file, text == null ? "" : text.replace('~', '\n'));
    assertThatThrownBy(this::read).isInstanceOf(BadInput.class).hasMessageContaining(message);
  }

  @Test
  void anOversizedScriptIsRefusedUnread() throws IOException {
    try (var file = new RandomAccessFile(root.resolve("a.m").toFile(), "rw")) {
      file.setLength(65 << 20);
    }
    assertThatThrownBy(this::read).hasMessageContaining("a.m: larger than the limit of 64 MB");
  }

  @Test
  void pastedDollarsAreWarnedOfAndKept() throws IOException {
    write("a.m", "push 1$\npall$\n");
    SuiteFolder folder = new SuiteFolder(Selection.of(root), CheckKinds.OF_TASKS);
    assertThat(folder.read(false).cases().get(0).script()).asString().isEqualTo("push 1$\npall$\n");
    assertThat(folder.warnings()).singleElement().asString().contains("a.m", "cat -e");
  }

  @Test
  void aLoopOfLinksEnds() throws IOException {
    write("x/a.m", "");
    Files.createSymbolicLink(root.resolve("x/up"), root);
    Files.createSymbolicLink(root.resolve("alias"), root.resolve("x"));
    assertThat(read().cases()).extracting(Case::id).containsExactly("x/a");
  }

  @Test
  void scriptsOfOneNameEachGetTheResultInTheirOwnFolder() throws IOException {
    for (int i = 0; i < 40; i++) {
      write("all/g" + i % 4 + "/t" + i / 4 + "/input.m", "");
      write(
          "all/expected/g" + i % 4 + "/t" + i / 4 + "/input.txt",
          "all/g" + i % 4 + "/t" + i / 4 + "/input\n");
    }
    assertThat(read().cases())
        .hasSize(40)
        .allSatisfy(
            each -> assertThat(each.expected().stdout()).asString().isEqualTo(each.id() + "\n"));
  }
}
