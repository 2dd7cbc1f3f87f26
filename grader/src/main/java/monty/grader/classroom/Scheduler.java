package monty.grader.classroom;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import monty.grader.intake.Submission;
import monty.grader.result.Header;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.run.Pipeline;
import monty.grader.run.Reports;
import monty.grader.run.RunEnvironment;
import monty.grader.run.RunListener;
import monty.grader.run.SourceRunner;
import monty.grader.text.Refusal;

/** Grades many submissions side by side, saving each as soon as it is done. */
final class Scheduler {
  private final Pipeline pipeline;
  private final RunEnvironment environment;
  private final SourceRunner runner;
  private final ResumeFiles store;
  private final String settings;
  private final RunListener listener;

  /** Who first handed in each distinct set of files. Copies wait for that result and share it. */
  private final Map<String, CompletableFuture<Student>> originals = new ConcurrentHashMap<>();

  Scheduler(Pipeline pipeline, RunEnvironment environment, Header header, RunListener listener) {
    this.pipeline = pipeline;
    this.environment = environment;
    this.listener = listener;
    runner = new SourceRunner(pipeline, environment.withSerialBuilds(), program -> {});
    store = new ResumeFiles(pipeline.plan.options.out(), listener);
    settings = header.digests().settings() + Objects.requireNonNull(header.toolchain()).identity();
  }

  /** Only a failure to save stops the run, since nothing graded after it could be kept. */
  Reports.Results grade(List<Submission> submissions) {
    boolean resume = pipeline.plan.options.schedule().resume();
    environment.workers().forEach(submissions.size(), i -> grade(submissions.get(i), resume));
    Iterator<Submission> left = submissions.iterator();
    return () -> left.hasNext() ? Optional.of(store.load(left.next().student())) : Optional.empty();
  }

  private void grade(Submission submission, boolean resume) {
    Student student = submission.student();
    Map<String, byte[]> files;
    try {
      files = submission.read();
    } catch (Refusal e) {
      finish(pipeline.judge(student, pipeline.refused(e)), "");
      return;
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      finish(pipeline.judge(student, pipeline.fault(e)), "");
      return;
    }
    String digest = ResumeFiles.digest(settings, student, files);
    Optional<SubmissionResult> earlier =
        resume ? store.loadIfCurrent(student, digest) : Optional.empty();
    if (earlier.isPresent()) {
      SubmissionResult result = earlier.get().attributedTo(student);
      if (!earlier.get().student().equals(student)) {
        store.save(result, digest);
      }
      originals.putIfAbsent(digest, CompletableFuture.completedFuture(student));
      listener.graded(result, true);
      return;
    }
    CompletableFuture<Student> mine = new CompletableFuture<>();
    try {
      finish(
          Optional.ofNullable(originals.putIfAbsent(digest, mine))
              .flatMap(original -> store.loadIfCurrent(original.join(), digest))
              .map(same -> same.attributedTo(student))
              .orElseGet(() -> gradeSafely(student, files)),
          digest);
    } finally {
      mine.complete(student);
    }
  }

  private SubmissionResult gradeSafely(Student student, Map<String, byte[]> files) {
    try {
      return pipeline.judge(student, runner.run(student, () -> files).shortened());
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      return pipeline.judge(student, pipeline.fault(e));
    }
  }

  private void finish(SubmissionResult result, String digest) {
    store.save(result, digest);
    listener.graded(result, false);
  }
}
