package monty.grader.diagnosis.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import monty.grader.check.cases.Slip;
import monty.grader.diagnosis.experiment.Baseline;
import monty.grader.diagnosis.experiment.Experiments;
import monty.grader.diagnosis.model.Scripts;
import monty.grader.diagnosis.model.Trial;
import monty.grader.language.ScriptLine;
import monty.grader.suite.Case;

/** Has the shrinker make a failing script small, without triggering a known bug. */
record Reducer(Baseline baseline) {
  /**
   * Shrinks a failing script. To spare the guard's runs, a crash is at first presumed not to be a
   * known one. If that is not confirmed, the script is shrunk again without presuming.
   */
  List<ScriptLine> reduce(Trial failed) {
    List<ScriptLine> small =
        shrink(
            failed,
            failed.instrument().guard() ? this::runPastKnownBugs : baseline.experiments()::run);
    return baseline.fails(small) ? small : shrink(failed, this::runPastKnownBugs);
  }

  private Trial runPastKnownBugs(Case testCase) {
    return baseline.view(baseline.experiments().run(testCase));
  }

  /** A wrong result must stay one, and a slip may become one. */
  private List<ScriptLine> shrink(Trial failed, Function<Case, Trial> runQuick) {
    Optional<Slip.Kind> slip = baseline.known().firstUnknownSlip(failed).map(Slip::kind);
    Predicate<Trial> stillFails =
        trial ->
            !trial.isRightApartFromSlips()
                || (slip.isPresent()
                    && baseline.known().firstUnknownSlip(trial).map(Slip::kind).equals(slip));
    return Shrinker.shrink(
        failed.script(),
        script -> {
          Case candidate = Scripts.caseOf(script);
          if (!baseline.canTell(script) || Experiments.isQuick(candidate)) {
            return baseline.canTell(script) && stillFails.test(runQuick.apply(candidate));
          }
          // Where a large script starts to time out depends on the machine, so that is not sought.
          return !failed.outcome().timedOut()
              && stillFails
                  .and(trial -> !trial.outcome().timedOut())
                  .test(runPastKnownBugs(candidate));
        });
  }
}
