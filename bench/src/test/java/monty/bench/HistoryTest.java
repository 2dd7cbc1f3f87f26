package monty.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import monty.grader.execution.LocalSandbox;
import monty.grader.intake.Submission;
import monty.grader.run.CheckKinds;
import monty.grader.suite.Selection;
import monty.grader.suite.SuiteFolder;
import monty.grader.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryTest {
  private static final String SOURCE =
      "#define N 1\nint g;\nvoid f(void) {\na();\n}\nvoid h(void) {\nb();\n}\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a();        | c();             | f
          b();        | b(); /* new */ c(); | h
          a();        | a( ) ; /* same */ |
          ();         | (1);             |
          N 1         | N 2              |
          int g;      | long g;          |
          void h(void) | void k(void) { } void h(void) |
          """)
  void anEditChangesOneFunctionAndNothingElse(String old, String text, String function) {
    assertThat(editOf(SOURCE.replace(old, text))).isEqualTo(function);
  }

  @Test
  void anEditHasAtMostTwelveLines() {
    assertThat(editOf(SOURCE.replace("a();\n", "c();\n".repeat(11)))).isEqualTo("f");
    assertThat(editOf(SOURCE.replace("a();\n", "c();\n".repeat(12)))).isNull();
  }

  @Test
  void keepsTheCommitsThatMendSomethingAndBreakNothing() throws Exception {
    Path repository = Files.createDirectories(folder.resolve("ada"));
    for (var file : Submission.at(Path.of("sample"), path -> false).read().entrySet()) {
      Files.write(repository.resolve(file.getKey()), file.getValue());
    }
    git("init");
    commit("n -= ", "n -= ");
    commit("n -= ", "n ^= ");
    commit("n ^= ", "n -= ");
    Path suite = Files.createDirectories(folder.resolve("suite"));
    Files.writeString(suite.resolve("a.m"), "push 1\npush 2\nsub\npall\n");
    Files.writeString(suite.resolve("b.m"), "push 1\npall\n");
    Grader grader =
        new Grader(
            new SuiteFolder(Selection.of(suite), CheckKinds.OF_TASKS).read(false),
            LocalSandbox.confined(List.of()),
            2,
            2);

    History history = new History();
    history.add(new Repository(repository), name -> true);
    List<Fix> fixes = history.fixes(grader, folder.resolve("out"));

    assertThat(history.edits()).hasSize(2);
    assertThat(history.versions()).isEqualTo(2);
    assertThat(fixes).extracting(Fix::name).containsExactly(history.edits().get(1));
    Path listing = Files.write(folder.resolve("fixes.txt"), FixFigures.listing(fixes));
    assertThat(FixFigures.namesIn(listing)).containsExactly(fixes.get(0).name());
    assertThat(FixFigures.table(fixes))
        .map(row -> row.strip().replaceAll(" +", " "))
        .containsExactly(
            "A problem goes away 1/1 100%",
            "exactly one 1/1 100%",
            "placed in the edited function 1/1 100%",
            "both 1/1 100%",
            "a task that was not attempted 0/1 0%",
            "The score rises 1/1 100%",
            "stays 0/1 0%",
            "falls 0/1 0%");
  }

  @Test
  void aFolderThatIsNoRepositoryIsRefusedByName() {
    assertThatThrownBy(() -> new Repository(Path.of("sample")).commits())
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("sample: git cannot read it");
  }

  private static String editOf(String changed) {
    return Edit.between(
            Map.of("a.c", SOURCE.getBytes(UTF_8)), Map.of("a.c", changed.getBytes(UTF_8)))
        .map(edit -> edit.function().name())
        .orElse(null);
  }

  private void commit(String old, String text) throws Exception {
    Path file = folder.resolve("ada/arithmetic.c");
    Files.writeString(file, Files.readString(file).replace(old, text));
    git("add", ".");
    git("-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-m", "Edit");
  }

  private void git(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("git", "-C", folder.resolve("ada").toString()));
    command.addAll(List.of(arguments));
    Process git = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(git.getInputStream().readAllBytes(), UTF_8);
    assertThat(git.waitFor()).as(output).isZero();
  }
}
