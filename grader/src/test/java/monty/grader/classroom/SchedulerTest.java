package monty.grader.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import monty.grader.execution.Limits;
import monty.grader.execution.Workers;
import monty.grader.intake.Submission;
import monty.grader.result.Completion;
import monty.grader.result.Facts;
import monty.grader.result.Header;
import monty.grader.result.Shard;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Toolchain;
import monty.grader.run.Fakes;
import monty.grader.run.Pipeline;
import monty.grader.run.Reports;
import monty.grader.run.RunListener;
import monty.grader.run.RunOptions;
import monty.grader.run.RunPlan;
import monty.grader.run.SourceRunner;
import monty.grader.run.Subject;
import monty.grader.text.AtomicFile;
import monty.grader.text.MachineFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchedulerTest implements RunListener {
  private static final Toolchain TOOLCHAIN =
      new Toolchain("gcc", "glibc", "x86_64", "local", List.of(), false);

  @TempDir Path folder;

  /** The names of those whose work was run, and of those whose saved result was taken. */
  private final Queue<String> run = new ConcurrentLinkedQueue<>();

  private final Queue<String> resumed = new ConcurrentLinkedQueue<>();
  private Set<String> upsetting = Set.of();

  @Override
  public void graded(SubmissionResult result, boolean reused) {
    if (reused) {
      resumed.add(result.name());
    }
  }

  /** Takes each student as name=code, and returns the name and status of each result. */
  private List<String> grade(boolean resume, int jobs, String... students) throws IOException {
    AtomicFile.write(folder.resolve("suite/a.m"), "nop\n".getBytes(UTF_8));
    RunOptions usual =
        Fakes.options(folder.resolve("suite"), folder.resolve("out"), Limits.TRIAL, jobs);
    RunOptions options =
        new RunOptions(
            usual.selection(),
            usual.subject(),
            usual.out(),
            usual.running(),
            usual.passRule(),
            new RunOptions.Schedule(Shard.WHOLE, jobs, resume));
    RunPlan plan = RunPlan.select(options.discover(this), options, Shard.WHOLE);
    List<Submission> submissions = new ArrayList<>();
    for (String each : students) {
      String[] parts = each.split("=");
      AtomicFile.write(folder.resolve(parts[0] + "/main.c"), parts[1].getBytes(UTF_8));
      submissions.add(Submission.at(folder.resolve(parts[0]), path -> false));
    }
    Header header = plan.header(new Subject.Setup(TOOLCHAIN, "", ""), students.length, null);
    run.clear();

    Reports.Results results =
        new Scheduler(new Pipeline(plan, this, () -> {}), this::runWork, header, this)
            .grade(submissions, new Workers(jobs));

    List<String> statuses = new ArrayList<>();
    for (var next = results.next(); next.isPresent(); next = results.next()) {
      statuses.add(next.get().name() + " " + next.get().status().keyword());
    }
    return statuses;
  }

  private Facts runWork(Student student, SourceRunner.Work work) {
    run.add(student.name());
    if (upsetting.contains(student.name())) {
      throw new IllegalStateException("planted");
    }
    return Facts.ofCases(Completion.GRADED, null, List.of());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void copiesAreRunOnceAndEveryoneGetsAResultInOrder(int jobs) throws IOException {
    assertThat(grade(false, jobs, "ada=one", "bo=one", "cy=two", "di=one"))
        .containsExactly("ada graded", "bo graded", "cy graded", "di graded");
    assertThat(run).hasSize(2).contains("cy");
  }

  @Test
  void aFaultCostsOnlyThatSubmissionAndIsNotPassedToItsCopy() throws IOException {
    upsetting = Set.of("ada");
    assertThat(grade(false, 1, "ada=one", "bo=one", "cy=two"))
        .containsExactly("ada error", "bo graded", "cy graded");
  }

  @Test
  void resumeRunsOnlyWhatIsNewOrChangedOrEndedInAFault() throws IOException {
    upsetting = Set.of("cy");
    grade(false, 1, "ada=one", "bo=two", "cy=three");
    upsetting = Set.of();

    grade(true, 1, "ada=one", "bo=changed", "cy=three", "di=new", "ed=one");

    assertThat(run).containsExactly("bo", "cy", "di");
    assertThat(resumed).containsExactly("ada");
  }

  @Test
  void withoutResumeEverythingIsRunAgain() throws IOException {
    grade(false, 1, "ada=one");
    grade(false, 1, "ada=one");
    assertThat(run).containsExactly("ada");
    assertThat(resumed).isEmpty();
  }

  @Test
  void aResultThatCannotBeSavedStopsTheRun() throws IOException {
    AtomicFile.write(folder.resolve("out/.resume"), new byte[0]);
    assertThatThrownBy(() -> grade(false, 1, "ada=one", "bo=two"))
        .isInstanceOf(MachineFault.class)
        .hasMessageContaining("cannot save");
    assertThat(run).containsExactly("ada");
  }
}
