package monty.grader.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import monty.grader.check.Assignment;
import monty.grader.check.FactCollector;
import monty.grader.check.PreparedSubmission;
import monty.grader.check.ProgramUnderTest;
import monty.grader.check.SourceCode;
import monty.grader.diagnosis.Diagnosis;
import monty.grader.result.Build;
import monty.grader.result.Completion;
import monty.grader.result.DiagnosisFacts;
import monty.grader.result.Facts;
import monty.grader.result.Finding;
import monty.grader.score.Charger;
import monty.grader.score.Rubric;
import monty.grader.score.UnexplainedFailures;
import monty.grader.suite.Case;
import monty.grader.suite.TaskKind;
import monty.grader.text.MachineFault;

/** Has a program's failures diagnosed and then charged. */
final class DiagnosisStage {
  private DiagnosisStage() {}

  /**
   * If diagnosis itself fails, the verdicts stand, but there is no grade: without it, the student
   * would pay for every case that one bug spoils.
   */
  static Facts run(
      ProgramUnderTest program,
      PreparedSubmission submission,
      FactCollector collected,
      Supplier<List<Finding>> fuzzing,
      RunListener listener) {
    Assignment assignment = submission.assignment();
    Build build = submission.build();
    try {
      PreparedSubmission.Sources sources = submission.sources();
      SourceCode source = sources == null ? SourceCode.NONE : SourceCode.of(sources.built());
      Consumer<RuntimeException> faults = e -> listener.lost("a problem's place in the C", e);
      DiagnosisFacts diagnosed = Diagnosis.run(program, submission, collected, source, faults);
      Facts found = collected.toFacts(build, Completion.GRADED, findings(fuzzing, listener));
      Facts charged = Charger.charge(found, diagnosed, rubricOf(assignment));
      return UnexplainedFailures.group(
          charged,
          assignment.tasks(),
          (id, lead) -> Optional.ofNullable(diagnosed.places().get(lead.id())));
    } catch (RuntimeException e) {
      listener.note("where diagnosis went wrong", e);
      String reason = "the cases were run, but their diagnosis failed: " + MachineFault.describe(e);
      return Facts.ofCases(Completion.error(reason), build, collected.cases());
    }
  }

  private static List<Finding> findings(Supplier<List<Finding>> fuzzing, RunListener listener) {
    try {
      return fuzzing.get();
    } catch (RuntimeException e) {
      listener.lost("what --fuzz would find", e);
      return List.of();
    }
  }

  private static Rubric rubricOf(Assignment assignment) {
    Map<String, String> behaviourOf = new HashMap<>();
    for (Case each : assignment.allCases()) {
      if (each.required()) {
        each.behaviours().forEach(name -> behaviourOf.put(each.id(), name));
      }
    }
    return new Rubric(
        assignment.tasks(),
        behaviourOf,
        assignment.tasksNeeding(TaskKind.Needs.PROGRAM, TaskKind.Needs.SOURCES),
        assignment.suite().hasBehaviours(),
        assignment.suite().settings().excuse());
  }
}
