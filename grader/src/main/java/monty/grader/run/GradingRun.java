package monty.grader.run;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import monty.grader.check.cases.SuiteReview;
import monty.grader.check.memory.HeapTools;
import monty.grader.execution.Sandbox;
import monty.grader.intake.ClassFolders;
import monty.grader.intake.Submission;
import monty.grader.output.OutputFilter;
import monty.grader.output.StudentFiles;
import monty.grader.result.Header;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Toolchain;
import monty.grader.suite.BuildRules;
import monty.grader.text.Digest;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;

/** Grades the reference, one program or a class, and publishes the results. */
public final class GradingRun {
  private final RunOptions options;
  private final RunPlan plan;
  private final Pipeline pipeline;
  private final StudentFiles studentFiles;
  private final Publisher publisher;
  private final Supplier<Sandbox> sandboxes;
  private final RunListener listener;

  /**
   * Reads the suite.
   *
   * @param sandboxes asked once, if the run needs a sandbox
   */
  public GradingRun(
      RunOptions options, Publisher publisher, Supplier<Sandbox> sandboxes, RunListener listener) {
    this.options = options;
    this.publisher = publisher;
    this.sandboxes = sandboxes;
    this.listener = listener;
    plan = new RunPlan(options);
    studentFiles = new StudentFiles(publisher.out());
    pipeline =
        new Pipeline(
            plan,
            listener,
            options.subject() == Header.Subject.SOURCE
                ? studentFiles::keepDebugBuild
                : program -> {});
  }

  public static String version() {
    return Objects.requireNonNullElse(
        GradingRun.class.getPackage().getImplementationVersion(), "unreleased");
  }

  public Summary start(double failUnder) {
    listener.warnings(plan.warnings);
    listener.note(
        plan.assignment.cases().size() + " cases, " + options.schedule().jobs() + " jobs");
    return switch (options.subject()) {
      case REFERENCE -> gradeReference(failUnder);
      case BINARY -> gradeBinary(failUnder);
      case SOURCE ->
          gradeSource(
              Submission.at(options.work().get(0), new OutputFilter(publisher.out())), failUnder);
      case CLASS -> gradeClass(failUnder);
    };
  }

  private Summary gradeReference(double failUnder) {
    publisher.check(1);
    SubmissionResult result = withProgress(1, pipeline::gradeReference);
    return publisher.publish(
        new Summary(plan.header(null, plan.settings(""), "", 1, failUnder), failUnder), result);
  }

  private Summary gradeBinary(double failUnder) {
    Path file = options.work().get(0);
    byte[] binary = RunEnvironment.readBinary(file);
    RunEnvironment environment = openEnvironment(1);
    Toolchain toolchain = Preflight.forBinary(environment, binary);
    studentFiles.keepOutOfCommits();
    SubmissionResult result =
        withProgress(1, () -> pipeline.gradeBinary(file, binary, environment));
    if (binary.length > 1
        && binary[0] == '#'
        && binary[1] == '!'
        && !environment.sandbox().seesHostFiles()
        && result.score() < 100) {
      listener.warnings(
          List.of(
              file
                  + " is a script, and the sandbox hides the files that it may need; if it wraps a program that you trust, add --sandbox none"));
    }
    Header header =
        plan.header(
            toolchain,
            plan.settings(environment.sandbox().toString()),
            new Digest().add(binary).finish(),
            1,
            failUnder);
    return publisher.publish(new Summary(header, failUnder), result);
  }

  private Summary gradeSource(Submission submission, double failUnder) {
    Digest inputs = new Digest();
    try {
      inputs.add(submission.read());
    } catch (Refusal | MachineFault e) {
      inputs.add(String.valueOf(e.getMessage()));
    }
    studentFiles.keepOutOfCommits();
    return gradeSubmissions(List.of(submission), List.of(), inputs.finish(), failUnder);
  }

  private Summary gradeClass(double failUnder) {
    // A folder of late work may lie inside the class's, and is no student of it.
    try (ClassFolders folders =
        new ClassFolders(new OutputFilter(publisher.out()).orAmong(options.work()))) {
      Downloads downloads = new Downloads(options.work(), folders, publisher.outputs);
      downloads.warnings.forEach(warning -> listener.warnings(List.of(warning)));
      return gradeSubmissions(
          downloads.submissions(), downloads.replaced, downloads.digest(), failUnder);
    }
  }

  private Summary gradeSubmissions(
      List<Submission> all, List<Student> replaced, String inputs, double failUnder) {
    List<Submission> submissions = plan.isClass() ? options.schedule().shard().select(all) : all;
    RunEnvironment environment = openEnvironment(submissions.size());
    BuildRules rules = plan.assignment.suite().settings().build();
    // A saved result may spare the build, and in Docker building ahead costs a container.
    boolean ahead = environment.sandbox().startsQuickly() && !options.schedule().resume();
    Preflight.Result machine =
        plan.isClass()
            ? Preflight.forLadder(environment, rules, plan.checks)
            : Preflight.forOne(
                environment,
                rules,
                plan.checks,
                () -> ahead && pipeline.buildAhead(submissions.get(0), environment));
    Toolchain toolchain = machine.toolchain();
    // Shards may be merged though their machines are patched differently.
    String settings = plan.settings(environment.sandbox() + " " + machine.compilerRelease());
    listener.note(toolchain.describe());
    listener.warnings(toolchain.warnings());
    Publisher.Draft draft =
        publisher.prepare(
            new Summary(
                plan.header(toolchain, settings, inputs, submissions.size(), failUnder), failUnder),
            all.stream().map(Submission::student).toList(),
            replaced);
    ResumeFiles files = new ResumeFiles(publisher.out());
    // The shards of one program differ in their cases, so one must not resume from another.
    String resumable = settings + toolchain + (plan.isClass() ? "" : options.schedule().shard());
    Scheduler scheduler = new Scheduler(pipeline, environment, files, resumable, listener);
    Iterator<Submission> left =
        withProgress(
            submissions.size(),
            () -> {
              scheduler.grade(submissions, options.schedule().resume());
              return submissions.iterator();
            });
    return draft.publish(
        () -> left.hasNext() ? Optional.of(files.load(left.next().student())) : Optional.empty());
  }

  private RunEnvironment openEnvironment(int submissions) {
    publisher.check(submissions);
    Sandbox sandbox = sandboxes.get();
    listener.warnings(SuiteReview.about(plan.assignment));

    return new RunEnvironment(
        sandbox, HeapTools.find(options.heap(), sandbox), options.schedule().jobs());
  }

  private <T> T withProgress(int submissions, Supplier<T> grading) {
    listener.started(plan.isClass() ? submissions : plan.assignment.cases().size());
    try {
      return grading.get();
    } finally {
      listener.ended();
    }
  }
}
