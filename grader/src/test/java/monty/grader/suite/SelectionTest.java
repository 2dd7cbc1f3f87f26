package monty.grader.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import monty.grader.result.Task;
import monty.grader.run.CheckKinds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectionTest {
  @TempDir Path root;
  private List<String> warnings;

  private void write(String... names) throws IOException {
    for (String name : names) {
      String[] parts = (name + "=").split("=", -1);
      Files.createDirectories(root.resolve(parts[0]).getParent());
      Files.writeString(root.resolve(parts[0]), parts[1]);
    }
  }

  private Suite read(String paths, String filter, String exclude) {
    SuiteFolder folder =
        new SuiteFolder(
            new Selection(
                Stream.of(paths.split(" ")).map(root::resolve).toList(),
                globs(filter),
                globs(exclude)),
            CheckKinds.OF_TASKS);
    Suite suite = folder.read(false);
    warnings = folder.warnings();
    return suite;
  }

  private static List<Glob> globs(String words) {
    return words.isEmpty() ? List.of() : Stream.of(words.split(" ")).map(Glob::new).toList();
  }

  @Test
  void casesOfOneNameInSeveralFoldersStayApartAndNoneRunsTwice() throws IOException {
    write("x/a.m", "x/in/b.m", "y/a.m", "z/a.m", "z/b.m", "other/a.m");
    assertThat(read("x y z/b.m x/in x/a.m", "", "").cases())
        .extracting(Case::id)
        .containsExactly("x/a", "x/in/b", "y/a", "z/b");
    assertThat(warnings).isEmpty();
  }

  @Test
  void pathsWithinOneSuiteKeepItsIdsAndTasks() throws IOException {
    write(
        "s/x/a.m", "s/y/a.m", "s/y/b.m", "s/z/a.m", "s/suite.yml=tasks: [{folder: x, points: 7}]");
    Suite suite = read("s/x s/y/b.m", "", "");
    assertThat(suite.cases()).extracting(Case::id).containsExactly("x/a", "y/b");
    assertThat(suite.tasks()).extracting(Task::points).containsExactly(7.0, 1.0);
    assertThat(suite.filter()).isNotEmpty();
  }

  @Test
  void eachOfSeveralSuitesFlagsItsOwnCasesAndIsToldWhatIsNotUsed() throws IOException {
    write("x/a.m", "y/a.m", "x/suite.yml=advisory: [a]", "y/suite.yml=limits: {timeout: 9}");
    Suite suite = read("x y", "", "");
    assertThat(suite.cases()).extracting(Case::advisory).containsExactly(true, false);
    assertThat(suite.settings().limits().timeoutSeconds()).isEqualTo(9);
    assertThat(suite.filter()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("x: ", "highest of their limits");
  }

  @Test
  void oneFolderIsASuiteByItselfAndIsToldOfTheSettingsAboveIt() throws IOException {
    write("s/x/a.m", "s/suite.yml=advisory: [a]");
    assertThat(read("s/x", "", "").cases()).extracting(Case::advisory).containsExactly(false);
    assertThat(warnings).singleElement().asString().contains("without the suite.yml of");
  }

  @Test
  void aPathWithNoCasesIsRefused() throws IOException {
    write("x/a.m", "y/notes.txt");
    assertThatThrownBy(() -> read("x y", "", "")).hasMessageContaining("y: no cases");
    assertThatThrownBy(() -> read("x typo", "", "")).hasMessageContaining("typo: no such");
  }

  @Test
  void excludeWinsAndEveryIdlePatternIsNamed() throws IOException {
    write("s/pop/a.m", "s/pop/slow.m", "s/add/a.m");
    Suite suite = read("s", "pop psuh", "slow fsat");
    assertThat(suite.cases()).extracting(Case::id).containsExactly("pop/a");
    assertThat(warnings)
        .containsExactly("--filter 'psuh' matches no case", "--exclude 'fsat' matches no case");
    assertThatThrownBy(() -> read("s", "", "*")).hasMessageContaining("no case matches");
  }
}
