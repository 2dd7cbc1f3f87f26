package monty.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import monty.grader.check.allocation.AllocationCheck;
import monty.grader.check.memory.MemoryCheck;
import monty.grader.execution.LocalSandbox;
import monty.grader.intake.Submission;
import monty.grader.result.Problem;
import monty.grader.run.CheckKinds;
import monty.grader.suite.Case;
import monty.grader.suite.Selection;
import monty.grader.suite.SuiteFolder;
import monty.grader.suite.TaskKind;
import monty.grader.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds and runs real programs, so it keeps them few and small. */
class ExperimentTest {
  private static final Path SAMPLE = Path.of("sample");

  /** It prints 7 and two newlines, whatever the script. Literals in a macro are not mutated. */
  private static final String TINY =
      """
      #include <stdio.h>
      #define NEWLINE putchar('\\n')
      #define SEVEN putchar('7')
      struct { int next; } node;
      void digit(void) { SEVEN; }
      void first(void) { NEWLINE; }
      void second(void) { NEWLINE; }
      void unused(void) { node.next++; }
      int main(void) { digit(), first(), second(); }
      """;

  @TempDir Path folder;

  @Test
  void theSampleIsCorrect() throws Exception {
    Map<String, byte[]> files = Submission.at(SAMPLE, path -> false).read();
    var graded = grader(Path.of("../testcases")).grade(Map.of("sample", files), folder);
    assertThat(graded.get("sample").result().problems())
        .extracting(Problem::task)
        .allMatch(task -> task.startsWith("bf/"));
  }

  @Test
  void findsTheBugsAndCombinesThoseThatAreNotFatal() throws IOException {
    write("tiny/main.c", TINY);
    write("suite/a.m", "push 7\npall\npop\npstr\n");
    Experiment.Result result = experiment("tiny").run(1, 10);

    assertThat(result.unbuilt()).extracting(Mutation::old).containsExactly("next");
    assertThat(result.survivors())
        .extracting(mutation -> mutation.function().name())
        .containsExactly("unused");
    assertThat(result.mutants())
        .map(mutant -> mutant.bugs().stream().map(bug -> bug.function().name()).sorted().toList())
        .containsExactlyInAnyOrder(
            List.of("digit"),
            List.of("first"),
            List.of("second"),
            List.of("main"),
            List.of("first", "second"));
    assertThat(result.fatal()).isEqualTo(2);
    assertThat(result.mutants()).allMatch(mutant -> mutant.pointsLost() > 0);
  }

  @Test
  void anExampleReplaysOnlyIfItFailsOnTheMutantAndPassesOnTheOriginal() throws Exception {
    write("suite/a.m", "push 1\npush 2\nrotl\npall\n");
    Grader grader = grader(folder.resolve("suite"));
    Replayer replayer = new Replayer(grader);
    Map<String, byte[]> files = Submission.at(SAMPLE, path -> false).read();
    List<Mutation> bug = List.of(deletion(files, "order.c", "add_bottom(stack, first);"));
    var graded = grader.grade(Map.of("old", files, "new", Mutation.apply(bug, files)), folder);
    Measurer measurer = new Measurer(grader.suite(), replayer, files, graded.get("old").result());

    assertThat(measurer.measure("new", bug, List.of(), graded.get("new")).problems())
        .singleElement()
        .matches(Mutant.Told::replays);
    // The same report, said of a program that lacks the bug.
    assertThat(measurer.measure("old", List.of(), List.of(), graded.get("new")).problems())
        .singleElement()
        .matches(problem -> !problem.replays());
  }

  @Test
  void aReplayUsesTheInstrumentOfTheProblemsTask() throws Exception {
    Replayer replayer = new Replayer(grader(Path.of("../testcases")));
    Map<String, byte[]> files = Submission.at(SAMPLE, path -> false).read();
    List<Mutation> bugs =
        List.of(
            deletion(files, "main.c", "fclose(context.file);"),
            deletion(files, "basic.c", "fprintf(stderr, \"Error: malloc failed\\n\");"),
            deletion(files, "order.c", "add_bottom(stack, first);"));
    byte[] original = replayer.build(files).program();
    byte[] mutant = replayer.build(Mutation.apply(bugs, files)).program();
    Case plain = Case.of("push 1\npall\n".getBytes(UTF_8));
    Case rotating = Case.of("push 1\npush 2\nrotl\npall\n".getBytes(UTF_8));

    assertThat(replayer.fails(mutant, plain, TaskKind.CASES)).isFalse();
    assertThat(replayer.fails(mutant, rotating, TaskKind.CASES)).isTrue();
    for (TaskKind kind : List.of(MemoryCheck.KIND.declared(), AllocationCheck.KIND.declared())) {
      assertThat(replayer.fails(mutant, plain, kind)).isTrue();
      assertThat(replayer.fails(original, rotating, kind)).isFalse();
    }
  }

  @Test
  void aFolderWithoutAWorkingProgramIsRefusedByName() throws IOException {
    write("suite/a.m", "push 7\npall\n");
    write("empty/README.md", "");
    write("broken/main.c", "int main(");
    assertThatThrownBy(() -> experiment("empty"))
        .isInstanceOf(BadInput.class)
        .hasMessageEndingWith("empty: it has no .c file");
    assertThatThrownBy(() -> experiment("broken"))
        .hasMessageContaining("broken: it does not build");
  }

  private static Mutation deletion(Map<String, byte[]> files, String file, String statement) {
    return Mutator.mutationsOf(file, new String(files.get(file), UTF_8)).stream()
        .filter(mutation -> mutation.old().equals(statement))
        .findFirst()
        .orElseThrow();
  }

  private Experiment experiment(String program) throws IOException {
    return new Experiment(
        grader(folder.resolve("suite")),
        folder.resolve(program),
        folder.resolve("out"),
        step -> {});
  }

  private static Grader grader(Path suite) {
    return new Grader(
        new SuiteFolder(Selection.of(suite), CheckKinds.OF_TASKS).read(false),
        LocalSandbox.confined(List.of()),
        2,
        2);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
