package monty.grader.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import monty.grader.build.BuildTools;
import monty.grader.build.Builder;
import monty.grader.check.Assignment;
import monty.grader.check.Check;
import monty.grader.check.ExternalProgram;
import monty.grader.check.FactCollector;
import monty.grader.check.PreparedSubmission;
import monty.grader.check.PreparedSubmission.Sources;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.Reference;
import monty.grader.check.cases.Verdicts;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.diagnosis.Fuzzer;
import monty.grader.execution.SupervisorPool;
import monty.grader.execution.Workers;
import monty.grader.intake.Submission;
import monty.grader.result.CaseResult;
import monty.grader.result.Completion;
import monty.grader.result.Facts;
import monty.grader.result.Finding;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Task;
import monty.grader.result.Verdict;
import monty.grader.score.Scorer;
import monty.grader.score.UnexplainedFailures;
import monty.grader.suite.BuildRules;
import monty.grader.suite.Case;
import monty.grader.text.BadInput;
import monty.grader.text.Digest;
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

  /** By the digest of their files. */
  private final Map<String, Builder.Result> builtAhead = new ConcurrentHashMap<>();

  /** {@code programs} is given what each build makes, which is no bytes if it fails. */
  Pipeline(RunPlan plan, RunListener listener, Consumer<byte[]> programs) {
    this.programs = programs;
    this.plan = plan;
    this.assignment = plan.assignment;
    this.listener = listener;
  }

  /** Builds work before its turn, and says whether that earns the build's points. */
  boolean buildAhead(Submission submission, RunEnvironment environment) {
    try (SupervisorPool pool = new SupervisorPool(environment.sandbox())) {
      Map<String, byte[]> files = submission.read();
      BuildRules rules = assignment.suite().settings().build();
      Builder.Result built = Builder.build(files, rules, environment.tools(pool));
      builtAhead.put(new Digest().add(files).finish(), built);
      return rules.earning().contains(built.build().level());
    } catch (Refusal | MachineFault e) {
      return false; // It comes again, and is reported, when the work is graded.
    }
  }

  /** Builds, checks, diagnoses and scores files that intake has read. */
  SubmissionResult gradeSources(
      Student student, Map<String, byte[]> files, RunEnvironment environment) {
    long start = System.nanoTime();
    try (SupervisorPool pool = new SupervisorPool(environment.sandbox())) {
      PreparedSubmission prepared = build(files, environment, pool);
      programs.accept(
          prepared.sources() == null ? new byte[0] : prepared.sources().built().program());
      SubmissionResult result = grade(student, prepared);
      listener.measured(student, pool.runs(), Duration.ofNanos(System.nanoTime() - start));
      return result;
    }
  }

  private SubmissionResult grade(Student student, PreparedSubmission submission) {
    Facts facts = run(submission);
    return score(student, plan.isClass() ? facts.shortened() : facts, assignment.tasks());
  }

  /** A bug is told from all the cases that it fails, so a shard that meets one runs them all. */
  private Facts run(PreparedSubmission submission) {
    Set<String> own = assignment.cases().stream().map(Case::id).collect(Collectors.toSet());
    FactCollector checked = check(submission, id -> listener.casesDone(own.contains(id) ? 1 : 0));
    if (!(submission.program() instanceof ProgramUnderTest program)) {
      return checked.toFacts(submission.build(), submission.completion(), List.of());
    }
    if (assignment.isWhole()) {
      return diagnose(program, submission, checked);
    }
    if (!checked.showsBugs()) {
      Facts part = diagnose(program, submission, checked);
      if (!CaseShards.hasAProblemOfItsRuns(part)) {
        return CaseShards.share(part, checked, assignment);
      }
    }
    PreparedSubmission whole = submission.whole();
    return CaseShards.share(diagnose(program, whole, check(whole, id -> {})), checked, assignment);
  }

  /** The checks that run cases build on each other, and the rest need only the sources. */
  private FactCollector check(PreparedSubmission submission, Consumer<String> progress) {
    FactCollector facts = new FactCollector(progress);
    Map<Boolean, List<Check>> groups =
        plan.checks.stream().collect(Collectors.partitioningBy(Check::runsCases));
    List<List<Check>> sideBySide = List.of(groups.get(true), groups.get(false));
    submission
        .workers()
        .forEach(2, i -> sideBySide.get(i).forEach(check -> check.examine(submission, facts)));
    return facts;
  }

  private Facts diagnose(
      ProgramUnderTest program, PreparedSubmission submission, FactCollector checked) {
    return DiagnosisStage.run(program, submission, checked, () -> explore(program));
  }

  static String notAudited(String reason) {
    return "memory is not audited in full, which costs no marks: " + reason;
  }

  static SubmissionResult score(Student student, Facts facts, List<Task> tasks) {
    return Scorer.score(student, UnexplainedFailures.group(facts, tasks), tasks);
  }

  SubmissionResult gradeReference() {
    return grade(
        Student.named("reference"),
        new PreparedSubmission(
            assignment,
            Map.of(),
            null,
            new Reference(),
            Completion.GRADED,
            new Workers(plan.options.schedule().jobs())));
  }

  SubmissionResult gradeBinary(Path file, byte[] binary, RunEnvironment environment) {
    Student student = Student.named(String.valueOf(file.getFileName()));
    try (SupervisorPool pool = new SupervisorPool(environment.sandbox())) {
      long start = System.nanoTime();
      InstrumentedProgram program = environment.install(binary, Optional.of(file), pool);
      SubmissionResult result = grade(student, ready(Map.of(), null, program));
      listener.measured(student, pool.runs(), Duration.ofNanos(System.nanoTime() - start));
      return result;
    } catch (ExternalProgram.CannotStart e) {
      throw new BadInput(file, String.valueOf(e.getMessage()));
    } catch (MachineFault e) {
      return fault(student, e);
    }
  }

  SubmissionResult refused(Student student, Refusal refusal) {
    return grade(
        student,
        new PreparedSubmission(
            assignment, Map.of(), null, null, Completion.refused(refusal), new Workers(1)));
  }

  SubmissionResult fault(Student student, Throwable e) {
    String reason = MachineFault.describe(e);
    List<CaseResult> cases =
        assignment.cases().stream()
            .map(each -> Verdicts.notRun(each, Verdict.ERROR, assignment.limits()))
            .toList();
    return score(student, Facts.ofCases(Completion.error(reason), null, cases), assignment.tasks());
  }

  private PreparedSubmission build(
      Map<String, byte[]> files, RunEnvironment environment, SupervisorPool pool) {
    BuildTools tools = plan.isClass() ? environment.serialTools(pool) : environment.tools(pool);
    Builder.Result built;
    try {
      built = builtAhead.remove(new Digest().add(files).finish());
      if (built == null) {
        built = Builder.build(files, assignment.suite().settings().build(), tools);
      }
    } catch (Refusal e) {
      return unbuilt(files, null, "Nothing was built: " + e.reason() + ".");
    }
    if (built.program().length == 0) {
      return unbuilt(files, new Sources(built, tools), "No build command succeeded.");
    }
    try {
      return ready(
          files,
          new Sources(built, tools),
          environment.install(built.program(), Optional.empty(), pool));
    } catch (ExternalProgram.CannotStart e) {
      return unbuilt(
          files,
          new Sources(built.unusable(), tools),
          "What the build made " + e.getMessage() + ".");
    }
  }

  private PreparedSubmission ready(
      Map<String, byte[]> files, @Nullable Sources sources, InstrumentedProgram program) {
    program.auditGap().ifPresent(gap -> listener.warnings(List.of(notAudited(gap))));
    return new PreparedSubmission(
        assignment, files, sources, program, Completion.GRADED, program.plain().workers());
  }

  private PreparedSubmission unbuilt(
      Map<String, byte[]> files, @Nullable Sources sources, String reason) {
    return new PreparedSubmission(
        assignment, files, sources, null, Completion.unbuilt(reason), new Workers(1));
  }

  private List<Finding> explore(ProgramUnderTest tested) {
    int runs = plan.options.fuzzRuns();
    if (runs == 0
        || assignment.part().index() > 1
        || !(tested instanceof InstrumentedProgram program)) {
      return List.of();
    }
    return new Fuzzer(program, assignment.limits(), FUZZ_SEED)
        .search(runs, count -> {}).found().stream().map(Fuzzer.Found::finding).toList();
  }
}
