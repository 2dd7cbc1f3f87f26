package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Grades every change of {@code changes.txt} as one class, on the shipped suite. */
class SuiteSharpnessIT {
  private static Report report;

  @BeforeAll
  static void grade(@TempDir Path folder) throws Exception {
    Workspace work = new Workspace(folder);
    for (String name : Stream.concat(faults().stream(), variants().stream()).toList()) {
      work.write("class/" + name + "/monty.c", Fixtures.student(name));
    }
    work.grader("run", Workspace.SUITE, "--submissions", "class", "--heap", "off", "--timeout", 0.5)
        .exits(1);
    report = work.report();
  }

  static List<String> faults() throws IOException {
    return Fixtures.names("fault");
  }

  static List<String> variants() throws IOException {
    return Fixtures.names("variant");
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultCostsMarksInTheCases(String name) {
    assertThat(report.named(name).get("status").asText()).isEqualTo("graded");
    assertThat(Report.lostTasks(report.named(name))).anyMatch(task -> !task.equals("build"));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void anotherReadingOfAnOpenRuleCostsNone(String name) {
    assertThat(Report.lostTasks(report.named(name))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "errors-on-stdout, went to stdout",
    "lines-from-zero, Only the line number differs",
    "misspelt, misspelt",
    "no-newline-after-error, newline at the end",
    "error-exits-zero, Only the exit code",
    "rotr-missing, Task not attempted: 14. rotr",
    "modes-missing, 'Task not attempted: 15. stack, queue'",
    "crash-after-error, 'right output, then crashed with SIGABRT'",
    "sub-reversed, 6. sub: the output is not what was expected",
    "long-line-split, The script is valid",
    "pchar-only-printable, 11. pchar"
  })
  void oneFaultIsOneProblem(String name, String title) {
    assertThat(
            report
                .named(name)
                .get("problems")
                .valueStream()
                .map(problem -> problem.get("title").asText())
                .filter(text -> !text.contains("Brainfuck")))
        .singleElement()
        .asString()
        .contains(title);
  }

  @Test
  void aTaskUsesOnlyItsOwnOpcodesAndEarlierOnes() throws IOException {
    List<String> tasks =
        List.of(
            "push pall",
            "pint",
            "pop",
            "swap",
            "add",
            "nop",
            "sub",
            "div",
            "mul",
            "mod",
            "#",
            "pchar",
            "pstr",
            "rotl",
            "rotr",
            "stack queue");
    try (Stream<Path> files = Files.walk(Workspace.SUITE)) {
      for (Path script :
          files
              .filter(
                  file -> file.toString().endsWith(".m") && !file.toString().contains("open-rules"))
              .toList()) {
        String folder = script.getParent().getFileName().toString();
        int task =
            Character.isDigit(folder.charAt(0)) ? Integer.parseInt(folder.substring(0, 2)) : 0;
        List<String> later =
            List.of(("none " + String.join(" ", tasks.subList(task + 1, tasks.size()))).split(" "));
        assertThat(
                Files.readAllLines(script).stream()
                    .map(line -> line.strip().replaceFirst("^#.*", "#").split(" ")[0]))
            .as(script.toString())
            .noneMatch(later::contains);
      }
    }
  }
}
