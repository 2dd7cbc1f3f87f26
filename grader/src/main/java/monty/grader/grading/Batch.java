package monty.grader.grading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import monty.grader.result.Facts;
import monty.grader.result.Status;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Task;
import monty.grader.submission.Refusal;
import monty.grader.submission.Submission;
import monty.grader.text.Digest;

/** Grades many submissions side by side, saving each as soon as it is done. */
public final class Batch {
  private final Grader grader;
  private final List<Task> tasks;
  private final Store store;
  private final String settings;
  private final boolean resume;

  /** Who first handed in each distinct set of files. Copies wait for that result and share it. */
  private final Map<String, CompletableFuture<Student>> originals = new ConcurrentHashMap<>();

  /** Keeps finished submissions, each with a digest of all that its result depends on. */
  public interface Store {
    Optional<SubmissionResult> load(Student student, String digest);

    void save(SubmissionResult result, String digest);
  }

  /** Hears of progress, from any thread. */
  public interface Listener {
    void casesDone(int count);

    /** {@code reused} says that the result was saved by an earlier run. */
    void finished(SubmissionResult result, boolean reused);
  }

  public Batch(Grader grader, List<Task> tasks, Store store, String settings, boolean resume) {
    this.grader = grader;
    this.tasks = tasks;
    this.store = store;
    this.settings = settings;
    this.resume = resume;
  }

  /** Only a failure to save stops the batch, since nothing graded after it could be kept. */
  public void grade(List<Submission> submissions, int jobs, Listener listener) {
    Parallel.forEach(submissions.size(), jobs, i -> grade(submissions.get(i), listener));
  }

  private void grade(Submission submission, Listener listener) {
    Student student = submission.student();
    Map<String, byte[]> files;
    try {
      files = submission.read();
    } catch (Refusal e) {
      finish(student, grader.refused(e.reason()), "", listener);
      return;
    } catch (RuntimeException e) {
      finish(student, grader.fault(e), "", listener);
      return;
    }
    String digest = new Digest().add(settings).add(files).finish();
    Optional<SubmissionResult> earlier = resume ? usable(student, digest) : Optional.empty();
    if (earlier.isPresent() && earlier.get().student().equals(student)) {
      originals.putIfAbsent(digest, CompletableFuture.completedFuture(student));
      listener.finished(earlier.get(), true);
      return;
    }
    CompletableFuture<Student> mine = new CompletableFuture<>();
    try {
      Facts facts =
          Optional.ofNullable(originals.putIfAbsent(digest, mine))
              .flatMap(original -> usable(original.join(), digest))
              .map(SubmissionResult::facts)
              .orElseGet(() -> gradeSafely(files, listener));
      finish(student, facts, digest, listener);
    } finally {
      mine.complete(student);
    }
  }

  private Optional<SubmissionResult> usable(Student student, String digest) {
    return store.load(student, digest).filter(result -> result.status() != Status.ERROR);
  }

  private Facts gradeSafely(Map<String, byte[]> files, Listener listener) {
    try {
      return grader.gradeSources(files, listener::casesDone);
    } catch (RuntimeException e) {
      return grader.fault(e);
    }
  }

  private void finish(Student student, Facts facts, String digest, Listener listener) {
    SubmissionResult result = Scorer.score(student, facts, tasks);
    store.save(result, digest);
    listener.finished(result, false);
  }
}
