package monty.grader.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import monty.grader.result.Task;
import monty.grader.run.CheckKinds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedSuitesTest {
  private static final String SCRIPT = "push 7\npint\npop\npop\n";
  private static final String ERROR = "L4: can't pop an empty stack\n";

  @TempDir Path root;

  private SuiteFolder folder(String... files) throws IOException {
    for (int i = 0; i < files.length; i += 2) {
      Files.createDirectories(root.resolve(files[i]).getParent());
      Files.writeString(root.resolve(files[i]), files[i + 1]);
    }
    return new SuiteFolder(Selection.of(root), CheckKinds.OF_TASKS);
  }

  private static String expected(SuiteFolder folder, int index) {
    Expected expected = folder.read(false).cases().get(index).expected();
    return new String(expected.stdout(), UTF_8)
        + "|"
        + new String(expected.stderr(), UTF_8)
        + "|"
        + expected.exitCode();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"expected/a.txt", "expected-out/expected-a", "outputs/a.m.txt", "wanted/a.out"})
  void pairsAFileInAnotherFolder(String name) throws IOException {
    SuiteFolder folder = folder("bytecodes/a.m", "push 1\npall\n", name, "2\n");
    assertThat(expected(folder, 0)).isEqualTo("2\n||0");
    assertThat(folder.warnings()).isEmpty();
  }

  @Test
  void tellsScriptsOfOneNameApartByTheirFolders() throws IOException {
    SuiteFolder folder =
        folder("in/x/a.m", "", "in/y/a.m", "", "expected/x/a.txt", "1\n", "expected/y/a", "2\n");
    assertThat(List.of(expected(folder, 0), expected(folder, 1)))
        .containsExactly("1\n||0", "2\n||0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x/a.txt", "expected/a.txt"})
  void namesALikelyFileThatItLeavesUnused(String name) throws IOException {
    SuiteFolder folder = folder("x/a.m", "", "y/a.m", "", name, "1\n", "README.md", "");
    assertThat(folder.read(false).cases()).allMatch(each -> each.expected() == null);
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .contains(name, "rename it to", "a.stdout");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"7\n" + ERROR, ERROR + "7\n", "7  \r\nL4: can\u2019t pop an empty stack \r\n\r\n"})
  void aSavedFormOfTheResultMeansThatResultUnlessByteExact(String saved) throws IOException {
    assertThat(expected(folder("a.m", SCRIPT, "a.out", saved), 0)).isEqualTo("7\n|" + ERROR + "|1");
    assertThat(expected(folder("suite.yml", "byte-exact: [a]"), 0)).isEqualTo(saved + "||0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"7 \n", "7", "7\r\n", "\uFEFF7\n", "7\n\n"})
  void aFilesVeryBytesAlwaysPassAndUnderStrictNothingElseDoes(String saved) throws IOException {
    SuiteFolder folder =
        folder("a.m", SCRIPT, "a.stdout", saved, "a.stderr", ERROR.replace("\n", "\r\n"));
    byte[] error = ERROR.getBytes(UTF_8);
    assertThat(folder.read(true).cases().get(0).expected().matches("7\n".getBytes(UTF_8), error, 1))
        .isFalse();
    assertThat(folder.warnings()).isEmpty();

    Expected loose = folder.read(false).cases().get(0).expected();
    assertThat(loose.matches(saved.getBytes(UTF_8), error, 1)).isTrue();
    assertThat(loose.matches("7\n".getBytes(UTF_8), error, 1)).isTrue();
    assertThat(loose.matches("7\t\n".getBytes(UTF_8), error, 1)).isFalse();
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .startsWith("2 expected files read loosely");
  }

  @Test
  void aFileOfBothStreamsDoesNotExcuseAMissingError() throws IOException {
    Expected expected =
        folder("a.m", SCRIPT, "a.out", "7\n" + ERROR).read(false).cases().get(0).expected();
    assertThat(expected.matches("7\n".getBytes(UTF_8), new byte[0], 0)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.stdot", "a.stdout.txt", "a.m.exti"})
  void namesAResultWithAMisspeltExtension(String name) throws IOException {
    assertThat(folder("a.m", "", "a.m~", "", "a.stdout", "", name, "1\n").warnings())
        .singleElement()
        .asString()
        .contains(name + " is not used");
  }

  @Test
  void theNearestOfTwoCopiesWins() throws IOException {
    SuiteFolder folder =
        folder(
            "code/a.m",
            "",
            "expected-out/expected-a",
            "1\n",
            "sorted/code-by-task/add/a.m",
            "",
            "sorted/out-by-task/expected-add/expected-a",
            "2\n");
    assertThat(List.of(expected(folder, 0), expected(folder, 1)))
        .containsExactly("1\n||0", "2\n||0");
    assertThat(folder.warnings()).isEmpty();
  }

  @Test
  void theNearestOfTwoResultsForOneScriptWins() throws IOException {
    SuiteFolder folder =
        folder("code/a.m", "", "expected/a.txt", "1\n", "attic/old/expected/a.txt", "2\n");
    assertThat(expected(folder, 0)).isEqualTo("1\n||0");
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .contains("attic", "for the same thing");
  }

  @Test
  void aShellScriptOrNoteOfAScriptsNameIsNoResult() throws IOException {
    SuiteFolder folder =
        folder(
            "code/a.m",
            "",
            "expected/a.txt",
            "1\n",
            "notes/a",
            "mine",
            "code/b.m",
            "",
            "tests/b",
            "#!/bin/sh\n");
    assertThat(expected(folder, 0)).isEqualTo("1\n||0");
    assertThat(folder.warnings()).isEmpty();
  }

  @Test
  void aRepeatedWarningIsSaidOnceWithACount() throws IOException {
    SuiteFolder folder =
        folder(
            "a.m", "nop$\n", "b.m", "nop$\n", "c.m", "nop$\n", "expected/x", "", "expected/y", "");
    folder.read(false);
    assertThat(folder.warnings())
        .satisfiesExactly(
            first -> assertThat(first).endsWith("there is no script x.m (and 1 more like it)"),
            second ->
                assertThat(second).contains("a.m", "cat -e").endsWith("(and 2 more like it)"));
  }

  @Test
  void aTasksFolderInAnotherLetterCaseKeepsItsPoints() throws IOException {
    Suite suite =
        folder("Push/a.m", "", "suite.yml", "tasks: [{folder: push, points: 9}]").read(false);
    assertThat(suite.tasks()).singleElement().extracting(Task::points).isEqualTo(9.0);
  }
}
