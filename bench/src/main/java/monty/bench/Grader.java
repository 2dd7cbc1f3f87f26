package monty.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import monty.grader.check.memory.HeapMode;
import monty.grader.classroom.ClassPublisher;
import monty.grader.classroom.ClassRun;
import monty.grader.classroom.InputOptions;
import monty.grader.classroom.OutputOptions;
import monty.grader.execution.Limits;
import monty.grader.execution.Sandbox;
import monty.grader.result.Header;
import monty.grader.result.PassRule;
import monty.grader.result.Shard;
import monty.grader.result.Status;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.run.RunListener;
import monty.grader.run.RunOptions;
import monty.grader.suite.Selection;
import monty.grader.suite.Suite;
import monty.grader.suite.SuiteSettings;
import monty.grader.text.MachineFault;

/** Grades programs as {@code grader run --submissions} does. */
record Grader(Suite suite, Sandbox sandbox, double timeoutSeconds, int jobs) {
  /** What grading one program took. */
  record Cost(int runs, Duration elapsed) {}

  record Graded(SubmissionResult result, Cost cost) {}

  Limits limits() {
    SuiteSettings.CaseLimits usual = suite.settings().limits();
    return Limits.of(timeoutSeconds, usual.memoryMb(), usual.outputKb());
  }

  /** Takes each program's files by its name. It leaves them, and their reports, in the folder. */
  Map<String, Graded> grade(Map<String, Map<String, byte[]>> programs, Path folder)
      throws IOException {
    Path submissions = folder.resolve("class");
    for (var program : programs.entrySet()) {
      for (var file : program.getValue().entrySet()) {
        Path path = submissions.resolve(program.getKey()).resolve(file.getKey());
        Files.createDirectories(path.getParent());
        Files.write(path, file.getValue());
      }
    }
    RunOptions options =
        new RunOptions(
            Selection.of(suite.root()),
            Header.Subject.CLASS,
            folder.resolve("reports"),
            new RunOptions.Running(HeapMode.AUDIT, usual -> limits(), Map.of(), 1, 0),
            PassRule.USUAL,
            new RunOptions.Schedule(Shard.WHOLE, jobs, false));
    ClassPublisher publisher = new ClassPublisher(OutputOptions.in(options.out()));
    Recorder recorder = new Recorder();
    ClassRun.start(options, InputOptions.of(submissions), () -> sandbox, publisher, recorder);

    Map<String, Graded> graded = new HashMap<>();
    for (String name : programs.keySet()) {
      SubmissionResult result = Objects.requireNonNull(recorder.results.get(name));
      // Programs that differ only in files which the grader ignores are graded once.
      Cost cost = recorder.costs.getOrDefault(name, new Cost(0, Duration.ZERO));
      if (result.status() == Status.ERROR) {
        throw new MachineFault(
            submissions.resolve(name) + " was not graded: " + result.completion().reason());
      }
      graded.put(name, new Graded(result, cost));
    }
    return graded;
  }

  private static final class Recorder implements RunListener {
    final Map<String, SubmissionResult> results = new ConcurrentHashMap<>();
    final Map<String, Cost> costs = new ConcurrentHashMap<>();

    @Override
    public void measured(Student student, int runs, Duration elapsed) {
      costs.put(student.name(), new Cost(runs, elapsed));
    }

    @Override
    public void graded(SubmissionResult result, boolean reused) {
      results.put(result.name(), result);
    }
  }
}
