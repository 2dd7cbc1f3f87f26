package monty.grader.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import monty.grader.execution.Sandbox;
import monty.grader.grading.Batch;
import monty.grader.grading.Doubts;
import monty.grader.grading.Grader;
import monty.grader.grading.Scorer;
import monty.grader.heap.HeapTools;
import monty.grader.result.Facts;
import monty.grader.result.Header;
import monty.grader.result.Points;
import monty.grader.result.Status;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.run.ResumeFiles;
import monty.grader.submission.Builder;
import monty.grader.submission.ClassFolder;
import monty.grader.submission.Refusal;
import monty.grader.submission.Submission;
import monty.grader.text.BadInput;
import monty.grader.text.Digest;
import monty.grader.text.MachineFault;
import monty.grader.text.Words;

/** Carries out a {@link RunPlan}. */
final class GradingRun {
  private final RunPlan plan;
  private final Arguments arguments;
  private final Console console;
  private final Publisher publisher;

  GradingRun(RunPlan plan, Arguments arguments, Console console) {
    this.plan = plan;
    this.arguments = arguments;
    this.console = console;
    publisher = new Publisher(arguments, console);
  }

  ExitCode start() {
    console.warnings(plan.folder.warnings());
    Diagnostics.note(plan.exam.cases().size() + " cases, " + plan.jobs + " jobs");
    return switch (plan.subject) {
      case REFERENCE -> gradeReference();
      case BINARY -> gradeBinary(arguments.path(Flag.BINARY).orElseThrow());
      case SOURCE -> gradeSource(Submission.at(arguments.path(Flag.SOURCE).orElseThrow()));
      case CLASS -> gradeClass(arguments.path(Flag.SUBMISSIONS).orElseThrow());
    };
  }

  private ExitCode gradeReference() {
    publisher.check(1);
    Facts facts;
    try (Progress progress = caseProgress()) {
      facts = plan.exam.runReference(plan.jobs, progress::advance);
    }
    return publishOne("reference", facts, plan.header(plan.settings(""), "", 1));
  }

  private ExitCode gradeBinary(Path file) {
    byte[] binary = Sandboxes.readBinary(file);
    Sandbox sandbox = openSandbox(1);
    Facts facts;
    try (Progress progress = caseProgress()) {
      facts = grader(sandbox, plan.jobs).gradeBinary(file, binary, progress::advance);
    }
    Header header =
        plan.header(plan.settings(sandbox.toString()), new Digest().add(binary).finish(), 1);
    return publishOne(String.valueOf(file.getFileName()), facts, header);
  }

  private ExitCode gradeSource(Submission submission) {
    Digest inputs = new Digest();
    try {
      inputs.add(submission.read());
    } catch (Refusal e) {
      inputs.add(e.reason());
    }
    return gradeSubmissions(List.of(submission), inputs.finish());
  }

  private ExitCode gradeClass(Path path) {
    try (ClassFolder folder = new ClassFolder(path)) {
      console.warnings(folder.warnings());
      // The reports may be written inside the class's folder, and are no student's work.
      Path out = publisher.out().toAbsolutePath().normalize();
      List<Submission> all =
          folder.submissions().stream()
              .filter(
                  each ->
                      !out.startsWith(
                          path.toAbsolutePath().normalize().resolve(each.student().source())))
              .toList();
      Digest inputs = new Digest();
      all.forEach(submission -> inputs.add(submission.student().source()));
      return gradeSubmissions(plan.shard.select(all), inputs.finish());
    } catch (IOException e) {
      throw new BadInput(path, e);
    }
  }

  private ExitCode gradeSubmissions(List<Submission> submissions, String inputs) {
    Sandbox sandbox = openSandbox(submissions.size());
    String compiler = builder(sandbox).checkTools();
    Diagnostics.note("compiler version: " + compiler.strip());
    String settings = plan.settings(sandbox + " " + compiler);
    boolean isClass = plan.subject == Header.Subject.CLASS;

    ResumeFiles files = new ResumeFiles(publisher.out());
    Grader grader = grader(sandbox, Math.max(1, plan.jobs / Math.max(1, submissions.size())));
    // The shards of one program differ in their cases, so one must not resume from another.
    Batch batch =
        new Batch(
            grader,
            plan.exam.tasks(),
            store(files),
            isClass ? settings : settings + plan.shard,
            arguments.has(Flag.RESUME));
    try (Progress progress =
        isClass ? new Progress(console, "submissions", submissions.size()) : caseProgress()) {
      batch.grade(submissions, plan.jobs, listener(progress, isClass));
    }
    Iterator<Submission> left = submissions.iterator();
    return publisher.publish(
        plan.header(settings, inputs, submissions.size()),
        () -> left.hasNext() ? Optional.of(files.load(left.next().student())) : Optional.empty(),
        plan.failUnder);
  }

  private Sandbox openSandbox(int submissions) {
    publisher.check(submissions);
    Sandbox sandbox = Sandboxes.open(arguments, List.of(plan.suitePath, publisher.out()), console);
    console.warnings(Doubts.about(plan.exam));
    return sandbox;
  }

  private Builder builder(Sandbox sandbox) {
    return new Builder(plan.suite.settings().build(), sandbox);
  }

  private Grader grader(Sandbox sandbox, int jobs) {
    return new Grader(
        plan.exam, sandbox, builder(sandbox), HeapTools.find(plan.heap, sandbox), jobs);
  }

  private Progress caseProgress() {
    return new Progress(console, "cases", plan.exam.cases().size());
  }

  private ExitCode publishOne(String name, Facts facts, Header header) {
    SubmissionResult result = Scorer.score(Student.named(name), facts, header.tasks());
    return publisher.publish(header, Publisher.Results.of(result), plan.failUnder);
  }

  private Batch.Store store(ResumeFiles files) {
    return new Batch.Store() {
      @Override
      public Optional<SubmissionResult> load(Student student, String digest) {
        return files.loadIfCurrent(student, digest);
      }

      @Override
      public void save(SubmissionResult result, String digest) {
        try {
          files.save(result, digest);
        } catch (IOException e) {
          throw new MachineFault(
              "cannot save a result in "
                  + publisher.out()
                  + ": "
                  + Words.reason(e)
                  + "; "
                  + Flag.RESUME
                  + " carries on from here",
              e);
        }
      }
    };
  }

  private static Batch.Listener listener(Progress progress, boolean isClass) {
    return new Batch.Listener() {
      @Override
      public void casesDone(int count) {
        if (!isClass) {
          progress.advance(count);
        }
      }

      @Override
      public void finished(SubmissionResult result, boolean reused) {
        if (isClass) {
          String score =
              result.status() == Status.ERROR ? "error" : Points.format(result.score()) + "%";
          progress.advance(
              result.name()
                  + ": "
                  + score
                  + (result.status() == Status.BUILD_FAILED ? ". " + result.reason() : "")
                  + (reused ? " (resumed)" : ""),
              reused);
        }
      }
    };
  }
}
