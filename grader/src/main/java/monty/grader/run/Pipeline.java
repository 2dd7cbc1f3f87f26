package monty.grader.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import monty.grader.build.BuildTools;
import monty.grader.build.Builder;
import monty.grader.check.Assignment;
import monty.grader.check.ExternalProgram;
import monty.grader.check.FactCollector;
import monty.grader.check.PreparedSubmission;
import monty.grader.check.Program;
import monty.grader.check.Reference;
import monty.grader.check.cases.Verdicts;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.diagnosis.Fuzzer;
import monty.grader.execution.SupervisorPool;
import monty.grader.result.CaseResult;
import monty.grader.result.Facts;
import monty.grader.result.Finding;
import monty.grader.result.Status;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Task;
import monty.grader.result.Verdict;
import monty.grader.score.Scorer;
import monty.grader.score.UnexplainedFailures;
import monty.grader.text.BadInput;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Takes one submission through the stages, once and in order. */
final class Pipeline {
  /** Fixed, so that a regrade or another shard finds the same faults. */
  private static final long FUZZ_SEED = 1;

  private final RunPlan plan;
  private final Assignment assignment;
  private final RunListener listener;
  private final Consumer<byte[]> programs;

  /** What the stages before the checks give. There is a reason if there is no program. */
  private record Prepared(
      Map<String, byte[]> files,
      PreparedSubmission.@Nullable Sources sources,
      @Nullable Program program,
      @Nullable String reason) {
    static Prepared of(Program program) {
      return new Prepared(Map.of(), null, program, null);
    }
  }

  /** {@code programs} is given what each build makes, which is no bytes if it fails. */
  Pipeline(RunPlan plan, RunListener listener, Consumer<byte[]> programs) {
    this.programs = programs;
    this.plan = plan;
    this.assignment = plan.assignment;
    this.listener = listener;
  }

  /** Builds, checks, diagnoses and scores files that intake has read. */
  SubmissionResult gradeSources(
      Student student, Map<String, byte[]> files, RunEnvironment environment) {
    long start = System.nanoTime();
    try (SupervisorPool pool = new SupervisorPool(environment.sandbox())) {
      Prepared prepared = build(files, environment, pool);
      programs.accept(
          prepared.sources() == null ? new byte[0] : prepared.sources().built().program());
      SubmissionResult result = grade(student, prepared);
      listener.measured(student, pool.runs(), Duration.ofNanos(System.nanoTime() - start));
      return result;
    }
  }

  private SubmissionResult grade(Student student, Prepared prepared) {
    if (prepared.program() instanceof InstrumentedProgram program) {
      program.auditGap().ifPresent(gap -> listener.warnings(List.of(notAudited(gap))));
    }
    Facts facts = examine(prepared, assignment);
    if (assignment.part().count() > 1
        && prepared.program() instanceof InstrumentedProgram
        && CaseShards.showsBugs(facts)) {
      // A bug is told from all the cases that it fails, so that every shard tells it alike.
      facts = CaseShards.within(facts, examine(prepared, assignment.whole()));
    }
    return score(student, plan.isClass() ? facts.shortened() : facts, assignment.tasks());
  }

  static String notAudited(String reason) {
    return "memory is not audited in full, which costs no marks: " + reason;
  }

  private Facts examine(Prepared prepared, Assignment cases) {
    FactCollector collected = new FactCollector();
    PreparedSubmission submission =
        new PreparedSubmission(
            cases,
            prepared.files(),
            prepared.sources(),
            prepared.program(),
            prepared.reason(),
            cases.equals(assignment) ? listener::casesDone : count -> {});
    plan.checks.forEach(check -> check.examine(submission, collected));
    if (!(prepared.program() instanceof InstrumentedProgram program)) {
      return collected.toFacts(submission.build(), prepared.reason(), List.of());
    }
    return DiagnosisStage.run(
        program,
        cases,
        collected,
        prepared.sources() == null ? null : prepared.sources().built(),
        () -> cases.equals(assignment) ? explore(program) : List.of());
  }

  static SubmissionResult score(Student student, Facts facts, List<Task> tasks) {
    return Scorer.score(student, UnexplainedFailures.group(facts, tasks), tasks);
  }

  SubmissionResult gradeReference(int jobs) {
    return grade(Student.named("reference"), Prepared.of(new Reference(jobs)));
  }

  SubmissionResult gradeBinary(Path file, byte[] binary, RunEnvironment environment) {
    Student student = Student.named(String.valueOf(file.getFileName()));
    try (SupervisorPool pool = new SupervisorPool(environment.sandbox())) {
      return grade(student, Prepared.of(environment.install(binary, Optional.of(file), pool)));
    } catch (ExternalProgram.CannotStart e) {
      throw new BadInput(file, String.valueOf(e.getMessage()));
    } catch (MachineFault e) {
      return fault(student, e);
    }
  }

  SubmissionResult refused(Student student, Refusal refusal) {
    return grade(
        student,
        new Prepared(Map.of(), null, null, SubmissionResult.REFUSED + refusal.reason() + "."));
  }

  SubmissionResult fault(Student student, Throwable e) {
    String reason = MachineFault.describe(e);
    List<CaseResult> cases =
        assignment.cases().stream()
            .map(each -> Verdicts.notRun(each, Verdict.ERROR, assignment.limits()))
            .toList();
    return score(
        student,
        new Facts(Status.ERROR, reason, null, cases, List.of(), List.of(), List.of(), List.of()),
        assignment.tasks());
  }

  private Prepared build(
      Map<String, byte[]> files, RunEnvironment environment, SupervisorPool pool) {
    BuildTools tools = environment.tools(pool);
    Builder.Result built;
    try {
      built = Builder.build(files, assignment.suite().settings().build(), tools);
    } catch (Refusal e) {
      return new Prepared(files, null, null, "Nothing was built: " + e.reason() + ".");
    }
    if (built.program().length == 0) {
      return new Prepared(
          files, new PreparedSubmission.Sources(built, tools), null, "No build command succeeded.");
    }
    try {
      return new Prepared(
          files,
          new PreparedSubmission.Sources(built, tools),
          environment.install(built.program(), Optional.empty(), pool),
          null);
    } catch (ExternalProgram.CannotStart e) {

      return new Prepared(
          files,
          new PreparedSubmission.Sources(built.unusable(), tools),
          null,
          "What the build made " + e.getMessage() + ".");
    }
  }

  private List<Finding> explore(InstrumentedProgram program) {
    int runs = plan.options.fuzzRuns();
    if (runs == 0 || assignment.part().index() > 1) {
      return List.of();
    }
    return new Fuzzer(program, assignment.limits(), FUZZ_SEED)
        .search(runs, count -> {}).found().stream().map(Fuzzer.Found::finding).toList();
  }
}
