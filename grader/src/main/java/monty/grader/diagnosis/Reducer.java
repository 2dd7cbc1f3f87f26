package monty.grader.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import monty.grader.check.cases.Slip;
import monty.grader.language.ScriptLine;
import monty.grader.suite.Case;

/** Has the shrinker make a failing script small, without setting off a known bug. */
record Reducer(Baseline baseline) {
  /**
   * Shrinks a failing script. At first, a hang is presumed after a brief limit, and a crash is
   * presumed not to be a known one. If that is not borne out, all is done again without presuming.
   */
  List<ScriptLine> reduce(Trial failed) {
    List<Case> hung = new ArrayList<>();
    List<ScriptLine> small =
        shrink(
            failed,
            candidate -> {
              Trial trial = baseline.experiments().runBriefly(candidate);
              if (trial.outcome().timedOut()) {
                hung.add(0, candidate);
                return trial;
              }
              return failed.instrument().guard() ? baseline.view(trial) : trial;
            });
    boolean hangs = hung.isEmpty() || baseline.experiments().run(hung.get(0)).outcome().timedOut();
    return hangs && baseline.fails(small) ? small : shrink(failed, this::runInFull);
  }

  private Trial runInFull(Case testCase) {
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
              && stillFails.and(trial -> !trial.outcome().timedOut()).test(runInFull(candidate));
        });
  }
}
