package monty.grader.classroom;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import monty.grader.execution.Workers;
import monty.grader.intake.Submission;
import monty.grader.result.Completion;
import monty.grader.result.Facts;
import monty.grader.result.Header;
import monty.grader.result.SecondChance;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.run.Pipeline;
import monty.grader.run.Reports;
import monty.grader.run.RunListener;
import monty.grader.run.SourceRunner;
import monty.grader.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Grades many submissions side by side, saving each as soon as it is done. */
final class Scheduler {
  private final Pipeline pipeline;
  private final BiFunction<Student, SourceRunner.Work, Facts> runner;
  private final ResumeFiles store;
  private final String settings;
  private final @Nullable Double lateCredit;
  private final RunListener listener;

  /** Who first handed in each distinct set of files. Copies wait for that result and share it. */
  private final Map<String, CompletableFuture<Student>> originals = new ConcurrentHashMap<>();

  /** {@code runner} builds and runs one student's work. */
  Scheduler(
      Pipeline pipeline,
      BiFunction<Student, SourceRunner.Work, Facts> runner,
      Header header,
      RunListener listener) {
    this.pipeline = pipeline;
    this.runner = runner;
    this.listener = listener;
    lateCredit = header.lateCredit();
    store = new ResumeFiles(pipeline.plan.options.out(), listener);
    settings = header.digests().settings() + Objects.requireNonNull(header.toolchain()).identity();
  }

  /** Returns all that must be graded for these. */
  static List<Submission> withLaterWork(List<Submission> submissions) {
    return submissions.stream()
        .flatMap(each -> Stream.concat(Stream.of(each), each.later().stream()))
        .toList();
  }

  /** Only a failure to save stops the run, since nothing graded after it could be kept. */
  Reports.Results grade(List<Submission> submissions, Workers workers) {
    boolean resume = pipeline.plan.options.schedule().resume();
    List<Submission> all = withLaterWork(submissions);
    workers.forEach(all.size(), i -> grade(all.get(i), resume));
    Iterator<Submission> left = submissions.iterator();
    return () -> left.hasNext() ? Optional.of(resultOf(left.next())) : Optional.empty();
  }

  /** A saved result is of files, and holds for any commit that has them. */
  private SubmissionResult resultOf(Submission submission) throws IOException {
    SubmissionResult own = store.load(submission.student()).withRevision(submission.revision());
    if (submission.later().isEmpty() || lateCredit == null) {
      return own;
    }
    // With a second chance, to have handed in nothing is a 0 to start from.
    SubmissionResult onTime =
        submission.isMissing()
            ? own.withCompletion(Completion.unbuilt(String.valueOf(own.completion().reason())))
            : own;
    return SecondChance.join(onTime, resultOf(submission.later().get()), lateCredit);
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
      CompletableFuture<Student> original = originals.putIfAbsent(digest, mine);
      Optional<SubmissionResult> same =
          original == null ? Optional.empty() : store.loadIfCurrent(original.join(), digest);
      finish(
          same.isPresent() ? same.get().attributedTo(student) : gradeSafely(student, files),
          digest);
    } finally {
      mine.complete(student);
    }
  }

  private SubmissionResult gradeSafely(Student student, Map<String, byte[]> files) {
    try {
      return pipeline.judge(student, runner.apply(student, () -> files).shortened());
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      return pipeline.judge(student, pipeline.fault(e));
    }
  }

  private void finish(SubmissionResult result, String digest) {
    store.save(result, digest);
    listener.graded(result, false);
  }
}
