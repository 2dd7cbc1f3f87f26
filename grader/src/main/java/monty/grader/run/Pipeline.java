package monty.grader.run;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import monty.grader.check.Assignment;
import monty.grader.check.FactCollector;
import monty.grader.check.PreparedSubmission;
import monty.grader.check.PreparedSubmission.Sources;
import monty.grader.check.Program;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.cases.Verdicts;
import monty.grader.check.memory.InstrumentedProgram;
import monty.grader.diagnosis.fuzz.Fuzzer;
import monty.grader.execution.Sandbox;
import monty.grader.execution.Workers;
import monty.grader.result.CaseResult;
import monty.grader.result.Completion;
import monty.grader.result.Facts;
import monty.grader.result.Finding;
import monty.grader.result.Student;
import monty.grader.result.SubmissionResult;
import monty.grader.result.Verdict;
import monty.grader.score.Scorer;
import monty.grader.score.UnexplainedFailures;
import monty.grader.text.MachineFault;
import monty.grader.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Takes one program through the stages: the checks, diagnosis, and the score. */
public final class Pipeline {
  /** Fixed, so that a regrade or another shard finds the same bugs. */
  private static final long FUZZ_SEED = 1;

  public final RunPlan plan;
  final RunListener listener;

  private final Assignment assignment;
  private final Runnable caseDone;

  public Pipeline(RunPlan plan, RunListener listener, Runnable caseDone) {
    this.plan = plan;
    this.listener = listener;
    this.caseDone = caseDone;
    assignment = plan.assignment;
    listener.note(
        assignment.cases().size() + " cases, " + plan.options.schedule().jobs() + " jobs");
  }

  /** Gets a sandbox ready for programs, and names the cases that even a correct one would fail. */
  public RunEnvironment environment(Sandbox sandbox) {
    listener.warnings(plan.review());
    return plan.environment(sandbox);
  }

  /** Runs a program that needs no sandbox. {@code sources} are what it was built from, if known. */
  public Facts run(Program program, @Nullable Sources sources) {
    Workers workers = new Workers(plan.options.schedule().jobs());
    return run(
        new PreparedSubmission(assignment, Map.of(), sources, program, Completion.GRADED, workers));
  }

  /** A bug is told from all the cases that it fails, so a shard that meets one runs them all. */
  Facts run(PreparedSubmission submission) {
    FactCollector checked = check(submission, new HashSet<>(assignment.caseIds()), true);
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
    Facts all = diagnose(program, whole, check(whole, Set.of(), true));
    return CaseShards.share(all, checked, assignment);
  }

  /** Only the cases with these ids count as progress. */
  private FactCollector check(
      PreparedSubmission submission, Set<String> counted, boolean mayPresume) {
    FactCollector facts = new FactCollector(counted, caseDone, mayPresume);
    Runnable ofRuns = () -> plan.checksOfRuns.forEach(check -> check.examine(submission, facts));
    Runnable ofSources =
        () -> plan.checksOfSources.forEach(check -> check.examine(submission, facts));
    submission.workers().sideBySide(ofRuns, ofSources);
    return facts;
  }

  /** A presumed failure stands only if diagnosis finds its bug. Otherwise all is run in full. */
  private Facts diagnose(
      ProgramUnderTest program, PreparedSubmission submission, FactCollector checked) {
    Facts facts =
        DiagnosisStage.run(program, submission, checked, () -> explore(program), listener);
    boolean confirmed =
        facts.cases().stream()
            .filter(each -> checked.presumed.contains(each.id()))
            .allMatch(each -> UnexplainedFailures.isDiagnosed(each.explainedBy()));
    return confirmed ? facts : diagnose(program, submission, check(submission, Set.of(), false));
  }

  static String notAudited(String reason) {
    return "memory is not audited in full, which costs no marks: " + reason;
  }

  /** Gives the facts their points and their problems. */
  public SubmissionResult judge(Student student, Facts facts) {
    return Scorer.score(student, facts, assignment.tasks());
  }

  public Facts refused(Refusal refusal) {
    return run(
        new PreparedSubmission(
            assignment, Map.of(), null, null, Completion.refused(refusal), new Workers(1)));
  }

  public Facts fault(Throwable e) {
    listener.note("where it went wrong", e);
    List<CaseResult> cases =
        assignment.cases().stream()
            .map(each -> Verdicts.notRun(each, Verdict.ERROR, assignment.limits()))
            .toList();
    return Facts.ofCases(Completion.error(MachineFault.describe(e)), null, cases);
  }

  PreparedSubmission ready(
      Map<String, byte[]> files, @Nullable Sources sources, InstrumentedProgram program) {
    program.auditGap().ifPresent(gap -> listener.warning(notAudited(gap)));
    if (program.leakCheckIsOff()) {
      listener.warning(
          "the sanitizer's leak check cannot run in the sandbox, so leaks go unseen; for a program that you trust, add --sandbox none");
    }
    return new PreparedSubmission(
        assignment, files, sources, program, Completion.GRADED, program.plain().workers());
  }

  private List<Finding> explore(ProgramUnderTest tested) {
    int runs = plan.options.running().fuzzRuns();
    if (runs == 0
        || assignment.part().index() > 1
        || !(tested instanceof InstrumentedProgram program)) {
      return List.of();
    }
    Fuzzer fuzzer = new Fuzzer(program, assignment.limits(), FUZZ_SEED);
    return List.copyOf(fuzzer.search(runs, count -> {}).findings().keySet());
  }
}
