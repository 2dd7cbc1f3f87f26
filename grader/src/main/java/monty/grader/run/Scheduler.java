package monty.grader.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import monty.grader.intake.Submission;
import monty.grader.result.Status;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.text.Digest;
import monty.grader.text.Refusal;

/** Grades many submissions side by side, saving each as soon as it is done. */
final class Scheduler {
  private final Pipeline pipeline;
  private final RunEnvironment environment;
  private final ResumeFiles store;
  private final String settings;
  private final RunListener listener;

  /** Who first handed in each distinct set of files. Copies wait for that result and share it. */
  private final Map<String, CompletableFuture<Student>> originals = new ConcurrentHashMap<>();

  Scheduler(
      Pipeline pipeline,
      RunEnvironment environment,
      ResumeFiles store,
      String settings,
      RunListener listener) {
    this.pipeline = pipeline;
    this.environment = environment;
    this.store = store;
    this.settings = settings;
    this.listener = listener;
  }

  /** Only a failure to save stops the run, since nothing graded after it could be kept. */
  void grade(List<Submission> submissions, boolean resume) {
    environment.workers().forEach(submissions.size(), i -> grade(submissions.get(i), resume));
  }

  private void grade(Submission submission, boolean resume) {
    Student student = submission.student();
    Map<String, byte[]> files;
    try {
      files = submission.read();
    } catch (Refusal e) {
      finish(pipeline.refused(student, e), "");
      return;
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      finish(pipeline.fault(student, e), "");
      return;
    }
    String digest = new Digest().add(settings).add(files).finish();
    Optional<SubmissionResult> earlier = resume ? usable(student, digest) : Optional.empty();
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
              .flatMap(original -> usable(original.join(), digest))
              .map(same -> same.attributedTo(student))
              .orElseGet(() -> gradeSafely(student, files)),
          digest);
    } finally {
      mine.complete(student);
    }
  }

  private Optional<SubmissionResult> usable(Student student, String digest) {
    return store.loadIfCurrent(student, digest).filter(result -> result.status() != Status.ERROR);
  }

  private SubmissionResult gradeSafely(Student student, Map<String, byte[]> files) {
    try {
      return pipeline.gradeSources(student, files, environment);
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      return pipeline.fault(student, e);
    }
  }

  private void finish(SubmissionResult result, String digest) {
    store.save(result, digest);
    listener.graded(result, false);
  }
}
