package monty.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import monty.grader.result.Task;
import monty.grader.run.Fakes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CourseSchemeTest {
  @Test
  void theLinesOfTheManualGive100AndABonusOf100(@TempDir Path folder) throws Exception {
    String manual = Files.readString(Workspace.ROOT.resolve("docs/teachers.md"));
    int start = manual.indexOf("cp -R testcases");
    String lines = manual.substring(start, manual.indexOf("```", start));
    Workspace work = new Workspace(folder);
    work.run("cp", "-R", Workspace.SUITE, ".").exits(0);
    work.run("sh", "-ec", lines).exits(0);

    List<Task> tasks = Fakes.suite(work.path("course"), each -> true).tasks();

    assertThat(Task.ceilingOf(tasks)).isEqualTo(200);
    assertThat(tasks).allMatch(task -> task.bonus() != task.mandatory());
  }
}
